package org.sisnet.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sisnet.InputException;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;

/**
 * Compares what a request needs with the {@link Abilities} of its methods. It is the one place that refuses a method
 * for a model, a kind of network or an option, and each refusal names the methods that would work.
 */
record AbilityCheck(Selection selection) {
    private static final double MAX_ADAPTIVE_OMEGA = 1e9;

    /**
     * Returns the chosen methods that can answer the request. One that came with {@code --method all} and cannot is
     * left out, provided that some method remains. Any other is refused.
     */
    Map<String, Solver> able(Request request, NetworkKind network) {
        if (request.has(Option.WEIGHTS) && !network.options(request).contains(Option.WEIGHTS)) {
            throw new InputException("--weights would be ignored by " + network.label()
                    + ", which has no weights; give --graph a network file, or leave it out");
        }
        Map<String, Solver> able = new LinkedHashMap<>();
        List<String> obstacles = new ArrayList<>();
        selection.solvers().forEach((method, solver) -> {
            Optional<String> obstacle = obstacle(request, method, solver);
            if (obstacle.isEmpty()) {
                able.put(method, solver);
            } else if (selection.optional().contains(method)) {
                obstacles.add(obstacle.get());
            } else {
                throw refusal(obstacle.get(), request, (name, other) -> obstacle(request, name, other));
            }
        });
        if (able.isEmpty()) {
            throw new InputException("no method takes these options together: " + String.join("; ", obstacles));
        }
        return able;
    }

    /** Refuses a method that cannot answer at one point of the grids. */
    void require(Point point, String method, Solver solver) {
        if (point.request().question().isAdaptive() && !(point.rates().omega() <= MAX_ADAPTIVE_OMEGA)) {
            throw new InputException("--omega must be at most 1e9 recovery rates when rewiring is adaptive");
        }
        if (point.request().has(Option.WEIGHTS) && point.given(Option.OMEGA) > 0) {
            throw new InputException("--omega must be 0 with --weights: rewiring does not say where a weight goes");
        }
        Optional<String> obstacle = obstacle(point, method, solver);
        if (obstacle.isEmpty()) {
            return;
        }
        if (selection.optional().contains(method)) {
            throw new InputException(obstacle.get());
        }
        throw refusal(obstacle.get(), point.request(), (name, other) -> obstacle(point, name, other));
    }

    /** Returns the reason why a method can answer no point of a request, or nothing if there is no such reason. */
    private static Optional<String> obstacle(Request request, String method, Solver solver) {
        Abilities abilities = solver.abilities(request);
        if (!abilities.models().includes(Abilities.Models.leastFor(request))) {
            return Optional.of(
                    named(method, request) + " answers " + request.question().command() + " only for --model sis");
        }
        for (Option option : request.given()) {
            if (option.shapesRows() && !abilities.options().contains(option)) {
                return Optional.of(option.flag() + " does not apply to " + named(method, request));
            }
        }
        if (request.has(Option.WEIGHTS) && !abilities.networks().contains(Abilities.NetworkFeature.WEIGHTED)) {
            return Optional.of("--weights does not apply to " + named(method, request) + ", which cannot use them");
        }
        return Optional.empty();
    }

    /**
     * Returns the reason why a method cannot answer at one point, where the rewiring rate and the model's parameters
     * are known too.
     */
    private static Optional<String> obstacle(Point point, String method, Solver solver) {
        Request request = point.request();
        Abilities abilities = solver.abilities(request);
        return obstacle(request, method, solver).or(() -> {
            if (point.given(Option.OMEGA) > 0 && !abilities.networks().contains(Abilities.NetworkFeature.REWIRED)) {
                return Optional.of("--omega must be 0 for " + named(method, request) + ", which is for static graphs");
            }
            if (abilities.models() != Abilities.Models.LINEAR) {
                return Optional.empty();
            }
            return ModelChoice.model(point).transitions().stream()
                    .filter(transition -> !transition.rate().isLinear())
                    .findFirst()
                    .map(transition ->
                            named(method, request) + " needs rates that are linear in the neighbours, and the rate of "
                                    + transition.label() + " is not");
        });
    }

    private static String named(String method, Request request) {
        return method.isEmpty() ? request.question().command() : "--method " + method;
    }

    /** Builds the error for an obstacle, and names the methods that would work. */
    private InputException refusal(
            String obstacle, Request request, BiFunction<String, Solver, Optional<String>> obstacles) {
        List<String> able = selection.known().entrySet().stream()
                .filter(method ->
                        obstacles.apply(method.getKey(), method.getValue()).isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        return new InputException(obstacle + "; "
                + (able.isEmpty()
                        ? "no method of " + request.question().command() + " takes these options"
                                + (ModelChoice.isGeneral(request) ? " with a --model other than sis" : "")
                                + ", so leave it out"
                        : "choose --method from " + String.join(", ", able)));
    }
}
