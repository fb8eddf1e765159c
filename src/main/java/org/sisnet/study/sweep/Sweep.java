package org.sisnet.study.sweep;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.study.request.Variation;
import org.sisnet.table.Column;
import org.sisnet.table.Glossary;
import org.sisnet.table.Table;

/**
 * A study with one {@link Task} for each chosen method at each point, where a point is one combination of the grids'
 * values.
 */
public final class Sweep implements ShardableStudy {
    static final long MAX_ROWS = 20_000_000;
    private static final int BYTES_PER_CELL = 24;

    private final List<Task> tasks = new ArrayList<>();
    private final Pieces pieces;
    private final List<Point> points;
    private final TableLayout layout;
    private final Glossary glossary;
    private final Selection selection;
    private final boolean ignoresWiring;
    private final long tableBytes;
    private final long jobBytes;

    /** Checks the request and plans its tasks. It refuses what is wrong or too large before any long work starts. */
    public Sweep(Request asked, Selection selection, Glossary glossary) {
        this(asked, selection, glossary, selection.solvers().keySet());
    }

    /** A sweep that has the columns and the points of the whole selection, but the rows of only some of its methods. */
    private Sweep(Request asked, Selection selection, Glossary glossary, Set<String> answering) {
        this.glossary = glossary;
        this.selection = selection;
        Request request = completed(asked, selection);
        NetworkKind network = NetworkKind.of(request);
        Map<String, Solver> able = new AbilityCheck(selection).able(request, network);
        List<Option> axes = Axes.of(request, network, able);
        layout = new TableLayout(request, able.values(), axes);
        points = Axes.points(request, network, axes, selection.solvers().size());
        ignoresWiring = able.values().stream()
                .anyMatch(solver -> !solver.abilities(request).needsGraph());
        // A fault in the model or the network is refused here, so that it is not blamed on a method.
        points.forEach(ModelChoice::check);
        if (!selection.optional().isEmpty()) {
            points.forEach(network::kmax);
        }
        long rows = planTasks(answering);
        pieces = new Pieces(tasks, points.size());
        long rowsOfParts = tasks.stream()
                .mapToLong(task -> Objects.requireNonNull(selection.solvers().get(task.method()))
                        .rowsOfParts(request, task.job()))
                .sum();
        tableBytes = (rows + rowsOfParts) * layout.columns().size() * BYTES_PER_CELL;
        jobBytes = tasks.stream().mapToLong(task -> task.job().bytes()).max().orElse(0);
        MemoryLimit.require(tableBytes + jobBytes, "a table of " + rows + " rows and its largest job");
    }

    private static Request completed(Request asked, Selection selection) {
        Request request = asked;
        for (Solver solver : selection.solvers().values()) {
            request = solver.completed(request);
        }
        return request;
    }

    /** Adds the tasks of some methods, and returns the number of their rows. */
    private long planTasks(Set<String> answering) {
        long rows = 0;
        for (Map.Entry<String, Solver> method : selection.solvers().entrySet()) {
            for (Point point : answering.contains(method.getKey()) ? points : List.<Point>of()) {
                Task task = Task.of(method.getKey(), method.getValue(), point, selection);
                tasks.add(task);
                rows += task.job().rows();
                if (rows > MAX_ROWS) {
                    throw new InputException("the table would pass the limit of " + MAX_ROWS + " rows; use smaller"
                            + " grids, or list the degrees after --by-degree");
                }
            }
        }
        return rows;
    }

    @Override
    public @Nullable Long seed() {
        double[] seeds = points.get(0).request().grid(Option.SEED).values();
        return points.get(0).has(Option.SEED) && seeds.length == 1 ? Long.valueOf((long) seeds[0]) : null;
    }

    @Override
    public List<ShardableStudy> finerTheories(String key, boolean log) {
        Request request = points.get(0).request();
        Option axis = FineGrid.AXES.stream()
                .filter(option -> option.column().equals(key) && request.has(option))
                .findFirst()
                .orElse(null);
        if (axis == null) {
            return List.of();
        }
        List<ShardableStudy> studies = new ArrayList<>();
        selection.solvers().forEach((method, solver) -> {
            long bytes = tasks.stream()
                    .filter(task -> task.method().equals(method))
                    .mapToLong(task -> solver.effort(task.point(), task.job()))
                    .max()
                    .orElse(0);
            if (!solver.isSimulated()) {
                FineGrid.of(axis, request.grid(axis).values(), log, points.size(), bytes)
                        .map(grid -> request.as(request.question(), Map.of(axis, grid), Set.of()))
                        .ifPresent(finer -> studies.add(new Sweep(finer, selection, glossary, Set.of(method))));
            }
        });
        return studies;
    }

    @Override
    public Optional<String> varied() {
        Request request = points.getFirst().request();
        return request.question().followsBranches()
                ? Optional.of(Variation.of(request).column())
                : Optional.empty();
    }

    @Override
    public List<Supplier<Table>> plotDetails(String key, boolean log, Table computed) {
        return new PlotDetails(layout, selection, key, log).parts(tasks, computed);
    }

    public List<Point> points() {
        return points;
    }

    @Override
    public int size() {
        return pieces.size();
    }

    @Override
    public int maxThreads() {
        return (int) Math.max(1, Math.min(size(), (MemoryLimit.available() - tableBytes) / Math.max(1, jobBytes)));
    }

    @Override
    public Answer compute(int piece) {
        Task task = tasks.get(pieces.taskOf(piece));
        try {
            return task.job().work().apply(pieces.partOf(piece));
        } catch (ConvergenceException e) {
            return Answer.failed(task.point(), String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Answer assemble(List<Answer> computed) {
        return assemble(computed, new BitSet());
    }

    @Override
    public Answer assembleWhole(List<@Nullable Answer> computed) {
        return assembleWhole(computed, false);
    }

    /**
     * Joins the rows whose pieces are all present. With {@code byPoint}, a row also needs the other methods' pieces at
     * its point.
     */
    public Answer assembleWhole(List<@Nullable Answer> computed, boolean byPoint) {
        BitSet held = new BitSet();
        for (int piece = 0; piece < computed.size(); piece++) {
            held.set(piece, computed.get(piece) != null);
        }
        return assemble(computed, pieces.incompleteTasks(held, byPoint));
    }

    /** Joins the pieces. A task that is left out gives no rows, but its failures are still reported. */
    private Answer assemble(List<? extends @Nullable Answer> computed, BitSet leftOut) {
        Table table = new Table(layout.columns(), glossary);
        List<String> notes = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        SweepAdvice advice = new SweepAdvice(points, selection, ignoresWiring);
        for (int index = 0; index < tasks.size(); index++) {
            Task task = tasks.get(index);
            List<Answer> parts = new ArrayList<>();
            for (Answer part : pieces.ofTask(index, computed)) {
                if (part != null) {
                    parts.add(part);
                }
            }
            // If any part fails, the whole point fails, because a mean over only the runs that succeeded would be
            // biased.
            Answer answer = parts.stream()
                    .filter(part -> !part.failures().isEmpty())
                    .findFirst()
                    .orElse(null);
            if (!leftOut.get(index)) {
                answer = answer == null ? task.job().join().apply(parts) : answer;
                layout.append(table, task.method(), task.point(), answer.table());
                advice.see(task, answer.table());
            }
            if (answer != null) {
                answer.notes().forEach(note -> notes.add(task.description() + ": " + note));
                answer.failures()
                        .forEach(failure -> failures.add(task.description() + " did not converge: " + failure));
            }
        }
        notes.addAll(advice.notes(table));
        return new Answer(table, notes, failures);
    }

    @Override
    public boolean splits(BitSet held) {
        return splits(held, false);
    }

    /**
     * Whether the pieces hold only part of some row. With {@code byPoint}, a row needs the pieces of every method at
     * its point.
     */
    public boolean splits(BitSet held, boolean byPoint) {
        return held.stream().map(pieces::taskOf).anyMatch(pieces.incompleteTasks(held, byPoint)::get);
    }

    @Override
    public int[] owners(int shards) {
        return owners(shards, false);
    }

    /** Returns the shard of each piece. With {@code byPoint}, the theories of one point go to one shard. */
    public int[] owners(int shards, boolean byPoint) {
        return pieces.owners(shards, byPoint);
    }

    @Override
    public List<String> methods() {
        return List.copyOf(selection.solvers().keySet());
    }

    @Override
    public String plan() {
        CRC32 checksum = new CRC32();
        Request request = points.get(0).request();
        if (ModelChoice.isGeneral(request)) {
            checksum.update(ModelChoice.text(request).text().getBytes(StandardCharsets.UTF_8));
        }
        tasks.forEach(task -> checksum.update(task.planLine().getBytes(StandardCharsets.UTF_8)));
        return size() + "-" + Long.toHexString(checksum.getValue());
    }

    @Override
    public List<String> simulatedPoints(BitSet held) {
        return held.stream()
                .map(pieces::taskOf)
                .distinct()
                .mapToObj(tasks::get)
                .filter(Task::simulated)
                .map(Task::description)
                .toList();
    }

    @Override
    public List<Column> columns() {
        return layout.columns();
    }
}
