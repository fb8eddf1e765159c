package org.sisnet.io.graph.tabular;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.tabular.EdgeHeadings.Twins;

/** The tests behind those {@link EdgeRule}s that go by the words of the header. */
final class HeadingRules {
    private HeadingRules() {}

    static @Nullable EdgeColumns twinHeadings(EdgeSample s) {
        EdgeHeadings names = s.headings;
        List<Twins> twins = names.twins();
        if (twins.isEmpty() || (!names.namesBothEnds() && twins.get(0).first() != s.start)) {
            return null;
        }
        Twins ids = names.namesBothEnds() ? new Twins(names.first(), names.second()) : twins.get(0);
        for (Twins other : twins) {
            boolean apart = !names.namesBothEnds() && ids.second() != s.start + 1;
            boolean before = other.first() == ids.first() - 1 && other.second() == ids.second() - 1;
            boolean grouped = names.isGroup(ids.first()) || names.isGroup(other.first());
            if (!other.equals(ids) && (apart || ((before || grouped) && s.varies(ids, other)))) {
                Twins a = other.first() < ids.first() ? other : ids;
                Twins b = a.equals(ids) ? other : ids;
                var joined = new EdgeColumns(List.of(a.first(), b.first()), List.of(a.second(), b.second()));
                throw s.refuse(
                        "each end has several columns; add " + s.option(joined) + " if an id is made of both, or "
                                + s.option(ids.first(), ids.second()) + " if that is the whole id");
            }
        }
        return null;
    }

    /**
     * The columns that the header names as the two ends. A header is not trusted if the rows are longer than it, since
     * the ids may then hold the separator.
     */
    static @Nullable EdgeColumns header(EdgeSample s) {
        EdgeHeadings names = s.headings;
        if (!names.namesBothEnds()) {
            List<Twins> twins = names.twins();
            boolean apart = twins.size() == 1
                    && twins.get(0).first() == s.start
                    && twins.get(0).second() > s.start + 1
                    && !names.isMeasure(s.start);
            return apart ? EdgeColumns.of(s.start, twins.get(0).second()) : null;
        }
        boolean outgrown = names.first() == s.start
                && names.second() == s.start + 1
                && !s.rows.isEmpty()
                && s.rows.get(0).size() > names.size();
        return outgrown ? null : EdgeColumns.of(names.first(), names.second());
    }
}
