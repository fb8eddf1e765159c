package org.sisnet.simulation;

/**
 * The result of a quasi-stationary run, with two measures of its systematic error. A {@link Pool} of many runs has a
 * smaller standard error than each run, so a drift or a bias that is harmless in one run can matter in their mean.
 *
 * @param sampling the run's result
 * @param drift the prevalence ρ in the first eighth of the duration, minus ρ in the rest. Its mean over the runs should
 *     agree with 0
 * @param bias an estimate of the most by which restarting extinct epidemics can have shifted ρ. It should be below the
 *     error of the pool
 */
public record PoolableSampling(Sampling sampling, Estimate drift, double bias) {}
