package org.sisnet.theory.internal.core;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;

/** A network that a caller of the library has built. It keeps its shared values for as long as it lives. */
public final class GivenNetwork implements Network {
    private final @Nullable Graph graph;
    private final Supplier<DegreeDistribution> degrees;
    private final Map<Object, Object> values = new HashMap<>();

    /** A network of which only the degrees are known. */
    public GivenNetwork(DegreeDistribution degrees) {
        this.graph = null;
        this.degrees = () -> degrees;
    }

    /** A graph. */
    public GivenNetwork(Graph graph) {
        this.graph = graph;
        this.degrees = () -> shared("degrees", DegreeDistribution.class, graph::degreeDistribution);
    }

    @Override
    public DegreeDistribution degrees() {
        return degrees.get();
    }

    @Override
    public Graph graph() {
        return Objects.requireNonNull(graph, "this network has only degrees");
    }

    @Override
    public int kmax() {
        return degrees().kmax();
    }

    @Override
    public Size size() {
        return new Size(graph().nodes(), graph().edges(), false, 0);
    }

    @Override
    public boolean isByDegrees() {
        return graph == null;
    }

    @Override
    public synchronized <T> T shared(Object name, Class<T> type, Supplier<? extends T> maker) {
        // A maker may ask for another shared value, which computeIfAbsent does not allow.
        Object value = values.get(name);
        if (value == null) {
            value = maker.get();
            values.put(name, value);
        }
        return type.cast(value);
    }
}
