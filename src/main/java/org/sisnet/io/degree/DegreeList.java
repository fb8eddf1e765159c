package org.sisnet.io.degree;

import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sisnet.io.text.ContentLines;
import org.sisnet.io.text.ContentLines.Line;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.TextInput;

/** Reads degrees that stand side by side: in one row, or in a list as Python, NumPy, R or MATLAB write it. */
final class DegreeList {
    private static final Pattern OPENING =
            Pattern.compile("\\s*+(?:[\\w.]++\\s*+(?:=|<-)\\s*+)?(?:(?:np\\.|numpy\\.)?array\\(\\[|c\\(|[\\[({])");
    private static final Pattern CONTENT = Pattern.compile("\\s*+([-\\d\\[(]|np\\.|$)");
    private static final Pattern ITEM = Pattern.compile("np\\.\\w++\\(([^()]*+)\\)|[\\])}].*+|[^\\s,;\\])}]++|,\\s*+,");
    private static final Pattern CLOSING = Pattern.compile("[\\])}](,\\s*+(dtype|shape)=.*+|\\))?;?\\s*+");

    private DegreeList() {}

    /**
     * Reads a list in brackets, and passes on each item with the number of its line. Returns false if the file holds no
     * such list.
     */
    static boolean readBrackets(TextInput source, ContentLines lines, ObjLongConsumer<String> items) {
        for (Line line : lines.ahead()) {
            Matcher opening = OPENING.matcher(line.text());
            if (opening.lookingAt()
                    && CONTENT.matcher(line.text())
                            .region(opening.end(), line.text().length())
                            .lookingAt()
                    && !line.text().stripLeading().matches("[\\[(]-[\\])].*")) {
                lines.skipTo(line.number());
                read(source, lines, opening.end(), items);
                return true;
            }
            if (line.text().matches("[\\s\"+-]*+\\d.*|.*[,;\t]\\d++")) {
                break;
            }
        }
        return false;
    }

    private static void read(TextInput source, ContentLines lines, int start, ObjLongConsumer<String> items) {
        int from = start;
        for (Line line = lines.next(); line != null; line = lines.next(), from = 0) {
            Matcher item = ITEM.matcher(line.text()).region(from, line.text().length());
            while (item.find()) {
                String text = item.group(1) == null ? item.group() : item.group(1);
                if (text.equals("...")) {
                    throw source.error(line.number(), "the list was shortened with '...'; save it with numpy.savetxt");
                }
                if (text.startsWith("[") || text.startsWith("(") || text.contains(":")) {
                    throw source.error(
                            line.number(), "only a flat list of degrees is read; write pairs as two columns");
                }
                if (!text.isEmpty() && "])}".indexOf(text.charAt(0)) >= 0) {
                    if (!CLOSING.matcher(text).matches() || lines.next() != null) {
                        throw source.error(line.number(), "more follows the end of the list; keep one list of degrees");
                    }
                    return;
                }
                items.accept(text, line.number());
            }
        }
        throw source.error("the list is not closed; the file may be cut short");
    }

    /** Reads a file whose data is one row. The row may be very long, so its fields are passed on one at a time. */
    static void readRow(Line row, Separator separator, ObjLongConsumer<String> items) {
        Matcher item = Pattern.compile(separator == Separator.COMMA ? "[^\\s,\"]++" : "[^\\s;\"]++")
                .matcher(row.text());
        while (item.find()) {
            items.accept(item.group(), row.number());
        }
    }
}
