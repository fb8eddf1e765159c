package org.sisnet.study.compare;

import static org.sisnet.study.request.Option.AGAINST;
import static org.sisnet.study.request.Option.ERRORS;
import static org.sisnet.study.request.Option.SUMMARY;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.study.advice.ModelAdvice;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.degree.DegreeMethods;
import org.sisnet.study.registry.Registry;
import org.sisnet.study.request.MeasuredCurve;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;
import org.sisnet.study.request.Request;
import org.sisnet.study.sweep.Selection;
import org.sisnet.study.sweep.ShardableStudy;
import org.sisnet.study.sweep.Sweep;
import org.sisnet.table.Column;
import org.sisnet.table.Glossary;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * Answers {@code compare}. Its table has a column of prevalences for each method, and each method's error against a
 * reference, which is one of the methods or a file.
 */
public final class Comparison implements ShardableStudy {
    /** These options are refused, because a comparison has only one row for each point, time or node. */
    public static final Set<Option> UNSUPPORTED = Set.of(Option.BY_DEGREE, Option.BY_STATE);

    private static final String DATA = Glossary.DATA.name();
    private static final String STANDARD_REFERENCE = DegreeMethods.AME.name();

    private final List<String> methods;
    private final Set<String> withErrors = new LinkedHashSet<>();
    private final String against;
    private final @Nullable MeasuredCurve curve;
    private final SideBySide layout;
    private final boolean ranked;
    private final Sweep sweep;

    /** The column of the sweep that is compared. */
    private final String compared;

    /** Checks a request for a comparison. See {@link Selection#of} for the list of stored methods. */
    public Comparison(Request request, Registry registry, @Nullable List<String> stored) {
        Map<Option, String> changes = new EnumMap<>(Option.class);
        boolean byNode = request.has(Option.BY_NODE);
        String state = state(request);
        for (String parameter : ModelChoice.settings(request).keySet()) {
            if (registry.glossary().isMethod(parameter.replaceFirst("_(error|difference)$", ""))) {
                throw new InputException(
                        "rename the parameter " + parameter + ": a comparison has a column of that name");
            }
        }
        compared = request.has(Option.PEAK)
                ? peakColumn(request, registry)
                : state != null ? Quantity.RHO.column(state) : (byNode ? Quantity.RHO_NODE : Quantity.RHO).column();
        if (byNode && dataFile(request, registry).isPresent()) {
            throw new InputException("--by-node needs a method for --against, such as sim, and not a file");
        }
        if (byNode && request.has(Option.BAND)) {
            throw new InputException(
                    "--band is about the whole network, and would be ignored with --by-node; leave it out");
        }
        curve = dataFile(request, registry)
                .map(file -> read(file, request, registry))
                .orElse(null);
        Question question =
                curve != null ? curve.question() : request.has(Option.T) ? Question.EVOLVE : Question.STATIONARY;
        Selection selection = Selection.of(request, question, registry, stored);
        if (curve != null) {
            against = DATA;
            changes.putAll(curve.grids());
            if (curve.hasErrors()) {
                withErrors.add(DATA);
            }
        } else if (request.has(AGAINST)) {
            against = Selection.normalised(request.text(AGAINST).orElseThrow());
            selection = selection.requiring(AGAINST, against, question);
        } else {
            List<String> names = List.copyOf(selection.solvers().keySet());
            against = names.contains(STANDARD_REFERENCE) ? STANDARD_REFERENCE : names.get(names.size() - 1);
        }
        methods = List.copyOf(selection.solvers().keySet());
        boolean relative = request.choice(ERRORS, "relative", "absolute").equals("relative");
        ranked = request.has(SUMMARY);
        if (ranked) {
            checkSummary(request);
        }
        Request swept = request.as(question, changes, Set.of(AGAINST, ERRORS, SUMMARY));
        sweep = new Sweep(swept, selection, registry.glossary());
        selection.solvers().forEach((method, solver) -> {
            if (solver.isSimulated()) {
                withErrors.add(method);
            }
        });
        layout = new SideBySide(methods, withErrors, against, curve, compared, state, relative);
    }

    /** The column of the peaks' heights. It refuses what a comparison of peaks cannot use. */
    private static String peakColumn(Request request, Registry registry) {
        if (!request.has(Option.T)) {
            throw new InputException("--peak needs --t, the time up to which the peak is sought");
        }
        if (request.has(Option.STATE)) {
            throw new InputException("--peak is about the state of rho; leave it out, or leave out --state");
        }
        if (dataFile(request, registry).isPresent()) {
            throw new InputException("--peak needs a method for --against, such as sim, and not a file");
        }
        return ModelChoice.newColumn(request, Quantity.PEAK.column());
    }

    private static @Nullable String state(Request request) {
        String state = request.text(Option.STATE).orElse(null);
        if (state == null) {
            return null;
        }
        if (!ModelChoice.isGeneral(request)) {
            throw new InputException("--state needs a --model other than sis, which is compared by its prevalence");
        }
        List<String> states = ModelChoice.states(request);
        if (!states.contains(state)) {
            throw new InputException(
                    "--state: the model has no state '" + state + "'; choose one of " + String.join(", ", states));
        }
        if (request.has(Option.BY_NODE)) {
            throw new InputException("--by-node is about the state of rho; leave it out, or leave out --state");
        }
        return state;
    }

    private void checkSummary(Request request) {
        for (Option ofCurves : List.of(ERRORS, Option.BAND)) {
            if (request.has(ofCurves)) {
                throw new InputException(ofCurves.flag() + " would be ignored by --summary; leave it out");
            }
        }
        if (methods.equals(List.of(against))) {
            throw new InputException("--summary needs a method other than the reference, " + against);
        }
    }

    /** The methods that can be compared, at rest or along a trajectory. */
    public static List<String> methods(Registry registry) {
        Set<String> names = new LinkedHashSet<>(registry.names(Question.STATIONARY));
        names.addAll(registry.names(Question.EVOLVE));
        return List.copyOf(names);
    }

    /**
     * Returns the file that {@code --against} names, if it names no method. A name such as {@code SIM} means the
     * method, unless a file of that name exists.
     */
    public static Optional<String> dataFile(Request request, Registry registry) {
        return request.text(AGAINST).filter(text -> {
            String name = Selection.normalised(text);
            return !methods(registry).contains(name) || (!name.equals(text) && Files.isRegularFile(Path.of(text)));
        });
    }

    private static MeasuredCurve read(String file, Request request, Registry registry) {
        if (file.isEmpty() || (file.matches("\\w[\\w,-]*") && !Files.exists(Path.of(file)))) {
            throw new InputException("--against: no method or file '" + file + "'; name a file, or choose from "
                    + String.join(", ", methods(registry)));
        }
        return new MeasuredCurve(file, request);
    }

    @Override
    public List<Column> columns() {
        return (ranked
                        ? Discrepancy.ranking(List.of(), Map.of(), Glossary.PLAIN)
                        : layout.of(new Table(sweep.columns())))
                .columns();
    }

    @Override
    public int size() {
        return sweep.size();
    }

    @Override
    public @Nullable Long seed() {
        return sweep.seed();
    }

    @Override
    public List<ShardableStudy> finerTheories(String key, boolean log) {
        return sweep.finerTheories(key, log);
    }

    @Override
    public int maxThreads() {
        return sweep.maxThreads();
    }

    @Override
    public Answer compute(int piece) {
        return sweep.compute(piece);
    }

    @Override
    public Answer assemble(List<Answer> pieces) {
        Answer tidy = sweep.assemble(pieces);
        Table table = layout.of(tidy.table());
        List<String> notes = new ArrayList<>(tidy.notes());
        if (curve != null) {
            notes.addAll(curve.notes());
        }
        List<Discrepancy> discrepancies = methods.stream()
                .filter(method -> !method.equals(against))
                .map(method -> Discrepancy.of(table, method, against, layout.trusted(tidy.table(), method)))
                .toList();
        if (!ranked) {
            discrepancies.forEach(discrepancy -> notes.add(discrepancy.note(against, compared)));
        }
        if (table.has(Quantity.NODE.column())) {
            discrepancies.forEach(one -> WorstNodes.note(
                            table,
                            one.method(),
                            against,
                            one.points() > 0 ? layout.trusted(tidy.table(), one.method()) : row -> true)
                    .ifPresent(notes::add));
        }
        notes.addAll(caveats(discrepancies, table.size()));
        ModelAdvice.onEmptiedState(sweep.points(), table, methods).ifPresent(notes::add);
        FalseEpidemics falseEpidemics = new FalseEpidemics(tidy.table(), methods, sweep.points(), curve);
        Map<String, Integer> counts = new HashMap<>();
        for (Discrepancy one : discrepancies) {
            List<String> points = falseEpidemics.of(one.method());
            if (points != null) {
                counts.put(one.method(), points.size());
                FalseEpidemics.note(one.method(), points).ifPresent(notes::add);
            }
        }
        return new Answer(
                ranked ? Discrepancy.ranking(discrepancies, counts, table.glossary()) : table, notes, tidy.failures());
    }

    private List<String> caveats(List<Discrepancy> discrepancies, int rows) {
        List<String> notes = new ArrayList<>();
        int[] leftOut = discrepancies.stream()
                .mapToInt(Discrepancy::leftOut)
                .filter(count -> count > 0)
                .sorted()
                .distinct()
                .toArray();
        if (leftOut.length > 0) {
            notes.add("the summary leaves out " + (leftOut.length > 1 ? "up to " : "") + leftOut[leftOut.length - 1]
                    + " of " + rows + " rows, where " + against + " is 0"
                    + (withErrors.isEmpty() ? "" : " or a simulation is not settled or not endemic"));
        }
        if (ranked
                && discrepancies.stream()
                                .mapToInt(Discrepancy::points)
                                .filter(points -> points > 0)
                                .distinct()
                                .count()
                        > 1) {
            notes.add("the methods are ranked on different points, since some lack values; see the column points");
        }
        return notes;
    }

    /** Joins a shard's rows. The summary of errors is left out, because it needs the whole table. */
    @Override
    public Answer assembleWhole(List<@Nullable Answer> pieces) {
        Answer tidy = sweep.assembleWhole(pieces, true);
        return new Answer(layout.of(tidy.table()), tidy.notes(), tidy.failures())
                .withNotes(
                        ranked ? List.of("a shard holds its points' rows; sisnet merge gives the summary") : List.of());
    }

    @Override
    public int[] owners(int shards) {
        return sweep.owners(shards, true);
    }

    @Override
    public boolean splits(BitSet pieces) {
        return sweep.splits(pieces, true);
    }

    @Override
    public List<String> simulatedPoints(BitSet pieces) {
        return sweep.simulatedPoints(pieces);
    }

    @Override
    public List<String> methods() {
        return methods;
    }

    @Override
    public String plan() {
        return sweep.plan();
    }
}
