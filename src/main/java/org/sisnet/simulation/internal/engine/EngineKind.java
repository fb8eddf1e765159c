package org.sisnet.simulation.internal.engine;

/** The three algorithms that an {@link Engine} can follow. */
public enum EngineKind {
    PHANTOM,
    ACTIVE_EDGES,
    UNIFORM
}
