package org.sisnet.io.text;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sisnet.internal.Unicode;

/** Finds a column or an attribute by its name. If no name matches exactly, letter case is ignored. */
public final class NameLookup {
    private NameLookup() {}

    /** The places in the list that fit the wanted name best. More than one means that the name is ambiguous. */
    public static List<Integer> places(List<String> names, String wanted) {
        String composed = Unicode.composed(wanted);
        List<Integer> exact = placesWhere(names, composed::equals);
        return exact.isEmpty() ? placesWhere(names, composed::equalsIgnoreCase) : exact;
    }

    private static List<Integer> placesWhere(List<String> names, Predicate<String> fits) {
        return IntStream.range(0, names.size())
                .filter(place -> fits.test(Unicode.composed(names.get(place))))
                .boxed()
                .toList();
    }
}
