package org.sisnet.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lambda,Rho,rho_SE,rho_K              | lambda,rho,rho_se,rho_k
            T,rho_R,rho_R_se                     | t,rho_R,rho_R_se
            method,T,t,rho,rho_S,rho_s,rho_K     | method,T,t,rho,rho_S,rho_s,rho_K
            omega,T,t,hmf,ame,hmf_error          | omega,T,t,hmf,ame,hmf_error
            """)
    void onlyAModelsNamesKeepTheirCase(String header, String names) {
        String csv = header + "\n" + header.replaceAll("[^,]+", "1") + "\n";
        String json = Arrays.stream(header.split(",", -1))
                .map(name -> '"' + name + "\": 1")
                .collect(Collectors.joining(",", "[{", "}]"));
        for (String text : new String[] {csv, json}) {
            assertThat(TableReader.read("-", new ByteArrayInputStream(text.getBytes(UTF_8)))
                            .value()
                            .names())
                    .containsExactly(names.split(",", -1));
        }
    }
}
