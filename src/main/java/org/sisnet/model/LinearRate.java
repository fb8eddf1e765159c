package org.sisnet.model;

/** A rate that is a constant plus a multiple of the number of neighbours in one state. */
record LinearRate(double constant, int state, double perNeighbour) implements Rate {
    @Override
    public double of(double k, double[] neighbours) {
        return constant + perNeighbour * neighbours[state];
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public boolean readsDegree() {
        return false;
    }

    @Override
    public boolean reads(int other) {
        return other == state && perNeighbour != 0;
    }
}
