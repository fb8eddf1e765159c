"""Reference solutions for any model on a graph that may be weighted, directed or changing in time.

a[i, j] is the weight with which node j acts on node i. Contacts are a list of (duration, a), which repeats.
"""

from itertools import cycle, product
from typing import Callable, Iterator

import numpy as np
from degree_theories import Vector, integrate
from models import Model
from scipy.sparse import coo_matrix, spmatrix
from scipy.sparse.linalg import expm_multiply

Contacts = list[tuple[float, Vector]]


def static(a: Vector) -> Contacts:
    return [(np.inf, a)]


def stretches(contacts: Contacts, t: float) -> Iterator[tuple[float, Vector]]:
    for duration, a in cycle(contacts):
        if t <= 1e-12:
            return
        yield min(duration, t), a
        t -= duration


def linear_parts(model: Model) -> tuple[Vector, Vector]:
    """own[a, b], and per[a, b, c] for each neighbour in state c. The rates must not depend on the degree."""
    n = model.states
    own, per = np.zeros((n, n)), np.zeros((n, n, n))
    for pair, rate in model.transitions.items():
        own[pair] = rate(1, np.zeros(n))
        per[pair] = [rate(1, unit) - own[pair] for unit in np.eye(n)]
    return own, per


def follow(change: Callable[[Vector, Vector], Vector], y: Vector, contacts: Contacts, t: float) -> Vector:
    for duration, a in stretches(contacts, t):
        y = integrate(lambda v: change(v.reshape(y.shape), a).ravel(), y.ravel(), [duration])[0].reshape(y.shape)
    return y


def qmf(contacts: Contacts, model: Model, start: Vector, t: float) -> Vector:
    """[node, state] at t, from start[node, state]."""
    own, per = linear_parts(model)

    def change(x: Vector, a: Vector) -> Vector:
        flow = x[:, :, None] * (own + np.einsum("abc,ic->iab", per, a @ x))
        return flow.sum(1) - flow.sum(2)

    return follow(change, start, contacts, t)


def pqmf(contacts: Contacts, model: Model, start: Vector, t: float) -> Vector:
    """The same from a chain on each pair that is ever linked. Every node must have a link."""
    own, per = linear_parts(model)
    linked = sum(a + a.T for _, a in contacts) > 0
    tail, head = np.nonzero(linked)
    reverse, gather = np.lexsort((tail, head)), (tail == np.arange(len(linked))[:, None]) * 1.0

    def change(p: Vector, a: Vector) -> Vector:
        weight = a[tail, head]
        seen = weight[:, None, None] * np.clip(p / np.maximum(p.sum(2, keepdims=True), 1e-300), 0, 1)
        others = np.einsum("ie,eac->iac", gather, seen)[tail] - seen
        rates = (own + np.einsum("abc,eac->eab", per, others))[..., None] + weight[:, None, None, None] * per
        flow = rates * p[:, :, None, :]
        by_tail = flow.sum(1) - flow.sum(2)
        return by_tail + by_tail[reverse].transpose(0, 2, 1)

    p = follow(change, start[tail, :, None] * start[head, None, :], contacts, t)
    return gather @ p.sum(2) / gather.sum(1)[:, None]


def generator(a: Vector, model: Model) -> tuple[spmatrix, Vector]:
    """The Markov chain of a tiny graph, acting on columns, and its states."""
    states = list(product(range(model.states), repeat=len(a)))
    index, moves = {state: i for i, state in enumerate(states)}, []
    for state in states:
        counts = a @ np.eye(model.states)[list(state)]
        for node, ((source, target), rate) in product(range(len(a)), model.transitions.items()):
            if state[node] == source:
                value = float(rate(counts[node].sum(), counts[node]))
                moves += [(value, index[(*state[:node], target, *state[node + 1:])], index[state]), (-value, index[state], index[state])]
    values, rows, columns = zip(*moves)
    return coo_matrix((values, (rows, columns)), (len(states),) * 2).tocsc(), np.array(states)


def exact(contacts: Contacts, model: Model, start: Vector, t: float) -> Vector:
    """[node, state] at t."""
    _, states = generator(contacts[0][1], model)
    p = start[np.arange(len(start)), states].prod(1)
    for duration, a in stretches(contacts, t):
        p = expm_multiply(duration * generator(a, model)[0], p)
    return np.array([p @ (states == state) for state in range(model.states)]).T


def nonbacktracking_threshold(a: Vector) -> float:
    """PQMF's SIR threshold on an unweighted graph: lambda / (1 + lambda) is the inverse of Hashimoto's largest eigenvalue."""
    unit = np.eye(len(a))
    largest = np.linalg.eigvals(np.block([[a, unit - np.diag(a.sum(1))], [unit, 0 * unit]])).real.max()
    return float(1 / (largest - 1))
