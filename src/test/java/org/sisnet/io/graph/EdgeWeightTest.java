package org.sisnet.io.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.io.graph.format.GraphReader;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.ReadResult;
import org.sisnet.network.Graph;

/** A tilde ends a line. */
class EdgeWeightTest {
    private static ReadResult<Graph> read(@Nullable String format, String weights, String text) {
        var in = new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8));
        return GraphReader.read("-", in, new ReadOptions(List.of(), format, null, List.of(), weights));
    }

    private static double[] strengths(Graph graph) {
        return IntStream.range(0, graph.nodes()).mapToDouble(graph::strength).toArray();
    }

    /** Each file is a path whose edges weigh 2 and X. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            |3|2|1 2 2~2 3 X
            |hours|3|source,target,weight,hours~a,b,0,2~b,c,9,X
            |hours|3|who;met;Hours~a;b;2,0~b;c;X
            |hours|2|1 2 {'weight': 7, 'hours': 2}~2 3 {'hours': X}
            |3|3|% sym posweighted~1 2 2 100~2 3 X 200
            matrix|weight|2|0 2 0~2 0 X~0 X 0
            matrix|weight|1|0 0 X~0 0 2~X 2 0
            |weight|4|%%MatrixMarket matrix coordinate real symmetric~3 3 2~2 1 2~3 2 X
            |3|4|%%MatrixMarket matrix coordinate real general~3 3 4~2 1 2~3 2 X~1 2 2~2 3 X
            |weight|4|*Vertices 3~*Edges~1 2 2~2 3 X
            metis|weight|3|3 2 1~2 2~1 2 3 X~2 X
            |weight|3|p edge 3 2~e 1 2 2~e 2 3 X
            |weight|3|p sp 3 4~a 1 2 2~a 2 3 X~a 2 1 2~a 3 2 X
            |value|2|graph [ edge [ source 1 target 2 value 2 ]~edge [ source 2 target 3 value X ]~]
            |len|2|graph { edge [len=2]; a -- b;~b -- c [weight=0, len="X"]~}
            |value|2|{"links":[{"source":"a","target":"b","value":2},~{"source":"b","target":"c","value":"X"}~]}
            |t|2|<graphml><key id="d" for="edge" attr.name="t"><default>2</default></key><graph><edge source="a" target="b"/>~<edge source="b" target="c"><data key="d">X</data></edge>~</graph></graphml>
            |weight|2|<gexf><graph><edges><edge source="a" target="b" weight="2"/>~<edge source="b" target="c" weight="X"/>~</edges></graph></gexf>
            |t|2|<gexf><graph><attributes class="edge"><attribute id="0" title="t"><default>2</default></attribute></attributes><edges><edge source="a" target="b" weight="9"/>~<edge source="b" target="c"><attvalues><attvalue for="0" value="X"/></attvalues></edge></edges></graph></gexf>
            """)
    void everyFormatGivesItsWeightsAndNamesTheLineOfABadOne(
            @Nullable String format, String weights, int line, String text) {
        assertThat(strengths(read(format, weights, text.replace("X", "5")).value()))
                .containsExactlyInAnyOrder(2, 7, 5);
        assertThatThrownBy(() -> read(format, weights, text.replace("X", "-5")))
                .hasMessageContainingAll("line " + line + ":", "'-5'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3|a b 2~b a 2~b c 1~c b 1|3|counted each edge once
            3|a b 2~b a 2~b c 1|5|added up 1 repeated
            3|a b 2~b a 3~b c 1~c b 1|7|with unequal weights
            3|a b 2~a b 1~b a 1~b a 2|3|equal weights, added up 1
            3|a b 2~b c 0~b b 4|2|dropped 1 loop, dropped 1 edge of weight 0
            count|a b~b a~a b~b c|4|weights count the lines, added up 2
            count|a b~b a~c b~b c|2|counted each edge once
            count|source,target,count~a,b,7|7|from 'count' since no pair is listed twice
            count|source,target,count~a,b,7~b,a,7|7|from 'count', counted each edge once
            weight|graph { a -- b [weight=2]; b -- c }|3|default of 1 where an edge has none
            count|source,target,count~a,b,7~a,b,many|2|give --weights 3
            count|a b {'count': 7}~a b {'count': 2}|2|give --weights COUNT
            COUNT|a b {'count': 7}~a b {'count': 2}|9|weights from 'count'
            3|a b 2.5~b c 1,250|1252.5|commas read as thousands separators
            3|a;b;2,5~b;c;1.250|1252.5|points read as thousands separators
            3|a;b;2,5~b;c;1,250|3.75|commas read as decimal points
            3|a;b;2,500~b;c;1,250|3.75|commas read as decimal points
            3|a,b,"1,000,000"~b,c,"1,250"|1001250|thousands separators
            3|a b 2~b c 1.250|3.25|points read as decimal points
            """)
    void saysHowRepeatsWereMerged(String weights, String text, double strength, String note) {
        ReadResult<Graph> result = read(null, weights, text);
        assertThat(result.value().strength(1)).isEqualTo(strength);
        assertThat(result.notes().get(0)).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            |3|1 2 1~2 3~3 4 1|line 2: this edge has no weight
            |3|1 2~2 3 1|line 1: this edge has no weight
            |3|1 2 1~2 3 NA|line 2: a weight must be
            |3|1 2 1~2 3 1e999|line 2: a weight must be
            |3|1 2 1e308~2 1 1.5e308|too large
            |3|1 2~2 3|finds no '3'
            |2|1 2~2 3|a column of nodes
            |` `|1 2~2 3|needs a column
            |days|source,target,hours~1,2,3|finds no 'days'
            |weight|graph { a -- b }|this DOT file
            |weight|%%MatrixMarket matrix coordinate pattern symmetric~2 2 1~2 1|finds no 'weight'
            |days|*Vertices 2~*Edges~1 2 2|Pajek format has no 'days'
            adjlist|3|1 2 3|adjacency list format has no weights
            metis|weight|2 1 1~2 2~1 3|different weights
            |3|a,b,840~b,c,"1,250"|line 2: '1,250' may have
            |3|a b 1,250~b c 12,400|line 1: '1,250' may have
            |3|a;b;840~b;c;1.250|line 2: '1.250' may have
            edgelist|3|a,b,1,250~b,c,840|line 1: this line has more cells
            matrix|weight|0 840 1,250~840 0 0~1,250 0 0|line 1: '1,250' may have
            |weight|graph { a -- b [weight=8]~b -- c [weight="1,250"] }|line 2: '1,250' may have
            |len|graph { a -- b [len=8, Len=1]~b -- c [Len=2] }|line 2: this edge has no weight
            |weight|graph { a -- b [WEIGHT=8, Weight=1] }|exact letter case
            |w|source,target,w,w~a,b,1,2|two columns are named 'w'
            |count|source,target,count~a,b,7~b,c,|line 3: this edge has no weight
            |w|<graphml><key id="a" attr.name="w"><default>1</default></key><key id="b" attr.name="w"><default>2</default></key></graphml>|two different defaults
            """)
    void refusesWhatIsNoWeight(@Nullable String format, String weights, String text, String message) {
        assertThatThrownBy(() -> read(format, weights, text)).hasMessageContaining(message);
    }

    /** Each file is a path whose attribute NAME is 2 and 5, and whose attribute OTHER is 9 or 0. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,OTHER,NAME~a,b,9,2~b,c,0,5",
                "1 2 {'OTHER': 9, 'NAME': 2}~2 3 {'NAME': 5, 'OTHER': 0}",
                "graph [ edge [ source 1 target 2 OTHER 9 NAME 2 ] edge [ source 2 target 3 NAME 5 OTHER 0 ] ]",
                "graph { a -- b [OTHER=9, NAME=2]; b -- c [NAME=5, OTHER=0] }",
                """
        [{"source":"a","target":"b","OTHER":9,"NAME":2},{"source":"b","target":"c","NAME":5,"OTHER":0}]""",
                """
        <graphml><key id="x" for="edge" attr.name="NAME"><default>5</default></key>
        <key id="y" for="edge" attr.name="OTHER"><default>0</default></key><graph>
        <edge source="a" target="b"><data key="x">2</data><data key="y">9</data></edge>
        <edge source="b" target="c"/></graph></graphml>""",
                """
        <gexf><graph><attributes class="edge"><attribute id="0" title="NAME"><default>5</default></attribute>
        <attribute id="1" title="OTHER"><default>0</default></attribute></attributes><edges><edge source="a" target="b">
        <attvalues><attvalue for="0" value="2"/><attvalue for="1" value="9"/></attvalues></edge>
        <edge source="b" target="c"/></edges></graph></gexf>"""
            })
    void everyFormatFindsAnAttributeByItsName(String template) {
        // Each case gives the value of --weights, then NAME, then OTHER.
        for (String names : List.of(
                "weight weight Weight",
                "Weight Weight weight",
                "hours Hours days",
                "count count weight",
                "count count Count",
                "count Count days",
                "dur\u00e9e DUR\u00c9E days")) {
            String[] name = names.split(" ", -1);
            String text = template.replace("NAME", name[1]).replace("OTHER", name[2]);
            assertThat(strengths(read(null, name[0], text).value())).as(names).containsExactly(2, 7, 5);
        }
    }

    /** The totals for DOT are those that Graphviz's gvpr gives. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            6|strict graph { a -- b [weight=2]; b -- a [weight=5]; b -- c [weight=1]; a -- b }
            5|strict graph { edge [weight=2]; a -- b; edge [weight=3]; a -- b; b -- c }
            9|strict digraph { a -> b [weight=2]; b -> a [weight=5]; a -> b [weight=4] }
            6|strict graph { a -- b [key=x, weight=2]; a -- b [key=y, weight=5]; c -- d [key=x, weight=1]; c -- d [weight=4] }
            13|graph { a -- b [key=x, weight=2]; b -- a [key=x, weight=5]; a -- b [key=y, weight=1]; a -- b [weight=7] }
            7|graph { edge [key=x]; a -- b [weight=2]; a -- b [weight=5] }
            9|graph { edge [weight=2]; subgraph s { a -- b } edge [weight=7]; subgraph s { c -- d } }
            13|graph { subgraph s { edge [weight=3]; a -- b } edge [weight=7]; subgraph s { c -- d } e -- f }
            4|<gexf><graph><edges><edge source="a" target="b"/><edge source="b" target="c" weight="3"/></edges></graph></gexf>
            1|<gexf><graph><edges><edge source="a" target="b"/></edges></graph></gexf>
            4|<gexf><graph><attributes class="edge"><attribute id="0" title="Weight"><default>9</default></attribute></attributes><edges><edge source="a" target="b"/><edge source="b" target="c" weight="3"/></edges></graph></gexf>
            5|<graphml><key id="a" for="edge" attr.name="weight"><default>2</default></key><key id="b" for="edge" attr.name="weight"/><graph><edge source="a" target="b"/><edge source="b" target="c"><data key="b">3</data></edge></graph></graphml>
            3|<graphml><key id="w" for="node" attr.name="weight"><default>9</default></key><graph><edge source="a" target="b"><data key="w">3</data></edge></graph></graphml>
            3|<graphml><key id="w" for="edge" attr.name="weight"/><key id="w" for="node" attr.name="size"/><graph><edge source="a" target="b"><data key="w">3</data></edge></graph></graphml>
            """)
    void defaultsAndRepeatedStatementsMeanWhatTheFormatSays(double total, String text) {
        assertThat(Arrays.stream(strengths(read(null, "weight", text).value())).sum())
                .isEqualTo(2 * total);
    }

    @Test
    void aStrictGraphHasEachEdgeOnce() {
        String edges = IntStream.range(0, 3000)
                .mapToObj(i -> i % 1000 + " -- " + (i % 1000 + 1) + " [weight=0]~")
                .collect(Collectors.joining());
        Graph graph = read(null, "count", "strict graph {" + edges + "}").value();
        assertThat(Arrays.stream(strengths(graph)).sum()).isEqualTo(2000);
    }

    @Test
    void aWeightIsTheDoubleNearestToItsText() {
        Random random = new Random(4);
        for (int trial = 0; trial < 20_000; trial++) {
            String digits = Long.toString(random.nextLong() >>> (1 + random.nextInt(60)));
            String text = new StringBuilder(digits)
                    .insert(random.nextInt(digits.length() + 1), '.')
                    .toString();
            assertThat(EdgeWeight.of(text)).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void aSavedGraphKeepsEveryDigit() throws IOException {
        Graph graph = Graph.weighted(3, new int[] {0, 1, 1, 2}, new double[] {1e-7 / 3, 1e9 / 7});
        var file = new ByteArrayOutputStream();
        GraphWriter.write(graph, file);
        assertThat(read(null, "weight", file.toString(UTF_8)).value()).isEqualTo(graph);
    }
}
