package org.sisnet.model.internal;

import java.util.function.Function;
import java.util.stream.Stream;

/** A rate as a tree. It is read with names at its leaves, and evaluated once each name has been given a meaning. */
public sealed interface Expression {
    /** The {@link #order} of any expression that is not proved to be a constant plus multiples of the counts. */
    int NONLINEAR = 2;

    /** The value for a node of degree k with these counts of neighbours. */
    double at(double k, double[] counts);

    /** Returns this expression with each name replaced by its meaning, and with its constant parts computed. */
    default Expression bind(Function<String, Expression> meaning) {
        return this;
    }

    /**
     * Says how the expression depends on the counts of neighbours, at a fixed degree: 0 for not at all, 1 for linearly,
     * and otherwise {@link #NONLINEAR}.
     */
    default int order() {
        return 0;
    }

    /** The numbers, names and variables, from left to right. */
    default Stream<Expression> leaves() {
        return Stream.of(this);
    }

    /** A number. */
    record Constant(double value) implements Expression {
        @Override
        public double at(double k, double[] counts) {
            return value;
        }
    }

    /** A name that has no meaning yet. */
    record Name(String name) implements Expression {
        @Override
        public double at(double k, double[] counts) {
            throw new IllegalStateException(name + " has no value");
        }

        @Override
        public Expression bind(Function<String, Expression> meaning) {
            return meaning.apply(name);
        }
    }

    /** The node's degree. */
    record Degree() implements Expression {
        @Override
        public double at(double k, double[] counts) {
            return k;
        }
    }

    /** The number of neighbours in a state. */
    record Count(int state) implements Expression {
        @Override
        public double at(double k, double[] counts) {
            return counts[state];
        }

        @Override
        public int order() {
            return 1;
        }
    }

    /** An operator with its operands. */
    record Operation(Operator operator, Expression left, Expression right) implements Expression {
        @Override
        public double at(double k, double[] counts) {
            return operator.apply(left.at(k, counts), right.at(k, counts));
        }

        @Override
        public Expression bind(Function<String, Expression> meaning) {
            return ConstantFolding.of(operator, left.bind(meaning), right.bind(meaning));
        }

        @Override
        public int order() {
            int x = left.order();
            int y = right.order();
            return switch (operator) {
                case ADD, SUBTRACT -> Math.max(x, y);
                case MULTIPLY -> Math.min(x + y, NONLINEAR);
                case DIVIDE -> y == 0 ? x : NONLINEAR;
                default -> x + y == 0 ? 0 : NONLINEAR;
            };
        }

        @Override
        public Stream<Expression> leaves() {
            return Stream.concat(left.leaves(), right.leaves());
        }
    }

    /** The function {@code if}. Only the branch that the condition chooses is evaluated. */
    record Choice(Expression condition, Expression then, Expression otherwise) implements Expression {
        @Override
        public double at(double k, double[] counts) {
            double test = condition.at(k, counts);
            return Double.isNaN(test) ? test : (test != 0 ? then : otherwise).at(k, counts);
        }

        @Override
        public Expression bind(Function<String, Expression> meaning) {
            Expression test = condition.bind(meaning);
            if (test instanceof Constant known) {
                return Double.isNaN(known.value()) ? known : (known.value() != 0 ? then : otherwise).bind(meaning);
            }
            return new Choice(test, then.bind(meaning), otherwise.bind(meaning));
        }

        @Override
        public int order() {
            return condition.order() == 0 ? Math.max(then.order(), otherwise.order()) : NONLINEAR;
        }

        @Override
        public Stream<Expression> leaves() {
            return Stream.concat(condition.leaves(), Stream.concat(then.leaves(), otherwise.leaves()));
        }
    }
}
