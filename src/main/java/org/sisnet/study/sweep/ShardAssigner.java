package org.sisnet.study.sweep;

import org.sisnet.numerics.Seeds;

/** Deals batches of work to shards. The shards' loads differ by at most one item, both in each batch and in total. */
final class ShardAssigner {
    private final int shards;
    private long rounds;
    private int next;

    ShardAssigner(int shards) {
        this.shards = shards;
    }

    /** The shard of each item of a batch, from 0. */
    int[] deal(int items) {
        int[] owners = new int[items];
        int item = 0;
        while (items - item >= shards) {
            // Each round starts at a pseudorandom shard. Otherwise a grid with as many values as there are shards would
            // send all its slow points to the same one.
            int first = Math.floorMod(Seeds.derive(0, rounds++), shards);
            for (int i = 0; i < shards; i++) {
                owners[item++] = (first + i) % shards;
            }
        }
        while (item < items) {
            owners[item++] = next;
            next = (next + 1) % shards;
        }
        return owners;
    }
}
