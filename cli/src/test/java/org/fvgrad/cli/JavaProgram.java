package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Compiles and runs a single-file program, as a user of the API would. */
final class JavaProgram {
    private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");

    private JavaProgram() {}

    /** What the program prints. Bare statements run as the body of a main method, with the API imported. */
    static String run(String source, Path folder) throws IOException, ReflectiveOperationException {
        assertThat(source).as("a program that uses the API only").doesNotContain(".internal.", "org.fvgrad.cli");
        Matcher declared = CLASS.matcher(source);
        if (!declared.find()) {
            return run(wrapped(source), folder);
        }
        compile(Files.writeString(folder.resolve(declared.group(1) + ".java"), source));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream stdout = System.out;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, JavaProgram.class.getClassLoader())) {
            Method main = loader.loadClass(declared.group(1)).getMethod("main", String[].class);
            main.setAccessible(true);
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            main.invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(stdout);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    private static String wrapped(String statements) {
        String imports = "(?m)^import .*;$";
        return ApiTest.PACKAGES.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining())
                + statements.lines().filter(line -> line.matches(imports)).collect(Collectors.joining("\n"))
                + "\nclass Snippet { public static void main(String[] args) throws Exception {\n"
                + statements.replaceAll(imports, "")
                + "\n}}";
    }

    private static void compile(Path file) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String classPath = System.getProperty("java.class.path");
        String[] arguments = {
            "-Xlint:all,-path", "-Werror", "-proc:none", "-encoding", "UTF-8", "-cp", classPath, file.toString()
        };
        int code = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
        assertThat(code).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    }
}
