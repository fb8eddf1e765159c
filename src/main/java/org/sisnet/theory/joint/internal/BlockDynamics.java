package org.sisnet.theory.joint.internal;

import java.util.List;
import org.sisnet.numerics.ode.OdeSystem;

/** One block's equations in time. */
interface BlockDynamics extends OdeSystem {
    /** What a state says of each degree, in the block's order. */
    List<DegreeChances> read(double[] state);
}
