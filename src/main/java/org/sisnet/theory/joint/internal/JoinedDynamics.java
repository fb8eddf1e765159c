package org.sisnet.theory.joint.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The equations of several blocks as one system. Its unknowns are those of each block in turn. */
record JoinedDynamics(List<BlockDynamics> parts) implements BlockDynamics {
    /** Reads one block's unknowns, and writes a value for each of them. */
    private interface Work {
        void run(BlockDynamics part, double[] state, double[] result);
    }

    @Override
    public int size() {
        return parts.stream().mapToInt(BlockDynamics::size).sum();
    }

    @Override
    public void start(double[] state) {
        forEachPart(state, state, (part, own, result) -> part.start(result));
    }

    @Override
    public void rates(double[] state, double[] rates) {
        forEachPart(state, rates, BlockDynamics::rates);
    }

    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        forEachPart(state, magnitudes, BlockDynamics::magnitudes);
    }

    @Override
    public double fastestRate() {
        return parts.stream().mapToDouble(BlockDynamics::fastestRate).max().orElse(1);
    }

    @Override
    public List<DegreeChances> read(double[] state) {
        List<DegreeChances> classes = new ArrayList<>();
        forEachPart(state, new double[state.length], (part, own, _) -> classes.addAll(part.read(own)));
        return classes;
    }

    private void forEachPart(double[] state, double[] results, Work work) {
        int offset = 0;
        for (BlockDynamics part : parts) {
            double[] result = new double[part.size()];
            work.run(part, Arrays.copyOfRange(state, offset, offset + result.length), result);
            System.arraycopy(result, 0, results, offset, result.length);
            offset += result.length;
        }
    }
}
