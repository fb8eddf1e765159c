package org.sisnet.io.graph.format;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.DeclaredNodes;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.Symmetry;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/** Reads Pajek's networks, alone or in a project file. JGraphT has no reader for them. */
final class PajekReader {
    private final TextInput source;
    private final GraphBuilder graph;
    private final DeclaredNodes vertices;
    private String section = "";
    private long count = -1;
    private long cell;
    private final Symmetry symmetry = new Symmetry();

    /**
     * In a two-mode network, the number of vertices of the first kind, which have the lowest numbers. Otherwise it is
     * 0.
     */
    private long firstMode;

    /** The vertex of the matrix's first column. A two-mode matrix has a row for each of the first kind only. */
    private long firstColumn;

    /**
     * Whether the current lines belong to a project file's partition or vector. They are skipped, and so is their own
     * *Vertices line.
     */
    private boolean skipping;

    private PajekReader(TextInput source, GraphBuilder graph) {
        this.source = source;
        this.graph = graph;
        this.vertices = new DeclaredNodes(source, graph);
    }

    static void read(TextInput source, GraphBuilder graph) {
        PajekReader reader = new PajekReader(source, graph);
        for (String line = source.nextLine(); line != null; line = source.nextLine()) {
            if (!Separator.isComment(line)) {
                reader.line(Separator.SPACE.split(line));
            }
        }
        reader.endSection();
        reader.vertices.nameByLabels();
    }

    private void line(List<String> fields) {
        if (fields.get(0).startsWith("*")) {
            endSection();
            startSection(fields);
        } else if (!skipping) {
            switch (section) {
                case "*vertices" -> {
                    int vertex = vertex(fields.get(0));
                    vertices.add(source.line(), graph.id(vertex), fields.size() > 1 ? fields.get(1) : null);
                }
                case "*edges", "*arcs" -> edge(fields);
                case "*edgeslist", "*arcslist" -> {
                    int from = vertex(fields.get(0));
                    fields.stream().skip(1).forEach(to -> edge(from, vertex(to), null));
                }
                case "*matrix" -> {
                    if (cell == 0) {
                        firstColumn = fields.size() == count ? 0 : firstMode;
                    }
                    fields.forEach(this::entry);
                }
                default -> throw source.error("a Pajek network starts with a line such as *Vertices 10");
            }
        }
    }

    private void startSection(List<String> fields) {
        section = fields.get(0).toLowerCase(Locale.ROOT);
        cell = 0;
        switch (section) {
            case "*network" -> skipping = false;
            case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy", "*description" -> skipping = true;
            case "*vertices" -> {
                if (!skipping) {
                    declare(fields);
                }
            }
            case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> {
                skipping = false;
                if (count < 0) {
                    throw source.error("a line such as *Vertices 10 must come before the edges");
                }
            }
            default -> throw source.error(TextInput.quoted(fields.get(0)) + " is not a section of a Pajek network");
        }
    }

    private void declare(List<String> fields) {
        if (count >= 0) {
            throw source.error("a second network starts here; keep one in the file");
        }
        count = fields.size() < 2 ? -1 : Text.whole(fields.get(1));
        if (count < 0) {
            throw source.error("*Vertices must be followed by the number of nodes");
        }
        graph.numbered(count);
        long first = fields.size() > 2 ? Text.whole(fields.get(2)) : 0;
        if (first > count) {
            throw source.error("the first mode cannot have " + first + " of " + count + " vertices");
        }
        if (first > 0 && first < count) {
            firstMode = first;
            graph.twoMode();
        }
    }

    private void endSection() {
        if (section.equals("*matrix") && cell > 0 && cell != rows() * columns()) {
            throw source.error("the matrix has " + cell + " entries, not " + rows() + " by " + columns());
        }
        if (!symmetry.holds()) {
            graph.directed();
        }
    }

    private long rows() {
        return firstColumn > 0 ? firstColumn : count;
    }

    private long columns() {
        return count - firstColumn;
    }

    private void edge(List<String> fields) {
        if (fields.size() < 2) {
            throw source.error("an edge needs two vertices");
        }
        edge(vertex(fields.get(0)), vertex(fields.get(1)), fields.size() > 2 ? fields.get(2) : null);
    }

    private void edge(int from, int to, @Nullable String weight) {
        if (firstMode > 0 && (from < firstMode) == (to < firstMode)) {
            throw source.error("an edge of this two-mode network must join a vertex up to " + firstMode
                    + " and one above; number the second mode from " + (firstMode + 1));
        }
        if (section.startsWith("*arcs")) {
            graph.directed();
        }
        graph.edge(from, to, weight);
    }

    private void entry(String field) {
        if (cell == rows() * columns()) {
            throw source.error("the matrix has more than " + rows() + " by " + columns() + " entries");
        }
        int row = (int) (cell / columns());
        int column = (int) (firstColumn + cell % columns());
        graph.entry(row, column, field);
        if (firstColumn == 0 && !field.equals("0") && EdgeWeight.of(field) != 0) {
            symmetry.arc(row, column);
        }
        cell++;
    }

    private int vertex(String field) {
        return graph.numberedNode(field, count);
    }
}
