package org.sisnet.theory.general.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.network.Graph;
import org.sisnet.theory.internal.core.Setting;

/** QMF and PQMF as they are printed, with every pair of states. They share no code with the solvers that they check. */
final class PlainEquations implements OrdinaryDifferentialEquation {
    private final Graph graph;
    private final ContagionModel model;
    private final int s;
    private final double[] strengths;
    private final boolean pairs;
    private final List<Arc> arcs = new ArrayList<>();
    private ODEState now;

    /** Arcs 2e and 2e + 1 are the two directions of an edge. */
    private record Arc(int tail, int head, double weight) {}

    PlainEquations(Setting setting, LinearModelTheory theory) {
        graph = setting.network().graph();
        model = setting.model();
        s = model.states().size();
        strengths =
                IntStream.range(0, graph.nodes()).mapToDouble(graph::strength).toArray();
        pairs = theory == LinearModelTheory.PQMF;
        for (int i = 0; i < graph.nodes(); i++) {
            for (int arc = graph.firstArc(i); arc < graph.firstArc(i + 1); arc++) {
                if (i < graph.head(arc)) {
                    arcs.add(new Arc(i, graph.head(arc), graph.weight(arc)));
                    arcs.add(new Arc(graph.head(arc), i, graph.weight(arc)));
                }
            }
        }
        double[] y = new double[getDimension()];
        for (int at = 0; at < graph.nodes() * s; at++) {
            y[at] = setting.start().chance(at / s, at % s);
        }
        for (int e = 0; pairs && e < arcs.size(); e++) {
            for (int ab = 0; ab < s * s; ab++) {
                y[pair(e, ab / s, ab % s)] = y[arcs.get(e).tail * s + ab / s] * y[arcs.get(e).head * s + ab % s];
            }
        }
        now = new ODEState(0, y);
    }

    /** The probabilities at a later time, at {@code node * states + state}. */
    double[] at(double time) {
        now = new DormandPrince853Integrator(1e-14, 0.5, 1e-16, 1e-11).integrate(this, now, time);
        return Arrays.copyOf(now.getPrimaryState(), graph.nodes() * s);
    }

    /** The same by fixed steps, which follow a seed of any size equally well. */
    double[] roughlyAt(double time, double step) {
        now = new ClassicalRungeKuttaIntegrator(step).integrate(this, now, time);
        return Arrays.copyOf(now.getPrimaryState(), graph.nodes() * s);
    }

    private int pair(int arc, int a, int b) {
        return graph.nodes() * s + arc / 2 * s * s + (arc % 2 == 0 ? a * s + b : b * s + a);
    }

    @Override
    public int getDimension() {
        return graph.nodes() * s + (pairs ? arcs.size() / 2 * s * s : 0);
    }

    @Override
    public double[] computeDerivatives(double time, double[] y) {
        double[] change = new double[y.length];
        double[][] seen = new double[arcs.size()][s];
        for (Transition move : model.transitions()) {
            int a = move.from();
            double[][] counts = new double[graph.nodes()][s];
            for (int e = 0; e < arcs.size(); e++) {
                double sum = 0;
                for (int c = 0; c < s; c++) {
                    seen[e][c] = Math.max(0, pairs ? y[pair(e, a, c)] : y[arcs.get(e).head * s + c]);
                    sum += seen[e][c];
                }
                for (int c = 0; c < s; c++) {
                    seen[e][c] = arcs.get(e).weight * (sum > 0 ? seen[e][c] / sum : 1.0 / s);
                    counts[arcs.get(e).tail][c] += seen[e][c];
                }
            }
            for (int i = 0; i < graph.nodes(); i++) {
                shift(change, i * s + a, i * s + move.to(), y, move.rate().of(strengths[i], counts[i]));
            }
            double[] m = new double[s];
            for (int e = 0; pairs && e < arcs.size(); e++) {
                Arc arc = arcs.get(e);
                for (int b = 0; b < s; b++) {
                    for (int c = 0; c < s; c++) {
                        m[c] = counts[arc.tail][c] - seen[e][c] + (c == b ? arc.weight : 0);
                    }
                    shift(
                            change,
                            pair(e, a, b),
                            pair(e, move.to(), b),
                            y,
                            move.rate().of(strengths[arc.tail], m));
                }
            }
        }
        return change;
    }

    private static void shift(double[] change, int from, int to, double[] y, double rate) {
        change[from] -= rate * y[from];
        change[to] += rate * y[from];
    }
}
