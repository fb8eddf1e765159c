package org.sisnet.io.graph.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sisnet.InputException;
import org.sisnet.io.degree.DegreeReader;
import org.sisnet.io.graph.format.GraphReader;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.ReadResult;
import org.sisnet.io.text.Separator;
import org.sisnet.network.Graph;

/** In these files ~ ends a line. A graph is given by its degrees, in the order in which the nodes come. */
class EdgeRuleTest {
    private static ByteArrayInputStream file(String text) {
        return new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8));
    }

    /** Reads with one option, written as a message advises it. */
    private static ReadResult<Graph> read(String text, String option) {
        String value = option.replaceFirst("^[^ =]*[ =]?", "").replace("'", "");
        List<String> values = List.of(value.split(",", -1));
        return GraphReader.read(
                "-",
                file(text),
                new ReadOptions(
                        option.startsWith("--columns") ? values : List.of(),
                        option.startsWith("--input-format") ? value : null,
                        null,
                        option.startsWith("--ignore-ids") ? values : List.of(),
                        null,
                        option.startsWith("--separator") ? Separator.named(value) : null));
    }

    private static String degrees(String text, String option) {
        return Arrays.stream(read(text, option).value().degreeSequence())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            source,target,note~1,2,"met at~~# lunch, ""twice""~9,9"~2,3,ok | 121
            source;note;target~1;"a~b";2~2;"c, d";3 | 121
            "from" "to" "note"~"7" "a" "b" "met at~lunch"~"3" "b" "c" "ok" | 121
            source,note,target~a,"see # 3",b~b,#ff0000,c | 121
            source,target,minutes~ana,ben,n/a~ana,cy,3~ben,cy,7~cy,di,2~di,ed,5 | 22321
            ana,ben,long~ana,cy,3~ben,cy,7~cy,di,2 | 2231
            yan,zed,unknown~ana,cy,3~ben,cy,7~cy,di,2 | 111311
            gene,partner,confidence~ana,cy,3~ben,cy,7~cy,di,2 | 1311
            source,target,a,b,c~1,2,,,~2,3,x,y,z | 121
            1,2,5,x~2,3,,~3,1,2, | 222
            1,2,~2,3,7~2,4,9 | 1311
            source,target,weight~a,b,1~a,c,0~b,d,0.0 | 1100
            a b {'weight': 0}~b c {'weight': 0.5} | 011
            (0, 0) (1, 0)~(0, 0) (0, 1) | 211
            (0, 0),(1, 0),{}~(0, 0),(0, 1),{} | 211
            ((0, 1), 'a') ((1, 1), 'b') {'weight': 2}~((1, 1), 'b') (2, 2) {} | 121
            a -- b~b -- c | 121
            Ana Ruiz -> Ben Cole~Ben Cole -> Cy Rao | 121
            1 -> 2~3 -> 4 | 1111
            ann likes bob~bob likes cy~cy knows di | 1221
            head,relation,tail~a,r,b~b,s,c | 211
            hub a 0.5~hub b 2~hub c 1 | 3111
            0 1~0 2~0 3 | 3111
            % bip unweighted~1 1~1 2~2 2 | 2121
            t,i,j,Ci,Cj~20,1,2,A,B~40,2,3,B,B | 121
            gene1,gene2,score1,score2~a,b,1,2~b,c,3,4 | 121
            """)
    void isReadAsItStands(String text, String degrees) {
        assertThat(degrees(text, "")).isEqualTo(degrees);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            h1,m1,h2,m2,t~A,1,A,2,20~A,1,A,3,40~B,1,B,2,20 | --columns h1+m1,h2+m2 | 21111
            h1,h2,m1,m2~A,A,1,2~A,A,1,3~B,B,1,2 | --columns h1+m1,h2+m2 | 21111
            hh1,id1,hh2,id2~1,1,1,2~1,1,1,3~2,1,2,2 | --columns hh1+id1,hh2+id2 | 21111
            A,1,A,2~A,1,A,3~B,1,B,2 | --columns 1+2,3+4 | 21111
            1 1 1 2~1 1 1 3~2 1 2 2 | --columns 1+2,3+4 | 21111
            Ana Ruiz Ben Cole~Ben Cole Ana Diaz | --columns 1+2,3+4 | 121
            Ana Ruiz Ben Cole~Cy Diaz Di Rao | --columns 1+2,3+4 | 1111
            source target~Ana Ruiz Ben Cole~Ben Cole Cy Diaz | --columns 1+2,3+4 | 121
            Ruiz, Ana,Cole, Ben~Cole, Ben,Diaz, Cy | --columns 1+2,3+4 | 121
            0 1 2~2 1 3~3 1 4~4 1 0 | --columns 1,3 | 2222
            e 1 2~e 3 4 | --columns 2,3 | 1111
            1 met 2~2 met 3 | --columns 1,3 | 121
            a met b~c met d | --columns 1,3 | 1111
            20 1 2 A B~40 2 3 B A | --columns 2,3 | 121
            2020-01-01 10:00 ann bob~2020-01-02 11:00 bob cy | --columns 3,4 | 121
            1,2,3,4~2,3,,~3,4,, | --input-format adjlist | 3232
            (0, 0) (1, 0) (0, 1)~(0, 1) (1, 1)~(1, 0) (1, 1)~(1, 1) | --input-format adjlist | 2222
            0 1 1~1 0 0~1 0 0 | --input-format matrix | 211
            Bo Cy~Ann Smith,John~Di Smith,John | --separator space | 11121
            P1;P2,Q1~Q1,Q2;Q3~P3;P4,Q1~P1;P2,Q4 | --separator comma | 23111
            P1;P2,Q1~P1;P2,Q2~P3;P4,Q2~P3;P4,Q1 | --separator comma | 2222
            a b~b c~c d~d e~e f~Anzahl 5 | --columns 1,2 | 12222111
            a,b~b,c~Total,7 | --columns 1,2 | 12111
            1 2~3 NA | --ignore-ids=NA | 110
            source,target~a,b~c, | --ignore-ids '' | 110
            """)
    void theAdviceOfARefusalLeadsToTheGraph(String text, String advice, String degrees) {
        assertThatThrownBy(() -> read(text, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
        assertThat(degrees(text, advice)).isEqualTo(degrees);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to~ana,ben~dev,NA~eli,NA | --ignore-ids=NA | 1100
            t,i,j~0,0,-1~0,1,-2.0~0,2,1 | --ignore-ids=-1,-2 | 011
            1 2~3 999~4 999 | --ignore-ids=999 | 1100
            *Vertices 3~1 "a"~2 "NA"~3 "b"~*Edges~1 2~1 3 | --ignore-ids=NA | 11
            """)
    void aMarkerIsKeptWithTheOptionThatDropsIt(String text, String advice, String degrees) {
        assertThat(read(text, "").notes()).singleElement().asString().contains(advice);
        assertThat(degrees(text, advice)).isEqualTo(degrees);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 0 1 2 2 3~1 2 2 3 4 4 | transposed
            v 1~v 2~e 1 2 | several types
            Ruiz, Ana Cole, Ben~Diaz, Cy Rao, Di | double quotes
            a,b,"open~b,c,x | line 1
            a,b,"open~b,c,"x"~c,d,y | line 1
            a->b~b->c | separated by
            [1, 2]~[2, 3] | brackets
            """)
    void whatNoOptionSettlesIsRefused(String text, String named) {
        assertThatThrownBy(() -> read(text, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(named);
    }

    @Test
    void theSidesOfATwoModeFileStayApartUnderEveryOption() {
        String text = "% bip unweighted~1 1~1 2";
        assertThat(degrees(text, "--columns 2,1")).isEqualTo("121");
        assertThat(degrees(text, "--input-format edgelist")).isEqualTo("211");
        assertThat(read(text, "--columns 2,1").value().id(0)).isEqualTo("right:1");
    }

    @Test
    void oneLineSaysWhatWasUnderstood() {
        assertThat(read("% asym weighted~1 2 1~2 1 0~2 3 1~3 3 1", "").notes())
                .singleElement()
                .asString()
                .contains("edge list, columns 1,2", "3 nodes, 2 edges", "hub '2'", "1 loop", "directions", "is 0 in 1");
        assertThatThrownBy(() -> read("a b", "--ignore-ids=c")).hasMessageContaining("no node");
    }

    @Test
    void noTextInAnIgnoredColumnChangesTheGraph() {
        Random random = new Random(3);
        String alphabet = "ab1 ,;\t\n\"#%{(";
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder text = new StringBuilder("source,note,target\n");
            for (int node = 0; node < 4; node++) {
                String note = random.ints(random.nextInt(8), 0, alphabet.length())
                        .mapToObj(i -> alphabet.substring(i, i + 1))
                        .collect(Collectors.joining());
                text.append("n" + node + ",\"" + note.replace("\"", "\"\"") + "\",n" + (node + 1) + "\n");
            }
            assertThat(degrees(text.toString(), "")).as(text.toString()).isEqualTo("12221");
        }
    }

    @Test
    void aSurveyIsNoHistogram() {
        for (String header : List.of("part_id,n_contacts", "id,contacts", "Respondent,Partners", ",contacts")) {
            assertThat(DegreeReader.read("-", file(header + "~1,4~2,7~3,1"), ReadOptions.NONE)
                            .notes())
                    .singleElement()
                    .asString()
                    .contains("sequence", "3 nodes, largest degree 7");
        }
        assertThat(DegreeReader.read("-", file("contacts,people~1,4~2,7"), ReadOptions.NONE)
                        .notes())
                .singleElement()
                .asString()
                .contains("histogram");
        assertThatThrownBy(() -> DegreeReader.read("-", file("who,met~1,4~2,7~3,2~4,11~5,4~6,9"), ReadOptions.NONE))
                .hasMessageContaining("--columns");
    }

    @Test
    void theManualPrintsTheRules() throws IOException {
        assertThat(Files.readAllLines(Path.of("docs/reference/network-files.md")))
                .containsSequence(Arrays.stream(EdgeRule.values())
                        .map(EdgeRule::manualRow)
                        .toList());
    }
}
