package org.sisnet.study.sweep;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sisnet.study.method.Answer;
import org.sisnet.table.Table;

/**
 * A study whose pieces can be shared among processes, stored, and joined later. The pieces that one process computes
 * are a shard.
 */
public interface ShardableStudy extends Study {
    /** Returns, for each piece, the shard that computes it, counted from 0. */
    int[] owners(int shards);

    /** Whether one of these pieces belongs to a row that also needs pieces that are not among them. */
    boolean splits(BitSet pieces);

    /**
     * Joins the rows whose pieces are all present, and reports the failures of every present piece. A missing piece is
     * null.
     */
    Answer assembleWhole(List<@Nullable Answer> pieces);

    /** Describes each simulated point that has one of these pieces. */
    List<String> simulatedPoints(BitSet pieces);

    /** Returns the names of the study's methods, in the order of their pieces. */
    List<String> methods();

    /**
     * Returns studies that solve the theories on a finer grid of the column {@code key}, to plot smooth curves. A
     * theory that is too costly gets none.
     */
    List<ShardableStudy> finerTheories(String key, boolean log);

    /** The column of the parameter that branches are followed in, if the study follows any. */
    default Optional<String> varied() {
        return Optional.empty();
    }

    /** Returns the work that gives a plot along the column {@code key} its {@link PlotDetails}, from the study's table. */
    default List<Supplier<Table>> plotDetails(String key, boolean log, Table computed) {
        return List.of();
    }

    /**
     * Returns a checksum of how the study is cut into numbered pieces. Stored pieces fit only a study with the same
     * checksum.
     */
    String plan();
}
