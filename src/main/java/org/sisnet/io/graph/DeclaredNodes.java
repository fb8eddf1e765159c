package org.sisnet.io.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sisnet.internal.Unicode;
import org.sisnet.io.text.TextInput;

/** The nodes that a file declares, and their labels. */
public final class DeclaredNodes {
    private final TextInput source;
    private final GraphBuilder graph;
    private final BitSet declared = new BitSet();

    /** Two Unicode spellings of one id may each be declared once, so the spellings are told apart here. */
    private final Spellings idSpellings = new Spellings();

    private final Spellings labelSpellings = new Spellings();
    private final NodeIds labels = new NodeIds();
    private int[] labelOf = new int[0];
    private final BitSet labelled = new BitSet();
    private boolean labelsRepeat;
    private boolean labelsDifferFromIds;

    /** The spellings seen so far. One in the composed form, as nearly all are, takes only a bit at its number. */
    private static final class Spellings {
        private final BitSet composed = new BitSet();
        private final Set<String> others = new HashSet<>();

        /** Records a spelling of the name with this number, and says whether it is new. */
        boolean add(int number, String spelling) {
            if (!Unicode.composed(spelling).equals(spelling)) {
                return others.add(spelling);
            }
            boolean isNew = !composed.get(number);
            composed.set(number);
            return isNew;
        }
    }

    public DeclaredNodes(TextInput source, GraphBuilder graph) {
        this.source = source;
        this.graph = graph;
    }

    public void add(long line, String id, @Nullable String label) {
        int node = graph.node(id);
        if (!idSpellings.add(node, id)) {
            throw source.error(line, "node " + TextInput.quoted(id) + " is declared twice");
        }
        declared.set(node);
        if (label != null && !label.isEmpty() && !labelled.get(node)) {
            if (node >= labelOf.length) {
                labelOf = Arrays.copyOf(labelOf, node + node / 2 + 16);
            }
            labelled.set(node);
            labelOf[node] = labels.number(graph.composed(label));
            labelsRepeat |= !labelSpellings.add(labelOf[node], label);
            labelsDifferFromIds |= !label.equals(id);
        }
    }

    /**
     * Refuses the file if an edge ends at a node that was not declared. A file that declares no nodes at all is
     * accepted.
     */
    public void requireAll() {
        int missing = declared.nextClearBit(0);
        if (!declared.isEmpty() && missing < graph.nodes()) {
            throw source.error(
                    0, "an edge ends at " + TextInput.quoted(graph.id(missing)) + ", which is no declared node");
        }
    }

    /**
     * Names the nodes by their labels, if each has a label of its own. NetworkX and igraph number the nodes afresh when
     * they write a file, and keep the ids that their user knows as labels.
     */
    public void nameByLabels() {
        if (labelsDifferFromIds && !labelsRepeat && labelled.cardinality() == graph.nodes()) {
            // The names are numbered again in the order of the nodes, which may differ from that of the declarations.
            NodeIds names = new NodeIds();
            IntFunction<String> labelText = labels.names();
            int[] nameOfNode = new int[graph.nodes()];
            Arrays.setAll(nameOfNode, node -> names.number(labelText.apply(labelOf[node])));
            graph.rename(names, nameOfNode);
            graph.remark("nodes are named by their labels");
        }
    }
}
