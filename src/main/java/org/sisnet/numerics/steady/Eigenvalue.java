package org.sisnet.numerics.steady;

/**
 * An eigenvalue of a Jacobian.
 *
 * @param real the rate at which its mode grows
 * @param imaginary the angular frequency of its mode
 */
public record Eigenvalue(double real, double imaginary) {
    public double modulus() {
        return StrictMath.hypot(real, imaginary);
    }

    public double distance(Eigenvalue other) {
        return StrictMath.hypot(real - other.real, imaginary - other.imaginary);
    }
}
