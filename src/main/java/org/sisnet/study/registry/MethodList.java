package org.sisnet.study.registry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sisnet.study.method.Method;
import org.sisnet.study.request.Question;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** The table of {@code sisnet methods}. */
public final class MethodList {
    private MethodList() {}

    /**
     * Builds a row for each method's name. If several declarations share a name, their differences are given in
     * brackets with the commands that they apply to.
     */
    public static Table of(Registry registry) {
        Map<String, List<Method>> byName = new LinkedHashMap<>();
        for (Method method : registry.methods()) {
            if (!method.name().isEmpty()) {
                byName.computeIfAbsent(method.name(), name -> new ArrayList<>()).add(method);
            }
        }
        List<Column> columns = new ArrayList<>(List.of(Quantity.METHOD.key()));
        Stream.of("sees", "answers", "limits", "cite").map(Column::result).forEach(columns::add);
        Table table = new Table(columns, registry.glossary());
        byName.forEach((name, methods) -> table.add(
                name,
                joined(methods, Method::sees),
                methods.stream().map(MethodList::commands).collect(Collectors.joining(", ")),
                joined(methods, Method::limits),
                joined(methods, Method::citation)));
        return table;
    }

    private static String joined(List<Method> methods, Function<Method, String> field) {
        String first = field.apply(methods.get(0));
        return first
                + methods.stream()
                        .filter(method -> !field.apply(method).equals(first))
                        .map(method -> " (" + commands(method) + ": " + field.apply(method) + ")")
                        .collect(Collectors.joining());
    }

    private static String commands(Method method) {
        return method.solvers().keySet().stream().map(Question::command).collect(Collectors.joining(", "));
    }
}
