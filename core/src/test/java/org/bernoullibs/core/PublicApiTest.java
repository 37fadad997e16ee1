package org.bernoullibs.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.Test;

/**
 * Holds core to public-api.txt: what a Java caller may rely on from one release to the next, with the columns of the
 * result tables. Whatever else is public serves the other modules, and may change. Add lines to that file; remove none.
 */
class PublicApiTest {
    private static final String ROOT = "org.bernoullibs.core.";

    @Test
    void everyPromisedMemberIsStillThere() throws IOException, ReflectiveOperationException {
        Map<String, List<String>> promised = promised();
        assertFalse(promised.isEmpty());
        List<String> gone = new ArrayList<>();
        for (Map.Entry<String, List<String>> type : promised.entrySet()) {
            Set<String> members = members(Class.forName(ROOT + type.getKey()));
            type.getValue().stream()
                    .filter(member -> !members.contains(member))
                    .forEach(member -> gone.add(type.getKey() + ": " + member));
        }
        assertEquals(List.of(), gone, "These break the promise to callers");
    }

    @Test
    void interfacesThatCallersImplementAskNothingNew() throws IOException {
        for (Class<?> type : List.of(Table.class, Row.class, RowCursor.class, Monitor.class)) {
            List<String> promised = promised().get(type.getName().substring(ROOT.length()));
            List<String> added = Arrays.stream(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(PublicApiTest::describe)
                    .filter(method -> !promised.contains("abstract " + method))
                    .toList();
            assertEquals(List.of(), added, "Give these a default in " + type);
        }
    }

    /** A type's name starts a line, and its members follow, indented. */
    private static Map<String, List<String>> promised() throws IOException {
        Map<String, List<String>> types = new LinkedHashMap<>();
        try (InputStream stream = PublicApiTest.class.getResourceAsStream("public-api.txt")) {
            List<String> members = new ArrayList<>();
            for (String line : new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith(" ")) {
                    members.add(line.strip());
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    members = types.computeIfAbsent(line, name -> new ArrayList<>());
                }
            }
        }
        return types;
    }

    static Set<String> members(Class<?> type) throws IllegalAccessException {
        Set<String> members = new TreeSet<>();
        if (!Modifier.isPublic(type.getModifiers())) {
            return members;
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            members.add("new" + parameters(constructor));
        }
        for (Method method : type.getMethods()) {
            members.add(describe(method));
            // A method that gains a default still serves both callers and implementers.
            if (type.isInterface()) {
                members.add("abstract " + describe(method));
            }
        }
        for (Field field : type.getFields()) {
            members.add(field.getName() + ": " + name(field.getGenericType()));
            if (name(field.getGenericType()).equals("List<Column>") && field.get(null) instanceof List<?> columns) {
                columns.stream()
                        .map(Column.class::cast)
                        .forEach(column ->
                                members.add(field.getName() + " has \"" + column.name() + "\": " + column.type()));
            }
        }
        return members;
    }

    private static String describe(Method method) {
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "") + method.getName() + parameters(method)
                + ": " + name(method.getGenericReturnType());
    }

    private static String parameters(Executable executable) {
        return Arrays.stream(executable.getGenericParameterTypes())
                .map(PublicApiTest::name)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b[a-z][a-z0-9]*\\.", "");
    }
}
