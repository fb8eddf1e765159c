package org.sisnet.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shortens a sweep's notes for printing, by merging those that repeat at several points. The table's record keeps them
 * all.
 */
public final class Notes {
    /** A note as {@link Sweep} words it: {@code sim at k=6, lambda=0.3: text}, perhaps after a graph's name. */
    private static final Pattern AT_POINT =
            Pattern.compile("((?:[^:]+: )?[\\w -]+) at (\\w+=[^\\s,:]+(?:, \\w+=[^\\s,:]+)*): (.*)");

    /** The most values of one parameter that are listed. */
    private static final int MAX_LISTED = 5;

    /** The text of a note, and the method that gave it. The method is empty if the note is not about a point. */
    private record Remark(String method, String text) {}

    private Notes() {}

    /** Each note once, where it first occurs, with the points that it applies to. */
    public static List<String> condensed(List<String> notes) {
        Map<Remark, Set<String>> points = new LinkedHashMap<>();
        for (String note : notes) {
            Matcher parts = AT_POINT.matcher(note);
            if (parts.matches()) {
                points.computeIfAbsent(new Remark(parts.group(1), parts.group(3)), _ -> new LinkedHashSet<>())
                        .add(parts.group(2));
            } else {
                points.put(new Remark("", note), Set.of());
            }
        }
        List<String> lines = new ArrayList<>();
        points.forEach((remark, at) -> lines.add(
                at.isEmpty() ? remark.text() : remark.method() + " at " + describe(at) + ": " + remark.text()));
        return lines;
    }

    /**
     * Describes a set of points. If they fill a grid, it lists the grid's values. Otherwise it gives the first point,
     * their number, and what differs in the last.
     */
    private static String describe(Set<String> points) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        for (String point : points) {
            for (String setting : point.split(", ", -1)) {
                String[] sides = setting.split("=", 2);
                values.computeIfAbsent(sides[0], _ -> new LinkedHashSet<>()).add(sides[1]);
            }
        }
        double combinations = 1;
        List<String> grids = new ArrayList<>();
        for (Map.Entry<String, Set<String>> parameter : values.entrySet()) {
            combinations *= parameter.getValue().size();
            grids.add(parameter.getKey() + "=" + abridged(List.copyOf(parameter.getValue())));
        }
        if (combinations == points.size()) {
            return String.join(", ", grids) + (points.size() == 1 ? "" : " (" + points.size() + " points)");
        }
        List<String> all = List.copyOf(points);
        List<String> last = new ArrayList<>(List.of(all.get(all.size() - 1).split(", ", -1)));
        last.removeAll(grids);
        return all.get(0) + " and " + (all.size() - 1) + " more, the last with " + String.join(", ", last);
    }

    private static String abridged(List<String> values) {
        return values.size() <= MAX_LISTED
                ? String.join(",", values)
                : values.get(0) + "," + values.get(1) + ",...," + values.get(values.size() - 1);
    }
}
