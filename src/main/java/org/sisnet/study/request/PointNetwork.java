package org.sisnet.study.request;

import java.util.function.Supplier;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.theory.internal.core.Network;

/** A point's network, as a theory sees it. Points that have the same network share what is made from it. */
record PointNetwork(Point point) implements Network {
    @Override
    public DegreeDistribution degrees() {
        return point.degrees();
    }

    @Override
    public Graph graph() {
        return point.firstGraph();
    }

    @Override
    public int kmax() {
        return point.network().kmax(point);
    }

    @Override
    public Size size() {
        GraphSource source = GraphSource.of(point);
        return new Size(source.nodes(), source.edges(), source.drawn(), source.bytes());
    }

    @Override
    public boolean isByDegrees() {
        return point.network().isByDegrees();
    }

    @Override
    public <T> T shared(Object name, Class<T> type, Supplier<? extends T> maker) {
        return point.sharedGraph(name, type, maker);
    }
}
