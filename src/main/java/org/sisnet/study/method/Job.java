package org.sisnet.study.method;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The work for one point, in parts that can run independently.
 *
 * @param rows how many rows it gives
 * @param bytes about how much memory a part needs while it runs
 * @param parts how many parts there are
 * @param work computes a part, which depends only on the point and the part's number
 * @param join makes the point's answer from all its parts, given in order
 */
public record Job(long rows, long bytes, int parts, IntFunction<Answer> work, Function<List<Answer>, Answer> join) {
    /** A job in one part. */
    public Job(long rows, long bytes, Supplier<Answer> work) {
        this(rows, bytes, 1, part -> work.get(), parts -> parts.get(0));
    }
}
