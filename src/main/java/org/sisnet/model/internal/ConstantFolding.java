package org.sisnet.model.internal;

import org.sisnet.model.internal.Expression.Constant;
import org.sisnet.model.internal.Expression.Operation;

/**
 * Simplifies an expression by computing its constant parts in advance. It never reorders arithmetic, so a rate has the
 * same rounding as it would have as written.
 */
final class ConstantFolding {
    private ConstantFolding() {}

    static Expression of(Operator operator, Expression left, Expression right) {
        if (left instanceof Constant x && right instanceof Constant y) {
            return new Constant(operator.apply(x.value(), y.value()));
        }
        Expression whole = new Operation(operator, left, right);
        return switch (operator) {
            case ADD -> is(left, 0) ? right : is(right, 0) ? left : whole;
            case SUBTRACT -> left.equals(right) && isDefined(left) ? new Constant(0) : is(right, 0) ? left : whole;
            case MULTIPLY -> {
                if ((is(left, 0) || is(right, 0)) && isDefined(whole)) {
                    yield new Constant(0);
                }
                yield is(left, 1) ? right : is(right, 1) ? left : whole;
            }
            case DIVIDE -> is(right, 1) ? left : whole;
            case POWER -> is(right, 0) ? new Constant(1) : is(right, 1) ? left : whole;
            default -> whole;
        };
    }

    private static boolean is(Expression expression, double value) {
        return expression instanceof Constant constant && constant.value() == value;
    }

    /** Whether an expression is finite for every node, apart from overflow. Only then is 0 times it sure to be 0. */
    private static boolean isDefined(Expression expression) {
        if (expression instanceof Operation operation) {
            return switch (operation.operator()) {
                case DIVIDE, LOG, SQRT -> false;
                case POWER ->
                    operation.left() instanceof Expression.Count
                            && operation.right() instanceof Constant exponent
                            && exponent.value() > 0;
                default -> isDefined(operation.left()) && isDefined(operation.right());
            };
        }
        return expression instanceof Constant constant
                ? Double.isFinite(constant.value())
                : !(expression instanceof Expression.Choice);
    }
}
