package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import org.sisnet.numerics.ode.ShiftedJacobian;

/**
 * Solves (σ − J)x = b, where J is the Jacobian of the coupled chains. J is Q, the chains' own rates, plus the response
 * of every chain to a change δu of the messages. Each chain is solved exactly, which removes the fast rates of hubs and
 * of short stages. What remains is a well-conditioned equation for δu alone, which GMRES solves.
 */
final class ChainJacobian implements ShiftedJacobian {
    private static final int MOST_STEPS = 600;

    private final CoupledChains chains;
    private final FrozenChains frozen;
    private final double[] messages;
    private final double[] denominators;
    private final double[] fields;
    private final double[] scales;
    private final double[] messageChanges;
    private final double[] denominatorChanges;
    private final double[] fieldChanges;
    private final double[] response;
    private double[] state = {};

    /** The relative residual at which GMRES stops. */
    double tolerance;

    /** Whether every b leaves the total of each chain's probabilities alone, as the rates do. */
    boolean keepsTotals;

    ChainJacobian(CoupledChains chains, double tolerance) {
        this.chains = chains;
        this.tolerance = tolerance;
        frozen = new FrozenChains(chains);
        messages = chains.newMessages();
        denominators = chains.newMessages();
        scales = chains.newMessages();
        messageChanges = chains.newMessages();
        denominatorChanges = chains.newMessages();
        fields = chains.newFields();
        fieldChanges = chains.newFields();
        response = new double[chains.size()];
    }

    @Override
    public void factor(double[] at, int size, double shift) {
        state = at;
        chains.messages(state, messages, denominators);
        chains.fields(messages, fields);
        frozen.prepare(fields, shift, null);
    }

    @Override
    public void solve(double[] vector) {
        solveChains(vector);
        double[] change = chains.newMessages();
        differentiateMessages(vector, change);
        setScales(change);
        for (int at = 0; at < change.length; at++) {
            change[at] /= scales[at];
        }
        boolean solved = KrylovBasis.solve(
                (direction, product) -> {
                    respond(direction);
                    differentiateMessages(response, product);
                    for (int at = 0; at < product.length; at++) {
                        product[at] = direction[at] - product[at] / scales[at];
                    }
                },
                change,
                tolerance,
                0,
                MOST_STEPS);
        respond(change);
        for (int at = 0; at < vector.length; at++) {
            vector[at] = solved ? vector[at] + response[at] : Double.NaN;
        }
    }

    /** Each change is measured against its own message, so that small messages keep their relative accuracy. */
    private void setScales(double[] change) {
        double[] largest = new double[chains.sights];
        for (int at = 0; at < scales.length; at++) {
            scales[at] = Math.abs(messages[at]) + Math.abs(change[at]);
            largest[at % largest.length] = Math.max(largest[at % largest.length], scales[at]);
        }
        Arrays.setAll(largest, v -> largest[v] > 0 ? Math.max(ChainFlow.FLOOR * largest[v], Double.MIN_NORMAL) : 1);
        for (int at = 0; at < scales.length; at++) {
            scales[at] += largest[at % largest.length];
        }
    }

    /** Writes into {@link #response} what a change of the messages, in units of their scales, does to the solution. */
    private void respond(double[] scaled) {
        for (int at = 0; at < scaled.length; at++) {
            messageChanges[at] = scaled[at] * scales[at];
        }
        chains.fields(messageChanges, fieldChanges);
        chains.change(state, fieldChanges, 0, response);
        solveChains(response);
    }

    /**
     * Solves each chain alone. Rounding leaves a change in a chain's total, which a small σ magnifies, and near a threshold
     * the stationary state magnifies it again. So that change is taken out, in proportion to the chain's probabilities.
     */
    private void solveChains(double[] vector) {
        frozen.solve(vector);
        for (int chain = 0; chain < chains.count && keepsTotals; chain++) {
            if (chains.shape(chain).keepsTotal) {
                int from = chains.offset(chain);
                int to = chains.offset(chain + 1);
                double excess = 0;
                double total = 0;
                for (int at = from; at < to; at++) {
                    excess += vector[at];
                    total += state[at];
                }
                double share = CoupledChains.quotient(excess, total);
                for (int at = from; at < to; at++) {
                    vector[at] -= share * state[at];
                }
            }
        }
    }

    /** Writes the change of the messages that a change of the state makes, to first order. */
    private void differentiateMessages(double[] change, double[] result) {
        chains.messageParts(change, result, denominatorChanges);
        for (int at = 0; at < result.length && chains.pairs; at++) {
            result[at] = CoupledChains.quotient(result[at] - messages[at] * denominatorChanges[at], denominators[at]);
        }
    }
}
