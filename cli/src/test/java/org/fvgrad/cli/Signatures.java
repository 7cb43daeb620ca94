package org.fvgrad.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a program may rely on in a type, as lines of "type: fact". A later release keeps every line. It may add any,
 * except one that demands a further method of those who implement the type. Inherited members count as the type's own.
 */
final class Signatures {
    private static final String DEMANDS = "demands ";

    private Signatures() {}

    static SortedSet<String> of(Collection<? extends Class<?>> types) {
        SortedSet<String> lines = new TreeSet<>();
        for (Class<?> type : types) {
            factsOf(type).forEach(fact -> lines.add(brief(type.getName() + ": " + fact)));
        }
        return lines;
    }

    /** The changes that would break a program written against the released lines. */
    static List<String> breaks(Collection<String> released, Collection<String> current) {
        Set<String> types = released.stream().map(Signatures::subject).collect(toSet());
        Stream<String> lost = released.stream().filter(line -> !current.contains(line));
        Stream<String> demanded = current.stream()
                .filter(line -> line.contains(": " + DEMANDS) && types.contains(subject(line)))
                .filter(line -> !released.contains(line));
        // A method may gain a default body, which the line "functional" forbids where lambdas need it abstract.
        return Stream.concat(
                        lost.filter(line -> !line.contains(": " + DEMANDS)).map(line -> "lost " + line),
                        demanded.map(line -> "new " + line))
                .toList();
    }

    private static String subject(String line) {
        return line.substring(0, line.indexOf(": "));
    }

    private static String brief(String text) {
        return text.replaceAll("\\borg\\.fvgrad\\.|\\bjava\\.lang\\.(?=[A-Z])", "");
    }

    private static List<String> factsOf(Class<?> type) {
        List<String> facts = new ArrayList<>();
        boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        facts.add(access(type.getModifiers())
                + (inner ? "inner " : "")
                + (type.isInterface() ? "interface" : "class")
                + variables(type.getTypeParameters()));
        RecordComponent[] components = type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
        for (int i = 0; i < components.length; i++) {
            facts.add("component " + i + " " + components[i].getName());
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                facts.add(signature(constructor, Modifier.isAbstract(type.getModifiers()) ? "super" : "new"));
            }
        }
        ancestry(type).forEach(ancestor -> addDeclared(ancestor, type, facts));
        if (isOpen(type)) {
            List<String> demanded = demandedBy(type);
            facts.add("open to subtypes");
            demanded.forEach(method -> facts.add(DEMANDS + method));
            if (type.isInterface() && demanded.size() == 1) {
                facts.add("functional " + demanded.get(0));
            }
        }
        return facts;
    }

    private static void addDeclared(Class<?> ancestor, Class<?> type, List<String> facts) {
        if (ancestor.getName().startsWith("java.")) {
            return;
        }
        Stream.concat(Stream.ofNullable(ancestor.getGenericSuperclass()), Stream.of(ancestor.getGenericInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .forEach(supertype -> facts.add("is a " + supertype.getTypeName()));
        for (Field field : ancestor.getDeclaredFields()) {
            if (isVisible(field)) {
                facts.add(describe(field));
            }
        }
        for (Method method : ancestor.getDeclaredMethods()) {
            boolean isStatic = Modifier.isStatic(method.getModifiers());
            boolean inherited = !(isStatic && ancestor.isInterface());
            if (isVisible(method) && (inherited || ancestor == type)) {
                boolean closed = isOpen(type) && Modifier.isFinal(method.getModifiers());
                facts.add((closed ? "final " : "") + describe(method));
            }
        }
    }

    private static Stream<Class<?>> ancestry(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Signatures::ancestry));
    }

    private static boolean isOpen(Class<?> type) {
        return !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
    }

    private static List<String> demandedBy(Class<?> type) {
        Stream<Method> hidden = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .filter(method -> !Modifier.isPublic(method.getModifiers()));
        return Stream.concat(Stream.of(type.getMethods()), hidden)
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Signatures::describe)
                .distinct()
                .toList();
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static String access(int modifiers) {
        return Modifier.isProtected(modifiers) ? "protected " : "";
    }

    /** The compiler copies a constant into the programs that use it, so its value belongs to its signature. */
    private static String describe(Field field) {
        if (field.isEnumConstant()) {
            return "constant " + field.getName();
        }
        boolean isStatic = Modifier.isStatic(field.getModifiers());
        String declaration = access(field.getModifiers()) + (isStatic ? "static " : "") + field.getName() + " is "
                + field.getGenericType().getTypeName();
        try {
            boolean copied = isStatic && (field.getType().isPrimitive() || field.getType() == String.class);
            field.setAccessible(true);
            return copied ? declaration + " = " + field.get(null) : declaration;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String describe(Method method) {
        String name = (Modifier.isStatic(method.getModifiers()) ? "static " : "") + method.getName();
        return signature(method, name) + " gives "
                + method.getGenericReturnType().getTypeName();
    }

    private static String signature(Executable code, String name) {
        String parameters = names(code.getGenericParameterTypes(), ", ");
        String checked = Stream.of(code.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .map(thrown -> " throws " + thrown.getName())
                .sorted()
                .collect(joining());
        return access(code.getModifiers()) + name + variables(code.getTypeParameters()) + "("
                + (code.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")" + checked;
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds(), " & ") + ">")
                .collect(joining());
    }

    private static String names(Type[] types, String separator) {
        return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
    }
}
