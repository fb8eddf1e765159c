package org.sisnet.theory.internal.core;

import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;

/** A contagion model whose parameters are all fixed, apart from the infection rate. */
@FunctionalInterface
public interface ModelFamily {
    /** SIS with the recovery rate 1. */
    ModelFamily SIS = lambda -> ContagionModel.of("S", "I")
            .with("S", "I", Rate.perNeighbour(1, lambda))
            .with("I", "S", Rate.constant(1));

    /** The model at an infection rate. */
    ContagionModel at(double lambda);
}
