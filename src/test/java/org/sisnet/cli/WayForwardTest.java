package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A refusal gives the true reason, and names something that would work. */
class WayForwardTest {
    private static final String WEIGHTED = "a b 2\nb c 3\n";

    @Test
    void anUnknownNetworkListsTheBuiltInOnes() {
        Cli.run("network --graph no-such-generator --nodes 100").assertRefused("no file", "star", "lattice");
        Cli.run("threshold --graph erdos_renyi --nodes 100 --mean 3").assertRefused("Did you mean erdos-renyi?");
        Cli.run("threshold --degrees powrlaw --kmax 10").assertRefused("poisson", "Did you mean powerlaw?");
        Cli.run("threshold --graph missing.txt").assertRefused("cannot read missing.txt");
    }

    @Test
    void weightsNameTheMethodsThatTakeThem() {
        Cli.run("threshold --graph - --weights 3", WEIGHTED).assertRefused("--weights", "from qmf, pqmf");
        Cli.run("compare --graph - --weights 3 --lambda 1", WEIGHTED).assertRefused("from qmf, pqmf", "sim");
        Cli.run("stationary --graph - --weights 3 --lambda 1 --model sir", WEIGHTED)
                .assertRefused("choose --method from qmf, pqmf, sim");
        Cli.run("threshold --graph - --weights 3 --model sir", WEIGHTED).assertRefused("from qmf, pqmf");
        Cli.run("threshold --graph star --k 4 --weights 3").assertRefused("--graph star", "network file");
    }

    @Test
    void theSizeLimitNamesADegreeThatFits(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(
                folder.resolve("seirs.model"), "S -> E : lambda * I\nE -> I : 1\nI -> R : 1\nR -> S : 1");
        // Four states make 4 C(k + 4, 4) equations with all degrees up to k, and 4 C(k + 3, 3) with k alone.
        String seirs = "evolve --method ame --model " + model + " --lambda 1 --t 1 --degrees ";
        Cli poisson = Cli.run(seirs + "poisson --mean 5 --kmax 81");
        poisson.assertRefused("largest degree to 56,");
        assertThat(poisson.err()).doesNotContain("504");
        Cli.run(seirs + "regular --k 200").assertRefused("largest degree to 142,");
        // 2^k passes e^700 after k = 1009.
        Cli.run("evolve --method ame --model voter --t 1 --degrees regular --k 1200")
                .assertRefused("overflow", "largest degree to 1009,");
    }
}
