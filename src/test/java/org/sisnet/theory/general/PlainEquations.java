package org.sisnet.theory.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.util.CombinatoricsUtils;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.network.DegreeDistribution;

/**
 * The master equations written down as they stand, for tiny laws. They share no code with the solvers. RNA and HMF are
 * found from them, by spreading each class over its stars as those theories assume, and summing the changes up again.
 */
final class PlainEquations implements OrdinaryDifferentialEquation {
    enum Closure {
        HMF,
        RNA,
        AME
    }

    private record Star(int degreeClass, int k, double[] m, double orderings) {}

    private final Closure closure;
    private final DegreeDistribution law;
    private final List<Transition> transitions;
    private final double omega;
    private final int n;
    private final List<Star> stars = new ArrayList<>();
    private final double[][] rates;
    private final int[][][] moved;

    PlainEquations(Closure closure, DegreeDistribution law, ContagionModel model, double omega) {
        this.closure = Double.isInfinite(omega) ? Closure.HMF : closure;
        this.law = law;
        this.omega = this.closure == Closure.HMF ? 0 : omega;
        transitions = model.transitions();
        n = model.states().size();
        for (int d = 0; d < law.classes(); d++) {
            list(d, new double[n], 0, law.degree(d));
        }
        rates = stars.stream()
                .map(star -> transitions.stream()
                        .mapToDouble(one -> one.rateAt(star.k, star.m))
                        .toArray())
                .toArray(double[][]::new);
        List<String> names = stars.stream().map(star -> Arrays.toString(star.m)).toList();
        moved = new int[stars.size()][n][n];
        for (int s = 0; s < stars.size(); s++) {
            for (int pair = 0; pair < n * n; pair++) {
                double[] m = stars.get(s).m.clone();
                m[pair / n]--;
                m[pair % n]++;
                moved[s][pair / n][pair % n] = names.indexOf(Arrays.toString(m));
            }
        }
    }

    private void list(int d, double[] m, int state, int left) {
        if (state == n - 1) {
            m[state] = left;
            double orderings = CombinatoricsUtils.factorialDouble(law.degree(d));
            for (double count : m) {
                orderings /= CombinatoricsUtils.factorialDouble((int) count);
            }
            stars.add(new Star(d, law.degree(d), m.clone(), orderings));
            return;
        }
        for (int count = 0; count <= left; count++) {
            m[state] = count;
            list(d, m, state + 1, left - count);
        }
    }

    /** The fraction in each state at each of some ascending times. Errors below {@code floor} are not controlled. */
    double[][] fractions(double[] start, double floor, double... times) {
        double[] x = new double[stars.size() * n];
        Arrays.setAll(
                x, i -> law.probability(stars.get(i / n).degreeClass) * start[i % n] * chance(stars.get(i / n), start));
        ODEState state = new ODEState(0, project(x));
        double[][] fractions = new double[times.length][n];
        for (int i = 0; i < times.length; i++) {
            state = new DormandPrince853Integrator(1e-12, 10, floor, 1e-11).integrate(this, state, times[i]);
            double[] spread = spread(state.getPrimaryState());
            for (int j = 0; j < spread.length; j++) {
                fractions[i][j % n] += spread[j];
            }
        }
        return fractions;
    }

    @Override
    public int getDimension() {
        return closure == Closure.AME ? stars.size() * n : law.classes() * n * (n + 1);
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
        return project(change(spread(y)));
    }

    /** For each class and state: the nodes, and then their edges to each state. */
    private double[] project(double[] x) {
        if (closure == Closure.AME) {
            return x;
        }
        double[] y = new double[getDimension()];
        for (int i = 0; i < x.length; i++) {
            Star star = stars.get(i / n);
            int at = (star.degreeClass * n + i % n) * (n + 1);
            y[at] += x[i];
            for (int c = 0; c < n && closure == Closure.RNA; c++) {
                y[at + 1 + c] += star.m[c] * x[i];
            }
        }
        return y;
    }

    private double[] spread(double[] y) {
        if (closure == Closure.AME) {
            return y;
        }
        double[][] chances = new double[law.classes() * n][n];
        for (int group = 0; group < chances.length; group++) {
            double[] q = chances[group];
            for (int c = 0; c < n; c++) {
                q[c] = Math.max(0, y[group * (n + 1) + 1 + c]);
                for (int d = 0; d < law.classes() && closure == Closure.HMF; d++) {
                    q[c] += law.degree(d) * y[(d * n + c) * (n + 1)];
                }
            }
            double sum = Arrays.stream(q).sum();
            Arrays.setAll(q, c -> sum > 0 ? q[c] / sum : 1.0 / n);
        }
        double[] x = new double[stars.size() * n];
        for (int i = 0; i < x.length; i++) {
            int group = stars.get(i / n).degreeClass * n + i % n;
            x[i] = y[group * (n + 1)] * chance(stars.get(i / n), chances[group]);
        }
        return x;
    }

    private double chance(Star star, double[] q) {
        double chance = star.orderings;
        for (int c = 0; c < n; c++) {
            for (int j = 0; j < star.m[c]; j++) {
                chance *= q[c];
            }
        }
        return chance;
    }

    private double[] change(double[] x) {
        double[] change = new double[x.length];
        double[] ends = new double[n];
        double[][] edges = new double[n][n];
        double[][][] flows = new double[n][n][n];
        for (int s = 0; s < stars.size(); s++) {
            double[] m = stars.get(s).m;
            for (int t = 0; t < transitions.size(); t++) {
                int b = transitions.get(t).from();
                int c = transitions.get(t).to();
                change[s * n + b] -= rates[s][t] * x[s * n + b];
                change[s * n + c] += rates[s][t] * x[s * n + b];
                for (int a = 0; a < n; a++) {
                    flows[a][b][c] += m[a] * rates[s][t] * Math.abs(x[s * n + b]);
                }
            }
            for (int b = 0; b < n; b++) {
                ends[b] += stars.get(s).k * x[s * n + b] / law.mean();
                for (int a = 0; a < n; a++) {
                    edges[a][b] += m[a] * Math.abs(x[s * n + b]);
                }
            }
        }
        for (int triple = 0; triple < n * n * n && closure != Closure.HMF; triple++) {
            int a = triple / n / n;
            int b = triple / n % n;
            int c = triple % n;
            double beta = (edges[a][b] > 0 ? flows[a][b][c] / edges[a][b] : 0) + omega * ends[c];
            for (int s = 0; s < stars.size() && b != c && beta != 0; s++) {
                if (moved[s][b][c] >= 0) {
                    double flow = beta * stars.get(s).m[b] * x[s * n + a];
                    change[s * n + a] -= flow;
                    change[moved[s][b][c] * n + a] += flow;
                }
            }
        }
        return change;
    }
}
