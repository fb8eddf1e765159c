package org.sisnet.io.degree;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.io.text.ContentLines;
import org.sisnet.io.text.Numeral;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.ReadResult;
import org.sisnet.io.text.TableScanner;
import org.sisnet.io.text.TableScanner.Row;
import org.sisnet.io.text.TextInput;
import org.sisnet.network.DegreeData;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.table.Numbers;

/** Reads a degree sequence, or a histogram of degrees with their counts or probabilities. */
public final class DegreeReader {
    private record Weight(long line, String field, Numeral number) {}

    private final TextInput source;
    private final IntStream.Builder degrees = IntStream.builder();
    private final List<Weight> weights = new ArrayList<>();
    private final BitSet seen = new BitSet();
    private String form = "degree sequence";
    private long degreeSum;

    /** The decimal marks of the degrees so far, with a space for a degree that has none. */
    private final BitSet marks = new BitSet();

    private @Nullable InputException ambiguousDegree;

    private DegreeReader(TextInput source) {
        this.source = source;
    }

    /**
     * Reads a file, or standard input if the name is {@code -}. If the options give one column, the file is a sequence.
     * If they give two, it is a histogram, and they are the degree and its weight. The format, if given, is {@code
     * histogram} or {@code sequence}.
     */
    public static ReadResult<DegreeData> read(String name, InputStream stdin, ReadOptions options) {
        String format = options.format();
        int columns = options.columns().size();
        if (format != null && !format.equals("histogram") && !format.equals("sequence")) {
            throw new InputException(
                    "--input-format of degrees must be histogram or sequence, not " + TextInput.quoted(format));
        }
        if (columns > 2 || (format != null && columns == (format.equals("sequence") ? 2 : 1))) {
            throw new InputException("--columns takes one column for a sequence, and two for a histogram");
        }
        return TextInput.read(name, stdin, options.member(), source -> new DegreeReader(source).read(options));
    }

    private DegreeData read(ReadOptions options) {
        ContentLines lines = new ContentLines(source);
        boolean mayBeList = options.columns().isEmpty() && !"histogram".equals(options.format());
        if (mayBeList && DegreeList.readBrackets(source, lines, this::addDegree)) {
            return sequence();
        }
        TableScanner sheet = new TableScanner(source, lines, DegreeColumns::isKnown, options.separator());
        List<ContentLines.Line> body = lines.ahead();
        if (body.isEmpty()) {
            throw empty();
        }
        if (mayBeList
                && body.size() == 1
                && sheet.names().isEmpty()
                && (sheet.width() > 2 || options.format() != null)) {
            DegreeList.readRow(body.get(0), sheet.separator(), this::addDegree);
            return sequence();
        }
        List<String> named =
                List.of((sheet.names().isEmpty() ? sheet.title() : sheet.names().get(0)).split(" *[,;\t] *"));
        if (sheet.width() == 1 && named.size() > 1 && named.stream().allMatch(DegreeColumns::isKnown)) {
            throw source.error(0, "the header names " + named.size() + " columns, but the rows have one");
        }
        DegreeColumns columns = DegreeColumns.of(source, sheet, options);
        form = columns.describe(sheet);
        Row row = sheet.next();
        while (row != null) {
            Row next = sheet.next();
            if (next == null && row.isTotal()) {
                checkTotal(row, columns);
            } else {
                add(row, columns);
            }
            row = next;
        }
        return columns.weight() < 0 ? sequence() : histogram(sheet.isPercent(columns.weight()));
    }

    private void add(Row row, DegreeColumns columns) {
        int degree = addDegree(row.fields().get(columns.degree()), row.line());
        if (columns.weight() < 0) {
            return;
        }
        if (seen.get(degree)) {
            throw source.error(
                    row.line(),
                    "degree " + degree + " is given twice; a histogram has one line for each, and --columns with"
                            + " one column reads a sequence");
        }
        seen.set(degree);
        String field = row.fields().get(columns.weight());
        Numeral number = Numeral.of(field);
        if (number == null || number.value() < 0 || Double.isInfinite(number.value())) {
            throw source.error(
                    row.line(),
                    "a count or probability must be a finite number, 0 or more, not " + TextInput.quoted(field));
        }
        // If this weight were read as 0, its degree would vanish. That could change the largest degree, on which some
        // thresholds depend.
        if (number.underflows()) {
            throw source.error(
                    row.line(), TextInput.quoted(field) + " is too small for a double; write 0 or at least 1e-300");
        }
        weights.add(new Weight(row.line(), field, number));
    }

    private int addDegree(String field, long line) {
        Numeral number = Numeral.of(field);
        double degree = number == null || number.percent() || number.underflows() ? Double.NaN : number.value();
        if (number == null
                || !(degree >= 0 && degree <= DegreeDistribution.MAX_DEGREE)
                || degree != Math.rint(degree)) {
            throw source.error(
                    line,
                    "a degree must be a whole number in 0.." + DegreeDistribution.MAX_DEGREE + ", not "
                            + TextInput.quoted(field)
                            + (number != null && number.ambiguous() ? "; write thousands without a separator" : ""));
        }
        // 2.000 is 2 if every degree has a decimal point, but beside 15 or 15,0 it may be 2000.
        marks.set(number.mark());
        if (number.ambiguous() && ambiguousDegree == null) {
            ambiguousDegree = source.error(line, Numeral.ambiguity(field));
        }
        if (ambiguousDegree != null && marks.cardinality() > 1) {
            throw ambiguousDegree;
        }
        degrees.add((int) degree);
        degreeSum += (long) degree;
        return (int) degree;
    }

    /**
     * Leaves out a last row of totals. In a sequence it must hold the sum of the degrees, since it might otherwise be a
     * node called "total".
     */
    private void checkTotal(Row row, DegreeColumns columns) {
        Numeral total = Numeral.of(row.fields().get(Math.max(columns.degree(), columns.weight())));
        if (columns.weight() < 0 && total != null && total.value() != (double) degreeSum) {
            throw source.error(row.line(), "this is not the sum of the degrees; remove the row, or rename the node");
        }
        source.note("the total in line " + row.line() + " was left out");
    }

    private DegreeData sequence() {
        int[] listed = degrees.build().toArray();
        if (listed.length == 0) {
            throw empty();
        }
        source.note(form + "; " + listed.length + (listed.length == 1 ? " node" : " nodes") + ", largest degree "
                + IntStream.of(listed).max().orElseThrow());
        if (listed[0] == 0 && IntStream.of(listed).skip(1).noneMatch(k -> k == 0)) {
            source.note("the first 0 was read as a degree; remove it if it is a header from pandas");
        }
        return new DegreeData(DegreeDistribution.sequence(listed), listed);
    }

    private DegreeData histogram(boolean percentColumn) {
        refuseAmbiguousWeights();
        double[] given = weights.stream().mapToDouble(w -> w.number().value()).toArray();
        double total = DoubleStream.of(given).sum();
        if (total == 0) {
            throw given.length == 0 ? empty() : source.error(0, "every count or probability is 0");
        }
        source.note(form + "; degrees " + seen.nextSetBit(0) + " to " + (seen.length() - 1));
        boolean signs = weights.stream().anyMatch(w -> w.number().percent());
        double sum = percentColumn && !signs ? total / 100 : total;
        boolean counts = !signs && !percentColumn && DoubleStream.of(given).allMatch(w -> w == Math.rint(w));
        if (!counts && Math.abs(sum - 1) > 1e-6) {
            source.note("the probabilities sum to " + Numbers.exact(sum) + " and were normalised");
        }
        return new DegreeData(DegreeDistribution.histogram(degrees.build().toArray(), given), null);
    }

    /**
     * Refuses a weight such as 1,234, unless another weight shows that the comma is a decimal mark. It is also accepted
     * if all weights have that form, since both readings then give the same P(k).
     */
    private void refuseAmbiguousWeights() {
        List<Weight> positive =
                weights.stream().filter(w -> w.number().value() > 0).toList();
        boolean signs = positive.stream().anyMatch(w -> w.number().percent());
        for (Weight weight : positive) {
            if (signs && !weight.number().percent()) {
                throw source.error(
                        weight.line(), TextInput.quoted(weight.field()) + " lacks the % of the other weights");
            }
        }
        for (char mark : new char[] {'.', ','}) {
            List<Weight> marked =
                    positive.stream().filter(w -> w.number().mark() == mark).toList();
            if (!marked.isEmpty()
                    && marked.size() < positive.size()
                    && marked.stream().allMatch(w -> w.number().ambiguous())) {
                throw source.error(
                        marked.get(0).line(), Numeral.ambiguity(marked.get(0).field()));
            }
        }
    }

    private InputException empty() {
        return source.error(0, "it holds no degrees; give one on each line, or a histogram");
    }
}
