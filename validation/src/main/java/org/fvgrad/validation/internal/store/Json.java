package org.fvgrad.validation.internal.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fvgrad.validation.internal.rows.Column;
import org.jspecify.annotations.Nullable;

/** A JSON object on one line. Reading what is missing or of the wrong kind throws IllegalArgumentException. */
final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Map<String, Object> members = new LinkedHashMap<>();

    /** Adds a number, a list, an object or a name. An empty optional is left out. */
    Json with(String name, Object value) {
        Object content = Column.unwrap(value);
        if (content != null) {
            members.put(name, content);
        }
        return this;
    }

    Optional<String> optionalText(String name) {
        return Optional.ofNullable(members.get(name)).map(Object::toString);
    }

    OptionalDouble optionalNumber(String name) {
        return has(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
    }

    /** An object of numbers. */
    static Json of(Map<String, Double> numbers) {
        Json json = new Json();
        numbers.forEach(json::with);
        return json;
    }

    Json object(String name) {
        return member(name, Json.class);
    }

    Map<String, Double> numbers() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        members.keySet().forEach(name -> numbers.put(name, number(name)));
        return numbers;
    }

    boolean has(String name) {
        return members.containsKey(name);
    }

    String text(String name) {
        return member(name, String.class);
    }

    int integer(String name) {
        return Integer.parseInt(text(name));
    }

    double number(String name) {
        return Double.parseDouble(text(name));
    }

    /** The elements of a list: objects as Json, and all else as String. */
    <T> List<T> list(String name, Class<T> type) {
        List<?> elements = member(name, List.class);
        return elements.stream().map(element -> as(type, element, name)).toList();
    }

    private <T> T member(String name, Class<T> type) {
        return as(type, members.get(name), name);
    }

    private static <T> T as(Class<T> type, @Nullable Object value, String name) {
        if (value == null || !type.isInstance(value)) {
            throw new IllegalArgumentException("'" + name + "' is missing or damaged");
        }
        return type.cast(value);
    }

    static Json parse(String line) {
        try (JsonParser parser = FACTORY.createParser(line)) {
            if (parser.nextToken() == JsonToken.START_OBJECT
                    && read(parser) instanceof Json json
                    && parser.nextToken() == null) {
                return json;
            }
            throw new IllegalArgumentException("not one JSON object");
        } catch (IOException e) {
            throw new IllegalArgumentException("not JSON", e);
        }
    }

    private static Object read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Json object = new Json();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                object.members.put(name, read(parser));
            }
            return object;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(parser));
            }
            return list;
        }
        return parser.getText();
    }

    String toLine() {
        StringWriter line = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(line)) {
            write(this, generator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line + "\n";
    }

    private static void write(Object value, JsonGenerator generator) throws IOException {
        if (value instanceof Json object) {
            generator.writeStartObject();
            for (Map.Entry<String, Object> member : object.members.entrySet()) {
                generator.writeFieldName(member.getKey());
                write(member.getValue(), generator);
            }
            generator.writeEndObject();
        } else if (value instanceof List<?> list) {
            generator.writeStartArray();
            for (Object element : list) {
                write(element, generator);
            }
            generator.writeEndArray();
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            generator.writeNumber(number.toString());
        } else {
            generator.writeString(value.toString());
        }
    }
}
