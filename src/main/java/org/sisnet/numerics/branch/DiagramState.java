package org.sisnet.numerics.branch;

import java.util.Optional;
import org.sisnet.numerics.steady.Eigenvalue;

/**
 * An equilibrium of a {@link Diagram}.
 *
 * @param piece the number of the piece that it lies on
 * @param stable empty if it is neutral, as at a bifurcation
 * @param leading the eigenvalue with the largest real part, whose imaginary part is not negative; empty if it could not be
 *     singled out
 * @param error an estimate of the relative error of the system's summary
 */
public record DiagramState(
        int piece, double[] state, Optional<Boolean> stable, Optional<Eigenvalue> leading, double error) {}
