package org.sisnet.io.degree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.sisnet.InputException;
import org.sisnet.io.table.TableReader;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.network.DegreeData;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.table.Table;

/** In these files a slash ends a line. */
class DegreeAndTableReaderTest {
    static final List<String> HISTOGRAMS = List.of(
            "5 1/1 2/2 1",
            "count, degree/2, 1/1, 2/1, 5",
            "1 0,5/2 0,25/5 0,25",
            "Survey 2020, wave 1//Degree;Share/[-];[%]/1;50/;/2;25/5;25/Total;100",
            "k\tp/1\t50 %/2\t25 %/5\t25 %",
            "count,degree/2,1/1,2/1,5.0e+00",
            ",k,count,p/0,1,2,0.5/1,2,1,0.25/2,5,1,0.25",
            "\"k\" \"n\"/\"1\" 1 2/\"2\" 2 1/\"3\" 5 1",
            "# count degree/2 1 # leaves/1 2/1 5",
            "Histogram/1 2.000/2 1.000/5 1.000");
    static final List<String> SEQUENCES = List.of(
            "1/5/2/1",
            "1, 5, 2, 1",
            "Degrees/[1, 5,/ 2, np.int64(1)]",
            "[1. 5. 2. 1.]",
            "array([1, 5, 2, 1], dtype=int32)",
            ",0/0,1/1,5/2,2/3,1",
            "\"\",\"x\"/\"1\",1/\"2\",5/\"3\",2/\"4\",1",
            "node,degree/a,1/total,5/c,2/d,1/Total,9");
    static final List<String> TABLES = List.of(
            "lambda,rho/1.125,0.5/2,",
            "Run 3/Lambda;rho (%)/1,125;50/2,0;NA",
            ",lambda,rho/,[-],[%]/0,1.125,50/1,2,",
            "# lambda rho/1.125 0.5/2 nan",
            "[/{\"lambda\": 1.125, \"rho\": 0.5},/{\"lambda\": 2, \"rho\": null}]");

    private static InputStream file(String text) {
        return new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8));
    }

    private static DegreeData degrees(String text) {
        return DegreeReader.read("-", file(text), ReadOptions.NONE).value();
    }

    private static void assertDistribution(DegreeData data, int... sequence) {
        DegreeDistribution read = data.distribution();
        for (int k : sequence) {
            double share =
                    (double) Arrays.stream(sequence).filter(other -> other == k).count() / sequence.length;
            assertThat(read.probability(read.indexOf(k))).isCloseTo(share, within(1e-15));
        }
    }

    @ParameterizedTest
    @FieldSource("HISTOGRAMS")
    void histograms(String text) {
        assertDistribution(degrees(text), 1, 1, 2, 5);
    }

    @ParameterizedTest
    @FieldSource("SEQUENCES")
    void sequences(String text) {
        assertThat(degrees(text).sequence()).containsExactly(1, 5, 2, 1);
    }

    @ParameterizedTest
    @FieldSource("TABLES")
    void tables(String text) {
        Table table = TableReader.read("-", file(text)).value();
        assertThat(table.names()).containsExactly("lambda", "rho");
        assertThat(Arrays.asList(table.cell(0, 0), table.cell(0, 1), table.cell(1, 0), table.cell(1, 1)))
                .containsExactly(1.125, 0.5, 2.0, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1;1,234/2;56 | line 1: '1,234' may have
            1 56/2 1.234 | line 2: '1.234' may have
            15/2.000 | line 2: '2.000' may have
            node;degree/a;15.0/b;2,000 | line 3: '2,000' may have
            k,p/1,0,5 | line 2: found 3
            1 x/2 3 | line 1
            1 2/1 3 | line 2: degree 1 is given twice
            3/-1 | line 2
            3/2.5 | line 2
            1 1/2 1e-400 | too small
            1 50%/2 50 | lacks the %
            k,ccdf/1,1/2,0.5 | --columns
            Survey degrees/1 5/2 3 | --columns
            ,count/1,5/2,3 | --columns
            1 2 3/4 5 6 | --columns
            [1 2 ... 3] | shortened
            [1, 2 | not closed
            [(1, 2), (2, 3)] | flat list
            """)
    void refusals(String text, String message) {
        assertThatThrownBy(() -> degrees(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTableJoinsWordsAndRefusesADoubtfulComma() {
        assertThat(TableReader.read("-", file("T,Rho SE/1,0.1")).value().names())
                .containsExactly("t", "rho_se");
        assertThatThrownBy(() -> TableReader.read("-", file("t;rho/1,250;0.5"))).hasMessageContaining("thousands");
    }

    @Test
    void anExactNameWinsOverAnotherLetterCase() {
        var capital = new ReadOptions(List.of("K"), null);
        assertThat(DegreeReader.read("-", file("k,K/1,4/2,6"), capital).value().sequence())
                .containsExactly(4, 6);
        assertThat(TableReader.read("-", file("T,t,rho/300,1,0.1")).value().names())
                .containsExactly("T", "t", "rho");
    }

    @Test
    void aGroupedNumberShowsWhichMarkIsNoDecimalMark() {
        assertThatThrownBy(() -> TableReader.read("-", file("t;rho/1.250;0/1.250.000;1")))
                .hasMessageContaining("thousands");
    }

    @Test
    void optionsSettleDoubts() {
        var named = new ReadOptions(List.of("C", "1"), null);
        assertDistribution(
                DegreeReader.read("-", file("a b c/2 0 1/1 0 5"), named).value(), 1, 1, 5);
        var sequence = new ReadOptions(List.of(), "sequence");
        assertThat(DegreeReader.read("-", file("1 4/2 6"), sequence).value().sequence())
                .containsExactly(4, 6);
    }

    @Test
    void oneLineSaysHowDegreesWereRead() {
        assertThat(DegreeReader.read("-", file("1 0.5/2 0.25"), ReadOptions.NONE)
                        .notes())
                .singleElement()
                .asString()
                .endsWith("; the probabilities sum to 0.75 and were normalised");
        assertThat(DegreeReader.read("-", file("1 5/2 25"), ReadOptions.NONE).notes())
                .containsExactly("standard input: histogram of column 1 with the weights in column 2; degrees 1 to 2");
    }

    @Test
    void writtenDegreesReadBack() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int[] written = random.ints(3 + random.nextInt(600), 0, 2000).toArray();
            String separator = List.of("/", ",", ", ", " ", ";", "\t").get(trial % 6);
            String text = Arrays.stream(written).mapToObj(Integer::toString).collect(Collectors.joining(separator));
            assertThat(degrees(random.nextBoolean() ? text : "[" + text + "]").sequence())
                    .isEqualTo(written);
        }
    }

    @Test
    @Timeout(30)
    void aDamagedFileIsReadOrRefused() {
        Random random = new Random(2);
        String noise = "/,;\t \"[](){}#%.-e01x";
        for (int trial = 0; trial < 3000; trial++) {
            List<String> kind = List.of(HISTOGRAMS, SEQUENCES, TABLES).get(trial % 3);
            StringBuilder text = new StringBuilder(kind.get(random.nextInt(kind.size())));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(9), "" + noise.charAt(random.nextInt(noise.length())));
            }
            try {
                if (random.nextBoolean()) {
                    degrees(text.toString());
                } else {
                    TableReader.read("-", file(text.toString()));
                }
            } catch (InputException e) {
                assertThat(e.getMessage()).doesNotContain("\n");
            }
        }
    }
}
