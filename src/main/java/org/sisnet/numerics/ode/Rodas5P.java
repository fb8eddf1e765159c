package org.sisnet.numerics.ode;

/**
 * One step of Rodas5P, an L-stable Rosenbrock method of order 5 with an error estimate and dense output of order 4
 * (Steinebach 2023, BIT Numer. Math. 63, 27). Hipparchus has no stiff integrator. Stage s solves
 *
 * <pre>(I/(hγ) − J) k_s = f(y + Σ_j A_sj k_j) + Σ_j C_sj k_j / h</pre>
 */
final class Rodas5P {
    static final int STAGES = 8;

    private static final double GAMMA = 0.21193756319429014;

    /**
     * The coefficients of stages 1 to 6. Stages 7 and 8, and the solution, each add the latest k to the previous
     * argument of f.
     */
    private static final double[][] A = {
        {},
        {3.0},
        {2.849394379747939, 0.45842242204463923},
        {-6.954028509809101, 2.489845061869568, -10.358996098473584},
        {2.8029986275628964, 0.5072464736228206, -0.3988312541770524, -0.04721187230404641},
        {-7.502846399306121, 2.561846144803919, -11.627539656261098, -0.18268767659942256, 0.030198172008377946}
    };

    private static final double[][] C = {
        {},
        {-14.155112264123755},
        {-17.97296035885952, -2.859693295451294},
        {147.12150275711716, -1.41221402718213, 71.68940251302358},
        {165.43517024871676, -0.4592823456491126, 42.90938336958603, -5.961986721573306},
        {24.854864614690072, -3.0009227002832186, 47.4931110020768, 5.5814197821558125, -0.6610691825249471},
        {
            30.91273214028599,
            -3.1208243349937974,
            77.79954646070892,
            34.28646028294783,
            -19.097331116725623,
            -28.087943162872662
        },
        {
            37.80277123390563,
            -3.2571969029072276,
            112.26918849496327,
            66.9347231244047,
            -40.06618937091002,
            -54.66780262877968,
            -9.48861652309627
        }
    };

    /**
     * The coefficients of interpolation within a step: y(t + xh) = y + x Σ_j [b_j + (1 − x)(H_0j + x H_1j + x² H_2j)]
     * k_j, where y + Σ_j b_j k_j is the solution at its end.
     */
    private static final double[][] H = {
        {
            25.948786856663858,
            -2.5579724845846235,
            10.433815404888879,
            -2.3679251022685204,
            0.524948541321073,
            1.1241088310450404,
            0.4272876194431874,
            -0.17202221070155493
        },
        {
            -9.91568850695171,
            -0.9689944594115154,
            3.0438037242978453,
            -24.495224566215796,
            20.176138334709044,
            15.98066361424651,
            -6.789040303419874,
            -6.710236069923372
        },
        {
            11.419903575922262,
            2.8879645146136994,
            72.92137995996029,
            80.12511834622643,
            -52.072871366152654,
            -59.78993625266729,
            -0.15582684282751913,
            4.883087185713722
        }
    };

    private final StiffSystem system;
    private final ShiftedJacobian jacobian;
    private final double[][] stages;
    private final double[][] weights = new double[STAGES][];
    private final double[] valueWeights = new double[STAGES];
    private final double[] slopeWeights = new double[STAGES];
    private final double[][] corrections;
    private double h;

    Rodas5P(StiffSystem system) {
        this.system = system;
        this.jacobian = system.jacobian();
        this.stages = new double[STAGES][system.size()];
        this.corrections = new double[2][system.size()];
        for (int s = 0; s < STAGES; s++) {
            weights[s] = new double[s];
        }
    }

    /** Steps the first {@code size} unknowns by h, into {@code end}. */
    void step(double[] start, int size, double h, double[] end) {
        this.h = h;
        jacobian.factor(start, size, 1 / (h * GAMMA));
        for (int s = 0; s < STAGES; s++) {
            if (s < A.length) {
                System.arraycopy(start, 0, end, 0, size);
                Vectors.addCombination(end, A[s], stages, size);
            } else {
                Vectors.add(end, 1, stages[s - 1], 0, size);
            }
            system.rates(end, stages[s]);
            for (int j = 0; j < s; j++) {
                weights[s][j] = C[s][j] / h;
            }
            Vectors.addCombination(stages[s], weights[s], stages, size);
            jacobian.solve(stages[s]);
        }
        Vectors.add(end, 1, stages[STAGES - 1], 0, size);
    }

    /** The last step's largest error estimate, relative to the magnitudes. NaN if the step broke down. */
    double error(double[] magnitudes, int size) {
        double[] errors = stages[STAGES - 1];
        double largest = 0;
        for (int i = 0; i < size; i++) {
            double error = Math.abs(errors[i]) / (magnitudes[i] + OdeSystem.LEAST_MAGNITUDE);
            if (Double.isNaN(error)) {
                return error;
            }
            if (error > largest) {
                largest = error;
            }
        }
        return largest;
    }

    /**
     * Writes the state at a fraction x of the last step.
     *
     * <p>The error estimate does not cover the interpolating polynomial, whose error in fast components can be many
     * times the tolerance. So its value p, with slope p′, is corrected by two Newton iterations on f(y) − p′ = (y −
     * p)/(hγ). They put the fast components back in equilibrium, and do not lower the order of the slow ones.
     */
    void interpolate(double[] start, int size, double x, double[] state) {
        double[] last = A[A.length - 1];
        for (int j = 0; j < STAGES; j++) {
            double b = j < last.length ? last[j] : 1;
            double bulge = H[0][j] + x * (H[1][j] + x * H[2][j]);
            valueWeights[j] = x * (b + (1 - x) * bulge);
            slopeWeights[j] = -(b + (1 - 2 * x) * bulge + x * (1 - x) * (H[1][j] + 2 * x * H[2][j])) / h;
        }
        System.arraycopy(start, 0, state, 0, size);
        Vectors.addCombination(state, valueWeights, stages, size);
        for (int iteration = 0; iteration < corrections.length; iteration++) {
            double[] correction = corrections[iteration];
            system.rates(state, correction);
            Vectors.addCombination(correction, slopeWeights, stages, size);
            for (int earlier = 0; earlier < iteration; earlier++) {
                Vectors.add(correction, -1 / (h * GAMMA), corrections[earlier], 0, size);
            }
            jacobian.solve(correction);
            Vectors.add(state, 1, correction, 0, size);
        }
    }
}
