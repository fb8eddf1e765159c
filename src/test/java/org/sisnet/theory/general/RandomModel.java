package org.sisnet.theory.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.ModelText;
import org.sisnet.network.DegreeDistribution;

/** A small model, law, rewiring rate and start, drawn from a seed. The first state, S, is infected by neighbours in I. */
public record RandomModel(String text, DegreeDistribution law, double omega, double[] start) {
    private static final String[] INFECTIONS = {"I", "I", "I", "I^2", "sqrt(I)", "I / max(k, 1) * 3", "I / (1 + I)"};
    private static final String[] READINGS = {"X", "X", "(1 + X)", "X^2 / 2", "(X >= 2)", "exp(-X)", "k / 2", "(k > 2)"
    };

    public static RandomModel draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> states = List.of(
                        List.of("S", "I"), List.of("S", "I", "R"), List.of("S", "I", "R"), List.of("S", "E", "I", "R"))
                .get(random.nextInt(4));
        int n = states.size();
        List<String> lines = new ArrayList<>();
        lines.add("S -> " + states.get(1) + " : lambda * " + INFECTIONS[random.nextInt(INFECTIONS.length)]);
        for (int a = 1; a < n; a++) {
            if (a < n - 1 || random.nextInt(3) > 0 || n == 2) {
                lines.add(states.get(a) + " -> " + states.get((a + 1) % n) + " : " + size(random));
            }
        }
        for (int extra = random.nextInt(3); extra > 0; extra--) {
            int from = random.nextInt(n);
            String reading = READINGS[random.nextInt(READINGS.length)].replace("X", states.get(random.nextInt(n)));
            lines.add(states.get(from) + " -> " + states.get((from + 1 + random.nextInt(n - 1)) % n) + " : "
                    + size(random) / 2 + " * " + reading);
        }
        int[] degrees = {random.nextInt(3), n == 4 ? 3 : 3 + random.nextInt(7 - n)};
        double[] start = new double[n];
        start[states.indexOf("I")] = new double[] {0.001, 0.05, 0.5}[random.nextInt(3)];
        start[n - 1] += random.nextInt(3) == 0 ? 0.25 : 0;
        start[0] = 1 - Arrays.stream(start).sum();
        return new RandomModel(
                String.join("\n", lines),
                DegreeDistribution.histogram(degrees, new double[] {random.nextDouble(0.01, 1), 1}),
                new double[] {0, 0, 0, 0.6, Double.POSITIVE_INFINITY}[random.nextInt(5)],
                start);
    }

    private static double size(SplittableRandom random) {
        return random.nextInt(2, 16) / 10.0;
    }

    public ContagionModel at(double lambda) {
        return ModelText.parse(text).with(Map.of("lambda", lambda));
    }

    @Override
    public String toString() {
        return text.replace('\n', ';') + " on degrees " + law.kmin() + ", " + law.kmax() + " (P " + law.probability(0)
                + ") at omega " + omega + " from " + Arrays.toString(start);
    }
}
