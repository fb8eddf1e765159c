/**
 * Exact stochastic simulation of epidemics on graphs. It shares no equation with the theories, so that it can check
 * them. Supported API.
 *
 * <p>These terms are used throughout this package and its internal ones:
 *
 * <p>A graph has N nodes and M edges. A <em>stub</em> is one end of an edge, so a node of degree k has k stubs. A
 * node's <em>strength</em> is the sum of the weights of its edges. S and I stand for susceptible and infected.
 *
 * <p>λ is the infection rate along an edge, and ω is the rate at which an edge is rewired. The <em>wiring</em> says
 * which stubs are joined at present. At infinite ω the network is <em>annealed</em>: every contact is with a fresh
 * random stub. For SIS, the unit of time is the mean time to recover.
 *
 * <p>n is the number of infected nodes, ρ = ⟨n⟩/N is the prevalence, and χ = (⟨n²⟩ − ⟨n⟩²)/⟨n⟩ is the susceptibility.
 * The <em>burn-in</em> is the start of a run, which is discarded, and the <em>duration</em> is the time after it over
 * which averages are taken.
 *
 * <p><em>Work</em> is an estimate of computing time in nanoseconds, which is calculated from counts and never read from
 * a clock. The limits on a run's length are limits on its work, so a seed gives the same result on every machine.
 */
@NullMarked
package org.sisnet.simulation;

import org.jspecify.annotations.NullMarked;
