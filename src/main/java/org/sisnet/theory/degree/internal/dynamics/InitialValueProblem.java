package org.sisnet.theory.degree.internal.dynamics;

import java.util.Optional;
import java.util.function.Supplier;
import org.sisnet.theory.internal.LinkedClasses;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/**
 * All that the differential equations of a theory are built from.
 *
 * @param setting gives the rates, and the fraction of nodes that are infected at random at t = 0
 * @param wanted the degrees to report. Each positive one is among the classes
 * @param classes the degrees that get equations. On a broad distribution, a few of them stand for all the others
 * @param finer builds the equations with more classes; empty if every degree has its own already
 */
public record InitialValueProblem(
        Setting setting, Wanted wanted, LinkedClasses classes, Optional<Supplier<Flow>> finer) {}
