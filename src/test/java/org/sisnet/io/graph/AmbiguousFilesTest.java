package org.sisnet.io.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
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
import org.sisnet.io.text.Separator;
import org.sisnet.network.Graph;

/** Files that are easy to misread. In them, ~ ends a line. */
class AmbiguousFilesTest {
    private static final String COMPOSED = "Jos\u00e9";
    private static final String DECOMPOSED = "Jose\u0301";

    /** So many rows fill more than the 256 kB from which the columns are guessed. */
    private static final int LONG_FILE = 30_000;

    private static ReadResult<Graph> read(String text, ReadOptions options) {
        return GraphReader.read(
                "-", new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8)), options);
    }

    private static Graph read(@Nullable String format, String text) {
        return read(text, new ReadOptions(List.of(), format)).value();
    }

    /** Each node's id and degree, in the order in which the nodes come. */
    private static String nodes(Graph graph) {
        return IntStream.range(0, graph.nodes())
                .mapToObj(node -> graph.id(node) + "=" + graph.degree(node))
                .collect(Collectors.joining(" "));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("~", "", "~"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | source,target~a,b~b,c; d | a=1 b=2 c; d=1
            | source,target~c; d,a~c; d,b | c; d=2 a=1 b=1
            | c; d,a~c; d,b | c; d=2 a=1 b=1
            | A title~source, target~a, b~b, c;d | a=1 b=2 c;d=1
            | a;b~b;c\td~a;e | a=2 b=2 c\td=1 e=1
            | a,b~b,e~e,c\td | a=1 b=2 e=2 c\td=1
            | a b~b e~e c,d | a=1 b=2 e=2 c,d=1
            | a b 0,5~b c 1,5 | a=1 b=2 c=1
            | Survey, 2020~c, d;a~c, d;b | c, d=2 a=1 b=1
            | Survey,2020~1;2;0,5~2;3;1,5 | 1=1 2=2 3=1
            | Ward 1 bed 1,101~Ward 1 bed 2,101 | Ward 1 bed 1=1 101=2 Ward 1 bed 2=1
            | Farm A 1,12~Farm B 2,12 | Farm A 1=1 12=2 Farm B 2=1
            | source,target~Farm A 1,12~A Farm 2,12 | Farm A 1=1 12=2 A Farm 2=1
            | Mary Jo Ray,12~Jo Ann Wu,12 | Mary Jo Ray=1 12=2 Jo Ann Wu=1
            | Smith,J; Doe,J~Doe,J; Roe,A | Smith,J=1 Doe,J=2 Roe,A=1
            | Smith,J; x~Smith,J; y~Doe,A; x~Doe,A; y | Smith,J=2 x=2 y=2 Doe,A=2
            | a,b,2020-01-01;2020-02-01~b,c,2020-01-03;2020-02-05 | a=1 b=2 c=1
            | a,b,x;y~b,c,y;x | a=1 b=2 c=1
            | a,b,x\ty~b,c,y\tz | a=1 b=2 c=1
            | 1 2 x,y~2 3 y,z | 1=1 2=2 3=1
            | a,1 b,2~b,2 c,3 | a,1=1 b,2=2 c,3=1
            adjlist | a,b,e~b,c; d | a=2 b=2 e=1 c; d=1
            adjlist | a b e~b c,d~e | a=2 b=2 e=1 c,d=1
            """)
    void aSeparatorInsideANameDoesNotTakeOver(@Nullable String format, String text, String nodes) {
        assertThat(nodes(read(format, text))).isEqualTo(nodes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | gene1,type,gene2~a,binds,b~b,blocks,c | a=1 b=2 c=1
            | Protein A,score,Protein B~a,0.5,b~c,0.7,d | a=1 b=1 c=1 d=1
            | author_1,author_2~a,b~b,c | a=1 b=2 c=1
            | regulator,effect,regulated~a,up,b~b,up,c | a=1 b=2 c=1
            | gene1,type,gene2~1,binds,2~3,binds,4 | 1=1 2=1 3=1 4=1
            | TF,mode,target_gene~A,+,B~B,-,C~C,+,A~C,+,D | A=2 B=2 C=3 D=1
            | Regler,Wirkung,Ziel~A,+,B~B,-,C~C,+,A | A=2 B=2 C=2
            | A,binds,B~B,+,C~C,+,A | A=2 B=2 C=2
            | Contacts, 2020~source,target~a,b~b,c | a=1 b=2 c=1
            sif | gene1 type gene2~a pp b | a=1 b=1
            | BRCA1,BRCA2~TP53,MDM2 | BRCA1=1 BRCA2=1 TP53=1 MDM2=1
            | gene1,gene2~gene10,gene11 | gene1=1 gene2=1 gene10=1 gene11=1
            | 1\t2~2\t3~Total\t2 | 1=1 2=2 3=1
            | 1 2~2 3~Total edges: 2 | 1=1 2=2 3=1
            | source,target,weight~a,b,2~b,c,3~Grand Total,,5~Mean,,2.5 | a=1 b=2 c=1
            | t,i,j~20,1,2~40,2,3~Sum,3,5 | 1=1 2=2 3=1
            | source,target~BP,Shell~Total,Shell | BP=1 Shell=2 Total=1
            | source,target~sum,1~sum,2 | sum=2 1=1 2=1
            | source,target~a,b~b,c~Count,2 | a=1 b=2 c=1
            | source,target~a,b~b,c~Total:,2~Max,3 | a=1 b=2 c=1
            | a b~b c~2 rows | a=1 b=2 c=1
            | a\tb~b\tc~(2 rows) | a=1 b=2 c=1
            | source,target,weight~a,b,2~b,c,3~Total,2 edges,5 | a=1 b=2 c=1
            | source,target,weight~a,b,2~b,c,3~Mean,,2.5~,,5 | a=1 b=2 c=1
            | weight,target,source~2,b,a~3,c,b~5,,Total | a=1 b=2 c=1
            | person,event~a,1~b,2~Sum,2 | a=1 1=1 b=1 2=2 Sum=1
            | a b 3~b c 2~all links 2 | a=1 b=2 c=1 all=1 links=1
            | layer,source,target~all,1,2~all,2,3 | 1=1 2=2 3=1
            """)
    void headersAndTotalsAreNoEdges(@Nullable String format, String text, String nodes) {
        assertThat(nodes(read(format, text))).isEqualTo(nodes);
    }

    @Test
    void aGivenSeparatorOverridesTheGuess() {
        String text = "hub a 0,5~hub b 1,5";
        assertThat(read(text, ReadOptions.NONE).notes().get(0)).contains("separated by commas", "--separator space");
        ReadOptions spaces = ReadOptions.NONE.withSeparator(Separator.named(" "));
        assertThat(nodes(read(text, spaces).value())).isEqualTo("hub=2 a=1 b=1");
        assertThat(nodes(read(text, new ReadOptions(List.of(), null, null, List.of(), "3"))
                        .value()))
                .isEqualTo("hub=2 a=1 b=1");
        assertThat(nodes(read("a,1 b,2", new ReadOptions(List.of(), "adjlist").withSeparator(Separator.SPACE))
                        .value()))
                .isEqualTo("a,1=1 b,2=1");
        assertThat(read("a,b~b,c", ReadOptions.NONE).notes().get(0)).doesNotContain("separated");
        assertThatThrownBy(() -> read("graph { a -- b }", spaces)).hasMessageContaining("--separator applies to");
        assertThatThrownBy(() -> Separator.named("|")).hasMessageContaining("comma, semicolon, tab or space");
    }

    @Test
    void aTotalThatDoesNotAddUpIsRefusedAsOne() {
        assertThatThrownBy(() -> read(null, "source,target,weight~a,b,2~b,c,3~,,9"))
                .hasMessageContainingAll("line 4", "row of totals");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total of weights,n/a,20",
                "Total (n=6),-,20",
                "Network total,all nodes,20",
                "Overall,Overall,20",
                "\u5408\u8a08,\u5408\u8a08,20",
                "Yhteensa,kaikki,20~Keskiarvo,kaikki,3.3"
            })
    void aLastRowWithNewNamesThatAddsUpIsRefusedWhateverItsLabel(String last) {
        String text = "source,target,weight~A,B,1~B,C,2~C,A,3~C,D,4~D,E,4~E,A,6~" + last;
        assertThatThrownBy(() -> read(null, text))
                .hasMessageContainingAll("line 8", "row of totals", "--columns source,target");
        assertThat(read(text, new ReadOptions(List.of("source", "target"), null))
                        .notes()
                        .get(0))
                .contains("line 8 was read as an edge");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,B,1~B,C,2~D,E,3 | 3
            A,B,1~B,C,1~C,D,1~D,E,1~E,F,1~F,G,5 | 6
            A,B,1~B,C,1~C,D,1~D,E,1~E,F,1~G,H,5~H,A,1 | 7
            A,B,1~B,C,-1~C,D,1~D,E,-1~E,F,1~G,H,1 | 6
            """)
    void anEdgeThatAddsUpByChanceIsKept(String rows, int edges) {
        assertThat(read(null, "source,target,score~" + rows).edges()).isEqualTo(edges);
    }

    @Test
    void inAShortFileOddNamesMarkATotal() {
        assertThatThrownBy(() -> read(null, "from,to,w~A,B,1~B,C,2~Total (n=2),-,3"))
                .hasMessageContainingAll("line 4", "row of totals");
    }

    @Test
    void nodesMayBeNamedAsTheHeadingsAre() {
        ReadOptions weights = new ReadOptions(List.of(), null, null, List.of(), "w");
        Graph graph = read("a\tb\tw~A\tB\t1~B\tC\t980~C\tA\t12", weights).value();
        assertThat(IntStream.range(0, 3).mapToDouble(graph::strength).toArray()).containsExactly(13, 981, 992);
        ReadOptions columns = new ReadOptions(List.of("a", "b"), null);
        assertThat(nodes(read("a,b~B,C~A,B", columns).value())).isEqualTo("B=2 C=1 A=1");
        assertThatThrownBy(() -> read("a,b,w~A,C,1~w,b,a~2,C,D", weights)).hasMessageContaining("another file");
    }

    @Test
    void givenColumnsKeepARowThatMayBeAnEdge() {
        String text = "person,event~a,7~b,8~Sum,2";
        assertThat(read(null, text).edges()).isEqualTo(2);
        assertThat(read(text, new ReadOptions(List.of("1", "2"), null)).value().edges())
                .isEqualTo(3);
    }

    @Test
    void aTotalIsFoundAtTheEndOfALongFile() {
        String path = lines(LONG_FILE, i -> (10_000 + i) + " " + (10_001 + i));
        ReadResult<Graph> result = read(path + "Total 30000", ReadOptions.NONE);
        assertThat(result.value().edges()).isEqualTo(LONG_FILE);
        assertThat(result.notes().get(0)).contains("the total in line 30001 was left out");
        assertThatThrownBy(() -> read(null, path + "Insgesamt 30000"))
                .hasMessageContainingAll("line 30001", "--columns 1,2");
    }

    @Test
    void theTotalsOfAMatrixAreNoNode() {
        String text = ",a,b,Total~a,0,2,2~b,2,0,2~Total,2,2,4";
        assertThatThrownBy(() -> read("matrix", text)).hasMessageContaining("--ignore-ids=Total");
        assertThat(nodes(read(text, new ReadOptions(List.of(), "matrix", null, List.of("Total")))
                        .value()))
                .isEqualTo("a=1 b=1");
    }

    /** In each file, X and Y are the two Unicode spellings of one name, which is linked to a and to b. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | source,target~X,a~Y,b
            adjlist | X a~Y b
            sif | X pp a~Y pp b
            | graph { "X" -- a; "Y" -- b }
            | *Vertices 4~1 "X"~2 "a"~3 "Y"~4 "b"~*Edges~1 2~3 4~1 3
            | graph [ node [ id 0 label "Y" ] node [ id 1 label "a" ] node [ id 2 label "X" ] node [ id 3 label "b" ] edge [ source 0 target 1 ] edge [ source 2 target 3 ] ]
            | <graphml><graph><node id="X"/><node id="Y"/><node id="a"/><node id="b"/><edge source="X" target="a"/><edge source="Y" target="b"/></graph></graphml>
            | <gexf><graph><nodes><node id="Y"/><node id="a"/><node id="b"/></nodes><edges><edge source="X" target="a"/><edge source="Y" target="b"/></edges></graph></gexf>
            | {"nodes":[{"id":"X"},{"id":"a"},{"id":"b"}],"links":[{"source":"X","target":"a"},{"source":"Y","target":"b"}]}
            matrix | ,Y,a,b~X,0,1,1~a,1,0,0~b,1,0,0
            """)
    void twoUnicodeSpellingsAreOneNode(@Nullable String format, String template) {
        String text = template.replace("X", COMPOSED).replace("Y", DECOMPOSED);
        assertThat(nodes(read(format, text))).isEqualTo(COMPOSED + "=2 a=1 b=1");
        for (String spelling : List.of(COMPOSED, DECOMPOSED)) {
            var options = new ReadOptions(List.of(), format, null, List.of(spelling), "count");
            assertThat(nodes(read(text, options).value())).isEqualTo("a=0 b=0");
        }
    }

    /** In the rows, I and J stand for random nodes, W for a small whole weight, and T for a time. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | I J W | T I J | 30000 | change their meaning
            '' | I J T | T I J | 40 | line 30001
            '' | I J W | T I J | 200 | change their meaning
            '' | I J W | I W J | 30000 | change their meaning
            '' | I J | I 0.W | 1 | line 30001
            '' | nI,nJ,W | nI,W,nJ | 1 | line 30001
            '' | nI,nJ,kin | nI,kin,nJ | 2000 | change their meaning
            source,target,kind~ | nI,nJ,kin | kind,source,target | 1 | line 30002
            source,target,kind~ | nI,nJ,kin | when,from,to | 1 | line 30002
            """)
    void columnsThatChangeTheirMeaningAreRefused(String header, String early, String late, int lateRows, String sign) {
        Random random = new Random(1);
        String text = header
                + lines(
                        LONG_FILE + lateRows,
                        i -> (i < LONG_FILE ? early : late)
                                .replace("I", "" + (1000 + random.nextInt(500)))
                                .replace("J", "" + (1000 + random.nextInt(500)))
                                .replace("W", "" + (1 + random.nextInt(9)))
                                .replace("T", "" + (1_000_000 + i)));
        assertThatThrownBy(() -> read(null, text)).hasMessageContainingAll(sign, "--columns");
        assertThat(read(text, new ReadOptions(List.of("1", "2"), null)).value().nodes())
                .isGreaterThan(500);
    }

    @Test
    void aChangeAmidTheFileIsRefusedWithItsFirstLine() {
        Random random = new Random(3);
        String text = lines(3000, i -> {
            String pair = random.nextInt(500) + " " + random.nextInt(500);
            return i >= 1010 && i < 1050 ? (1_000_000 + i) + " " + pair : pair + " " + (1_000_000 + i);
        });
        assertThatThrownBy(() -> read(null, "source target time~" + text))
                .hasMessageContainingAll("line 1012", "change their meaning");
    }

    @Test
    void weightsThatChangePlacesWithTheYearAreRefused() {
        String header = "source,target,weight,year~";
        String early = lines(200, i -> i + "," + (i + 1) + "," + (1 + i % 4) + ",2001");
        ReadOptions weights = new ReadOptions(List.of(), null, null, List.of(), "weight");
        assertThatThrownBy(() ->
                        read(header + early + lines(30, i -> i + "," + (i + 2) + ",2002," + (1 + i % 4)), weights))
                .hasMessageContainingAll("line 202", "column 4 seems to hold the weights");
        String heavier = lines(30, i -> i + "," + (i + 2) + "," + (50 + 37 * i % 100) + ",2002");
        assertThat(read(header + early + heavier, weights).value().edges()).isEqualTo(230);
    }

    @Test
    void aFirstNameAmongNumbersIsNoChange() {
        String text = "source,target,weight~" + lines(30, i -> i + "," + (i + 1) + ",2");
        assertThat(read(null, text + "ext,3,0.5").edges()).isEqualTo(31);
        assertThat(read(null, text + "nurse7,3,ICU").edges()).isEqualTo(31);
    }

    @Test
    void aGrowingNetworkWithTimesIsNoChange() {
        Random random = new Random(2);
        String text = lines(4 * LONG_FILE, i -> (1 + i / 3) + " " + random.nextInt(1 + i / 3) + " " + i / 500);
        assertThat(read(null, "source target day~" + text).nodes()).isEqualTo(4 * LONG_FILE / 3 + 1);
    }
}
