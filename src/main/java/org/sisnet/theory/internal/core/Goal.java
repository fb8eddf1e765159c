package org.sisnet.theory.internal.core;

/** What a theory can be solved for. */
public enum Goal {
    THRESHOLD,
    STATIONARY,
    TRAJECTORY
}
