package org.sisnet.theory.general.internal.equations;

/**
 * A transition's rate F at one degree k, averaged over neighbours that are independent and have the chances q of each
 * state. The averages hold one or two of the neighbours fixed, because the others follow from these:
 *
 * <pre>E[F] = Σ_c q_c E[F | c],      E[m_c F] = k q_c E[F | c],      ∂E[F | c]/∂q_j = (k − 1) E[F | c, j]</pre>
 */
sealed interface MeanRate {
    /** Writes E[F | c] for each c: the mean if one given neighbour is in the state c. */
    void givenOne(double[] q, double[] means);

    /** Writes E[F | c, j], by c and then j. It needs k ≥ 2. */
    void givenTwo(double[] q, double[][] means);

    /** A linear rate is the mean, over the neighbours, of the corner that belongs to each neighbour's state. */
    record Linear(int k, double[] corners) implements MeanRate {
        @Override
        public void givenOne(double[] q, double[] means) {
            double others = (k - 1) * mean(q);
            double share = 1.0 / k;
            for (int c = 0; c < q.length; c++) {
                means[c] = (corners[c] + others) * share;
            }
        }

        @Override
        public void givenTwo(double[] q, double[][] means) {
            double others = (k - 2) * mean(q);
            for (int c = 0; c < q.length; c++) {
                for (int j = 0; j < q.length; j++) {
                    means[c][j] = (corners[c] + corners[j] + others) / k;
                }
            }
        }

        private double mean(double[] q) {
            double sum = 0;
            for (int c = 0; c < q.length; c++) {
                sum += q[c] * corners[c];
            }
            return sum;
        }
    }

    /**
     * Any other rate is summed over the stars of the neighbours that are not held fixed.
     *
     * @param table the rate at each star of {@code all}, which have the degree k
     * @param butOne the stars of degree k − 1
     * @param butTwo those of degree k − 2, if k ≥ 2
     * @param weights work space for the probabilities of {@code butOne}
     */
    record Listed(double[] table, Stars all, Stars butOne, Stars butTwo, double[] weights) implements MeanRate {
        @Override
        public void givenOne(double[] q, double[] means) {
            butOne.multinomial(q, weights);
            for (int c = 0; c < q.length; c++) {
                int[] whole = butOne.joinedBy(c, all);
                double sum = 0;
                for (int star = 0; star < whole.length; star++) {
                    sum += weights[star] * table[whole[star]];
                }
                means[c] = sum;
            }
        }

        @Override
        public void givenTwo(double[] q, double[][] means) {
            butTwo.multinomial(q, weights);
            for (int c = 0; c < q.length; c++) {
                int[] withFirst = butTwo.joinedBy(c, butOne);
                for (int j = 0; j <= c; j++) {
                    int[] withSecond = butOne.joinedBy(j, all);
                    double sum = 0;
                    for (int star = 0; star < withFirst.length; star++) {
                        sum += weights[star] * table[withSecond[withFirst[star]]];
                    }
                    means[c][j] = sum;
                    means[j][c] = sum;
                }
            }
        }
    }
}
