package org.sisnet.theory.graph;

import org.sisnet.theory.EpidemicThreshold;

/**
 * The threshold of a quenched theory.
 *
 * @param lambda the infection rate λ_c above which an epidemic persists; infinite if no rate sustains one
 * @param ipr the inverse participation ratio Σv_i⁴ of the unit eigenvector v, which is about 1/m if the epidemic starts
 *     on m nodes; NaN if λ_c is infinite
 * @param components how many connected components have this threshold. If several do, the eigenvector is not unique,
 *     and {@code ipr} is that of the component with the lowest node
 */
public record GraphThreshold(double lambda, double ipr, int components) implements EpidemicThreshold {}
