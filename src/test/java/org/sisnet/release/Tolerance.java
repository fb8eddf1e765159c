package org.sisnet.release;

import java.util.Map;

/**
 * How far a computed value may lie from the released one. Each figure is the accuracy that the release documented, so a
 * solver may be replaced by any other that is at least as accurate.
 *
 * @param relative the share of the value by which it may differ
 * @param absolute the amount by which it may differ besides
 */
record Tolerance(double relative, double absolute) {
    private static final double ROUNDING_ERROR = 1e-12;

    /** This is for stored values that are only added up or copied. */
    static final Tolerance ROUNDING = new Tolerance(ROUNDING_ERROR, ROUNDING_ERROR);

    /** This is for closed forms, and for the thresholds and stationary states of SIS. */
    static final Tolerance ROOT = new Tolerance(1e-8, ROUNDING_ERROR);

    /** A whole trajectory keeps to ten times the relative tolerance of one step. */
    static final Tolerance TRAJECTORY = new Tolerance(1e-5, ROUNDING_ERROR);

    /** Release 1.1.0 gave the threshold of a general model to six digits. */
    private static final Tolerance MODEL_THRESHOLD = new Tolerance(1e-6, ROUNDING_ERROR);

    /** Release 1.1.0 gave the stationary fractions of a general model to six decimal places. */
    private static final Tolerance MODEL_AT_REST = new Tolerance(0, 1e-6);

    /** The manual promises only this relative accuracy for these methods. */
    private static final Map<String, Double> OF_METHOD = Map.of("memory", 1e-7, "covariance", 1e-6);

    /** The manual promises only this relative accuracy for the position of a flat maximum. */
    private static final double PEAK_POSITION = 1e-5;

    /** Returns the tolerance of what a command computes. */
    static Tolerance of(String command) {
        boolean general = command.matches(".* --model (?!sis( |$)).*");
        if (command.startsWith("table ")) {
            return ROUNDING;
        } else if (general && command.matches("(stationary|compare) (?!.*--t |.*--against \\S+\\.csv).*")) {
            return MODEL_AT_REST;
        } else if (general && command.startsWith("threshold ")) {
            return MODEL_THRESHOLD;
        }
        return command.matches(".* --(t|rho0) .*") ? TRAJECTORY : ROOT;
    }

    /** Returns how far a cell may lie from its released value. */
    double around(double value, String method, String column) {
        double promised = column.equals("omega_opt") ? PEAK_POSITION : OF_METHOD.getOrDefault(method, 0.0);
        // An error between two methods is a difference of numbers near 1, and is no more accurate than they are.
        boolean isDifference = column.endsWith("_error");
        double share = equals(ROUNDING) ? relative : Math.max(relative, promised);
        return share * ((isDifference ? 1 : 0) + Math.abs(value)) + absolute;
    }
}
