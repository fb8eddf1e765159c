package org.sisnet.io.graph.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.InputException;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.network.Graph;

/** In these files ~ ends a line. */
class GraphFormatsTest {
    private static Graph read(String format, String text) {
        byte[] bytes = text.replace('~', '\n').getBytes(UTF_8);
        return GraphReader.read("-", new ByteArrayInputStream(bytes), new ReadOptions(List.of(), format))
                .value();
    }

    /** Each edge once, and each isolated node. */
    private static Set<String> content(Graph graph) {
        Set<String> content = new TreeSet<>();
        for (int node = 0; node < graph.nodes(); node++) {
            if (graph.degree(node) == 0) {
                content.add(graph.id(node));
            }
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                content.add(pair(graph.id(node), graph.id(graph.head(arc))));
            }
        }
        return content;
    }

    private static String pair(String a, String b) {
        return a.compareTo(b) < 0 ? a + "-" + b : b + "-" + a;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | *Vertices 4~*Edges~1 2~2 3~3 3 | 1-2 2-3 4
            | % c~*network x~*vertices 3~1 "a a" 0.1~2 b~3 "c"~*Arcs~*Edges :1 "r"~1 2 0.5~2 1 | a a-b c
            | *Vertices 4~1 "a"~*Arcslist~1 2 3~4~*Edgeslist~2 3 | 1-2 1-3 2-3 4
            | *Vertices 3~*Matrix~0 1 0~1 0~0~0 0.0 0~*Partition p~*Vertices 3~1~1~2 | 1-2 3
            | graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 1 target 2 ] ] | 1-2
            | Creator "x"~graph~[~node[id 0 label "Zo&#235;" graphics [ x 1 ]] # c~node [ id 1 label "]" ]~] | Zoë ]
            | graph [ edge [ source 9007199254740993 target 9007199254740992 ] ] | 9007199254740992-9007199254740993
            | graph [ node [ id 0 label "a" ] node [ id 1 label "a" ] ] | 0 1
            | <graphml><graph><edge source="a" target="b"/><node id="a"/><node id="b"/><node id="c"/></graph></graphml> | a-b c
            | <graphml><key id="k" for="node" attr.name="name"/><graph><node id="n0"><data key="k">x</data></node></graph></graphml> | x
            | %%MatrixMarket matrix coordinate pattern symmetric~% c~4 4 2~2 1~3 2 | 1-2 2-3 4
            | %MatrixMarket matrix coordinate real general~3 3 3~1 2 0.5~2 1 1e-3~1 3 0.0 | 1-2 3
            | %%MatrixMarket matrix array real symmetric~3 3~0~1~0~0~2~0 | 1-2 2-3
            | *Vertices 5 2~*Matrix~1 1 0~0 1 0 | 1-3 1-4 2-4 5
            pajek | *Vertices 4 1~*Edges~1 2~3 1 | 1-2 1-3 4
            | *Vertices 3 1~*Matrix~0 1 0~1 0 0~0 0 0 | 1-2 3
            | *Vertices 3~*Edges~1 2 0.0~2 3 c Blue | 1 2-3
            | graph [ edge [ source 1 target 2 weight 0 ] edge [ source 2 target 3 value 0 ] ] | 1 2-3
            | <graphml><key id="w" attr.name="weight"><default>0</default></key><graph><edge source="a" target="b"/><edge source="b" target="c"><data key="w">2</data></edge></graph></graphml> | a b-c
            | % c~4 2~2~1 4~~% c~2 | 1-2 2-4 3
            | 4 1~2~1 | 1-2 3 4
            | 4 4~2 4~1 3~2 4~1 3 | 1-2 1-4 2-3 3-4
            | 3 2 1~2 7~1 7 3 0~2 0 | 1-2 3
            | 3 1 10~3 2~3 1~2 | 1-2 3
            | 3 1 011 2~3 3 2 9~1 1 1 9~2 2 | 1-2 3
            | 3 1 100~3 2~3 1~2 | 1-2 3
            | 3 1 111~3 3 2 9~1 1 1 9~2 2 | 1-2 3
            | c x~p edge 3 1~n 1 5~e 1 2 | 1-2 3
            | p col 3 1~e 1 2~e 2 1 | 1-2 3
            | p sp 3 2~a 1 2 0~a 2 3 4 | 1-2 2-3
            | p max 3 1~n 1 s~n 3 t~a 1 3 4 | 1-3 2
            | p tw 3 1~1 2 | 1-2 3
            | a pp b c~d~b pd c | a-b a-c b-c d
            | a a\tinteracts with\tb b\tc~d d | a a-b b a a-c d d
            | a likes b c~b likes c~d | a-b a-c b-c d
            sif | source\tinteraction\ttarget~1\tx\t2 | 1-2
            | <?xml version="1.0"?><!-- c --><gexf xmlns="http://gexf.net/1.3"><graph><nodes><node id="a" label="x"><nodes><node id="b"/></nodes></node><node id="c"/></nodes><edges><edge source="a" target="b"/><edge source="a" target="c" weight="0.0"/></edges></graph></gexf> | a-b c
            | <gexf><graph><attributes class="edge"><attribute id="0" title="Weight"/></attributes><edges><edge source="a" target="b"><attvalues><attvalue for="0" value="0"/></attvalues></edge><edge source="b" target="c"><attvalues><attvalue for="0" value="2"/><attvalue for="0" value="0"/></attvalues></edge></edges></graph></gexf> | a b-c
            | /* c */ strict DiGraph "g" {~graph [a=b]; rankdir=LR; node [shape=box] a:p:n -> b -> c // d~# e~} | a-b b-c
            | graph { a -- {b c}; subgraph s {d} subgraph s {e} -- f; g, h -- i } | a-b a-c d-f e-f g-i h-i
            | graph { "a" + "b" -- <<i>c</i>> [label="x -- y]", w=1e-05][k=<>]; "node"; -1.5 } | -1.5 <i>c</i>-ab node
            | graph { "a\\~b" -- "c\\"" } | ab-c"
            | graph { { edge [weight=0] a -- b; b -- c [weight=2] } c--d; d -- e [weight="0.0"] } | a-b b-c c-d d-e
            | {"links":[{"source":1,"target":2,"weight":NaN}],"nodes":[{"id":2},{"id":1},{"id":0}]} | 0 1-2
            | {"nodes":[{"name":"a"},{"name":"b"},{"name":"c"}],"links":[{"source":0,"target":2,"value":0}]} | a-c b
            | {"nodes":[{"name":"a"},{"name":"a"},{}],"links":[{"source":0,"target":1}]} | 0-1 2
            | {"nodes":[{"id":"a"},{"id":"b"}],"edges":[{"source":0,"target":1}]} | a-b
            | {"nodes":[{"id":[0,1]},{"id":"b"}],"edges":[{"source":[0,1],"target":{"id":"b","x":3}}]} | (0, 1)-b
            | {"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"source":"a","target":"b","weight":0}}]}} | a b
            | // c~{"links":[{"source":"a","target":"b"}]} | a-b
            | [{"from":"a","to":"b"}] | a-b
            | [{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b","source":"web"}},{"data":{"id":"c"}}] | a-b c
            | {"elements":[{"group":"nodes","data":{"id":"a"}},{"group":"nodes","data":{"id":"b"}},{"group":"edges","data":{"source":"a","target":"b"}}]} | a-b
            | graph [ edge [ Source "web" source 1 target 2 Weight 0 weight 2 ] ] | 1-2
            mtx | 3 3 1~1 2 | 1-2 3
            adjlist | # c~a b c # d~b a~e | a-b a-c e
            adjlist | 1: 2, 3~2: 1~4: | 1-2 1-3 4
            matrix | 0 1 0~1 0 0~0 0 0 | 1-2 3
            matrix | ,a,b,c~a,0,1,0~b,1,0,0~c,0,0,0 | a-b c
            matrix | id;a;b;~a;0;0,5;~;;;~b;0,5;0; | a-b
            matrix | "a" "b"~"a" 0 1~"b" 1 0 | a-b
            matrix | 0,1,2~0,1,0~1,0,0~0,0,0 | 0-1 2
            """)
    void reads(String format, String text, String expected) {
        assertThat(String.join(" ", content(read(format, text)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | *Vertices 2~*Edges~1 3 | line 3: a node must be a number from 1 to 2
            | *Vertices 99999999999 | limit
            | *Edges~1 2 | *Vertices
            | *Vertices 1~*Vertices 2 | second network
            | *Vertices 2~*Matrix~0 1~1 | 3 entries
            | graph [ node [ id 1 ]~edge [ source 1 target 2 ] ] | '2', which is no declared node
            | graph [ node [ id 1 ]~node [ id 1 ] ] | line 2: node '1' is declared twice
            | graph [ node [ id 1 ] | cut short
            | graph [ node [ id 1 node [ id 2 ] ] ] | bracket may be missing
            | <?xml version="1.0"?><svg/> | not GraphML
            | <graphml><graph>~<node id="a"> | line 2: the XML is damaged
            | <graphml><graph><hyperedge/></graph></graphml> | hyperedge
            | %%MatrixMarket matrix coordinate pattern general~2 3 1~1 2 | not square
            | %%MatrixMarket matrix coordinate pattern general~3 3 2~1 2 | cut short
            | %%MatrixMarket matrix coordinate pattern general~3 3 1~1 2~2 3 | more entries
            | *Vertices 4 2~*Edges~1 2 | two-mode
            | *Vertices 5 2~*Matrix~1 1 0 | not 2 by 3
            | 4 3~2 3~1 | cut short
            | 3 2~2 3~3~2 | list it back
            | 3 2~1 2~0~0 | from 1 to 3
            metis | 2 1~2~1~1 | more lines
            metis | 2 1 1~2~1 | lacks a weight
            | p edge 3 2~e 1 2 | declares 2 edges
            dimacs | e 1 2 | must come before
            sif | a b | edgelist
            sif | a\tpp\tb~b pp c | tabs throughout
            | graph { a -- b | cut short
            | graph { a-1 -- b } | double quotes
            | graph { a } graph { b } | one graph
            | <gexf><graph><nodes><node id="a"/></nodes><edges><edge source="a" target="b"/></edges></graph></gexf> | no declared node
            | {"nodes":[{"id":"a"}],"links":[{"source":"a","target":"b"}]} | no declared node
            | {"nodes":[{"id":"a"}],"adjacency":[[]]} | node_link_data
            | {"nodes":[{"id":"a"} | cut short
            | [{"id":1,"source":"a"}] | a source and a target
            | 1 ana~2 ben~#~1 2 | TGF
            | # a~b~c~# b~c | LGL
            | # 1~2 5~3 4~# 2~3 1 | LGL
            | DL n=3~format = edgelist1 | UCINET
            adjlist | 1 2 {'weight': 3} | neighbours alone
            matrix | 0 1 0~1 0 0 | not square
            matrix | ,a,b~b,1,0~a,0,1 | order
            """)
    void refuses(String format, String text, String cause) {
        assertThatThrownBy(() -> read(format, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true | digraph { a -> b }
            false | graph { a -- b }
            true | p sp 2 1~a 1 2 1
            false | p edge 2 1~e 1 2
            true | a pd b
            false | a pp b
            true | {"directed":true,"links":[{"source":1,"target":2}]}
            false | {"directed":false,"links":[{"source":1,"target":2}]}
            true | <gexf><graph defaultedgetype="directed"><edge source="a" target="b"/></graph></gexf>
            false | <gexf><graph><edge source="a" target="b"/></graph></gexf>
            true | *Vertices 2~*Matrix~0 1~0 0
            false | *Vertices 2~*Matrix~0 1~1 0
            true | %%MatrixMarket matrix coordinate pattern general~2 2 1~2 1
            false | %%MatrixMarket matrix coordinate pattern symmetric~2 2 1~2 1
            """)
    void saysThatDirectionsAreDropped(boolean directed, String text) {
        var in = new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8));
        String notes = GraphReader.read("-", in, ReadOptions.NONE).notes().toString();
        assertThat(notes.contains("direction")).as(notes).isEqualTo(directed);
    }

    /** The properties set the limits that are the defaults from JDK 24. */
    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void readsAnyNumberOfEscapes(String root) {
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        String text = "<" + root + "><graph><node id='a&amp;b'/>" + "<desc>&amp;</desc>".repeat(100_100) + "</graph></"
                + root + ">";
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            assertThat(content(read(null, text))).containsExactly("a&b");
        } finally {
            limits.forEach(System::clearProperty);
        }
    }

    @Test
    void refusesDeepNesting() {
        for (String text : List.of(
                "graph " + "{".repeat(100_000), "{\"graph\":".repeat(100_000), "<gexf>" + "<nodes>".repeat(100_000))) {
            assertThatThrownBy(() -> read(null, text)).hasMessageContaining("100 levels");
        }
        assertThatThrownBy(() -> read(null, "graph [ " + "a [ ".repeat(100_000)))
                .hasMessageContaining("100 levels");
        assertThatThrownBy(() -> read(null, "<graphml>" + "<a>".repeat(100_000)))
                .hasMessageContaining("100 levels");
    }

    @Test
    void neverResolvesAnEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), "<node id='elsewhere'/>");
        String text = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + other.toUri()
                + "'>]><graphml><graph><node id='a'/>&e;</graph></graphml>";
        assertThatThrownBy(() -> read(null, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("entit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pajek", "gml", "graphml", "mtx", "adjlist", "matrix", "metis", "dimacs", "gexf", "dot", "sif", "json"
            })
    void aWrittenGraphReadsBackAndADamagedOneIsReadOrRefused(String format) {
        Random random = new Random(format.hashCode());
        for (int trial = 0; trial < 150; trial++) {
            int n = 1 + random.nextInt(12);
            boolean[][] linked = new boolean[n + 1][n + 1];
            Set<String> expected = new TreeSet<>();
            for (int a = 1; a <= n; a++) {
                expected.add("" + a);
            }
            for (int edge = random.nextInt(2 * n); edge > 0; edge--) {
                int a = 1 + random.nextInt(n);
                int b = 1 + random.nextInt(n);
                linked[a][b] = true;
                if (a != b) {
                    expected.removeAll(List.of("" + a, "" + b));
                    expected.add(pair("" + a, "" + b));
                }
            }
            String text = write(format, n, linked);
            assertThat(content(read(format, text))).as(text).isEqualTo(expected);
            if (!Set.of("mtx", "adjlist", "matrix").contains(format)
                    && expected.toString().contains("-")) {
                assertThat(content(read(null, text))).as(text).isEqualTo(expected);
            }

            StringBuilder damaged = new StringBuilder(text);
            for (int hit = 0; hit < 3; hit++) {
                String junk = "~ \"[]<>&*-019ex,;:#%{}/\\=";
                damaged.setCharAt(random.nextInt(text.length()), junk.charAt(random.nextInt(junk.length())));
            }
            try {
                Graph graph = read(
                        format,
                        damaged.substring(0, text.length() - random.nextInt(2) * random.nextInt(text.length())));
                assertThat(graph.nodes()).isPositive();
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("standard input").doesNotContain("\n");
            }
        }
    }

    private static String write(String format, int n, boolean[][] linked) {
        if (format.equals("metis")) {
            return metis(n, linked);
        }
        StringBuilder nodes = new StringBuilder();
        StringBuilder edges = new StringBuilder();
        int count = 0;
        for (int a = 1; a <= n; a++) {
            nodes.append(
                    switch (format) {
                        case "gml" -> "node [ id " + a + " ]~";
                        case "dot", "sif" -> a + "~";
                        case "json" -> (a > 1 ? "," : "") + "{\"id\":" + a + "}~";
                        default -> "<node id='" + a + "'/>~";
                    });
            edges.append(format.equals("adjlist") ? "~" + a : format.equals("matrix") ? "~" : "");
            for (int b = 1; b <= n; b++) {
                if (format.equals("matrix")) {
                    edges.append(linked[a][b] ? " 1" : " 0");
                } else if (linked[a][b]) {
                    count++;
                    edges.append(
                            switch (format) {
                                case "gml" -> "edge [ source " + a + " target " + b + " ]~";
                                case "dimacs" -> "e " + a + " " + b + "~";
                                case "dot" -> a + " -> \"" + b + "\" [color=red];~";
                                case "sif" -> a + " pp " + b + "~";
                                case "json" -> (count > 1 ? "," : "") + "{\"source\":" + a + ",\"target\":" + b + "}~";
                                case "graphml", "gexf" -> "<edge source='" + a + "' target='" + b + "'/>~";
                                case "adjlist" -> " " + b;
                                default -> a + " " + b + "~";
                            });
                }
            }
        }
        return switch (format) {
            case "pajek" -> "*Vertices " + n + "~*Edges~" + edges;
            case "gml" -> "graph [~" + nodes + edges + "]";
            case "graphml" -> "<graphml><graph>" + nodes + edges + "</graph></graphml>";
            case "mtx" -> n + " " + n + " " + count + "~" + edges;
            case "gexf" -> "<gexf><graph><nodes>" + nodes + "</nodes><edges>" + edges + "</edges></graph></gexf>";
            case "dimacs" -> "p edge " + n + " " + count + "~" + edges;
            case "dot" -> "digraph {~" + nodes + edges + "}";
            case "sif" -> nodes.toString() + edges;
            case "json" -> "{\"nodes\":[" + nodes + "],\"links\":[" + edges + "]}";
            default -> edges.toString();
        };
    }

    private static String metis(int n, boolean[][] linked) {
        StringBuilder lines = new StringBuilder();
        int arcs = 0;
        for (int a = 1; a <= n; a++) {
            for (int b = 1; b <= n; b++) {
                if (a != b && (linked[a][b] || linked[b][a])) {
                    lines.append(' ').append(b);
                    arcs++;
                }
            }
            lines.append('~');
        }
        return n + " " + arcs / 2 + "~" + lines;
    }
}
