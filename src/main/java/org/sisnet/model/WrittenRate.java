package org.sisnet.model;

import org.sisnet.model.internal.Expression;
import org.sisnet.model.internal.Expression.Constant;
import org.sisnet.model.internal.Expression.Count;
import org.sisnet.model.internal.Expression.Operation;
import org.sisnet.model.internal.Operator;

/** A rate from a model's text, whose names have all been given their meanings. */
record WrittenRate(Expression expression) implements Rate {
    /**
     * Builds the rate of an expression. The commonest ones, a constant and a multiple of one count, get a faster form.
     */
    static Rate compile(Expression expression) {
        if (expression instanceof Constant constant) {
            return Rate.constant(constant.value());
        }
        if (expression instanceof Count count) {
            return Rate.perNeighbour(count.state(), 1);
        }
        if (expression instanceof Operation product && product.operator() == Operator.MULTIPLY) {
            if (product.left() instanceof Constant factor && product.right() instanceof Count count) {
                return Rate.perNeighbour(count.state(), factor.value());
            }
            if (product.left() instanceof Count count && product.right() instanceof Constant factor) {
                return Rate.perNeighbour(count.state(), factor.value());
            }
        }
        return new WrittenRate(expression);
    }

    @Override
    public double of(double k, double[] neighbours) {
        return expression.at(k, neighbours);
    }

    @Override
    public boolean isLinear() {
        return expression.order() < Expression.NONLINEAR;
    }

    @Override
    public boolean readsDegree() {
        return expression.leaves().anyMatch(Expression.Degree.class::isInstance);
    }

    @Override
    public boolean reads(int state) {
        return expression.leaves().anyMatch(new Count(state)::equals);
    }
}
