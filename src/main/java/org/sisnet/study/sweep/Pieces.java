package org.sisnet.study.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the pieces of a sweep, and shares them among shards. A task is the work of one method at one point, and a
 * piece is one part of a task's job. The tasks are ordered by method, and then by point.
 *
 * <p>A comparison puts all the methods of a point in one row. It therefore sets {@code byPoint}, which keeps a point's
 * tasks together.
 */
final class Pieces {
    private final List<Task> tasks;
    private final int points;

    /** The number of each task's first piece. One more entry at the end holds the total number of pieces. */
    private final int[] first;

    Pieces(List<Task> tasks, int points) {
        this.tasks = tasks;
        this.points = points;
        first = new int[tasks.size() + 1];
        for (int task = 0; task < tasks.size(); task++) {
            first[task + 1] = first[task] + tasks.get(task).job().parts();
        }
    }

    int size() {
        return first[tasks.size()];
    }

    /** Returns the index of the task that a piece belongs to. */
    int taskOf(int piece) {
        int found = Arrays.binarySearch(first, piece);
        return found >= 0 ? found : -found - 2;
    }

    /** Which part of its task's job a piece is. */
    int partOf(int piece) {
        return piece - first[taskOf(piece)];
    }

    /** Returns a task's entries from a list that has an entry for each piece. */
    <T extends @Nullable Object> List<T> ofTask(int task, List<T> byPiece) {
        return byPiece.subList(first[task], first[task + 1]);
    }

    /** The tasks that lack a piece or, with {@code byPoint}, share their point with one that does. */
    BitSet incompleteTasks(BitSet held, boolean byPoint) {
        BitSet incomplete = new BitSet();
        int stride = byPoint ? points : tasks.size();
        for (int piece = held.nextClearBit(0); piece < size(); piece = held.nextClearBit(piece + 1)) {
            for (int task = taskOf(piece) % stride; task < tasks.size(); task += stride) {
                incomplete.set(task);
            }
        }
        return incomplete;
    }

    /**
     * The shard of each piece. Each method's pieces are dealt out on their own, so that a slow method is spread over all
     * shards. With {@code byPoint}, a job of one part goes to the shard of its point.
     */
    int[] owners(int shards, boolean byPoint) {
        ShardAssigner assigner = new ShardAssigner(shards);
        int[] ofPoint = assigner.deal(byPoint ? points : 0);
        int[] owners = new int[size()];
        int piece = 0;
        for (int from = 0; from < tasks.size(); from += points) {
            List<Task> ofMethod = tasks.subList(from, from + points);
            int[] dealt = assigner.deal(ofMethod.stream()
                    .mapToInt(task -> task.job().parts())
                    .filter(parts -> !byPoint || parts > 1)
                    .sum());
            int next = 0;
            for (int point = 0; point < points; point++) {
                int parts = ofMethod.get(point).job().parts();
                for (int part = 0; part < parts; part++) {
                    owners[piece++] = byPoint && parts == 1 ? ofPoint[point] : dealt[next++];
                }
            }
        }
        return owners;
    }
}
