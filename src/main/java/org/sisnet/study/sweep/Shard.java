package org.sisnet.study.sweep;

import java.util.BitSet;
import org.sisnet.InputException;

/**
 * One of the parts into which {@code --shard} divides a study.
 *
 * @param index the part's number, from 1
 * @param count how many parts there are
 */
public record Shard(int index, int count) {
    public static final int MAX_COUNT = 1_000_000;

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        if (text.matches("\\d{1,9}/\\d{1,9}")) {
            int slash = text.indexOf('/');
            int index = Integer.parseInt(text.substring(0, slash));
            int count = Integer.parseInt(text.substring(slash + 1));
            if (1 <= index && index <= count && count <= MAX_COUNT) {
                return new Shard(index, count);
            }
        }
        throw new InputException(
                "--shard takes I/N with 1 <= I <= N <= " + MAX_COUNT + ", such as 3/8, not '" + text + "'");
    }

    /** Returns the pieces of a study that this shard computes. */
    public BitSet pieces(ShardableStudy study) {
        int[] owners = study.owners(count);
        BitSet pieces = new BitSet();
        for (int piece = 0; piece < owners.length; piece++) {
            pieces.set(piece, owners[piece] == index - 1);
        }
        return pieces;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
