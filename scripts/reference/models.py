"""Reference solutions for any model whose rates depend on a node's degree and on how many neighbours it has in each state.

The pair and mean-field theories are computed as projections of the master equations: slow, and plainly consistent with them.
"""

from itertools import product
from typing import Callable, NamedTuple

import numpy as np
from degree_theories import Law, Vector, integrate
from scipy.special import gammaln

Rate = Callable[[Vector, Vector], "Vector | float"]  # of the degree, and of the neighbours' counts by state


class Model(NamedTuple):
    states: int
    transitions: dict[tuple[int, int], Rate]


def sir(lam: float) -> Model:
    return Model(3, {(0, 1): lambda k, m: lam * m[1], (1, 2): lambda k, m: 1})


def sirs(lam: float, alpha: float) -> Model:
    return Model(3, {**sir(lam).transitions, (2, 0): lambda k, m: alpha})


def seir(lam: float, sigma: float) -> Model:
    return Model(4, {(0, 1): lambda k, m: lam * m[2], (1, 2): lambda k, m: sigma, (2, 3): lambda k, m: 1})


class Stars:
    """x[a, star] is the fraction of all nodes that are in state a and have that star of neighbours."""

    def __init__(self, d: Law, model: Model, omega: float) -> None:
        self.d, self.n, self.omega = d, model.states, omega
        stars = [(*m, int(k) - sum(m)) for k in d.k for m in product(range(int(k) + 1), repeat=self.n - 1) if sum(m) <= k]
        self.m = np.array(stars, float).T
        self.k = self.m.sum(0)
        self.degree = np.searchsorted(d.k, self.k)
        self.by_degree = (self.degree[:, None] == np.arange(len(d.k))) * 1.0
        self.rate = np.zeros((self.n, self.n, len(stars)))
        for pair, rate in model.transitions.items():
            self.rate[pair] = rate(self.k, self.m)
        index, unit = {star: i for i, star in enumerate(stars)}, np.eye(self.n, dtype=int)
        self.moved = {(b, c): np.array([index.get(tuple(star - unit[b] + unit[c]), 0) for star in stars])
                      for b in range(self.n) for c in range(self.n) if b != c}

    def multinomial(self, nodes: Vector, neighbours: Vector) -> Vector:
        """From nodes[a, degree] and the chances neighbours[a, b, degree]."""
        ways = np.exp(gammaln(self.k + 1) - gammaln(self.m + 1).sum(0))
        return nodes[:, self.degree] * ways * (neighbours[:, :, self.degree] ** self.m).prod(1)

    def change(self, x: Vector) -> Vector:
        flow = self.rate * x[:, None]
        change = flow.sum(0) - flow.sum(1)
        ends = x @ self.k / (x @ self.k).sum()
        for (b, c), target in self.moved.items():
            beta = self.m @ flow[b, c] / np.maximum(self.m @ x[b], 1e-300) + self.omega * ends[c]
            for a, leaving in enumerate(beta[:, None] * self.m[b] * x):
                change[a] += np.bincount(target, leaving, len(target)) - leaving
        return change

    def system(self, method: str, start: list[float]) -> tuple[Callable[[Vector], Vector], Vector, int]:
        """The rates of hmf, rna or ame, their start, and how many of the unknowns are fractions of nodes."""
        n, nodes = self.n, np.outer(start, self.d.p)
        shape = (n, n, len(self.d.k))
        mixed = np.broadcast_to(np.array(start)[None, :, None], shape)

        def edges(x: Vector) -> Vector:
            return (x[:, None] * self.m) @ self.by_degree

        def hmf(y: Vector) -> Vector:
            ends = y.reshape(n, -1) @ self.d.k / self.d.mean(self.d.k)
            x = self.multinomial(y.reshape(n, -1), np.broadcast_to(ends[None, :, None], shape))
            return (self.change(x) @ self.by_degree).ravel()

        def rna(y: Vector) -> Vector:
            pairs = np.maximum(y[nodes.size:].reshape(shape), 0)
            chances = pairs / np.maximum(pairs.sum(1, keepdims=True), 1e-300)
            chances[:, 0] += pairs.sum(1) == 0
            change = self.change(self.multinomial(y[: nodes.size].reshape(n, -1), chances))
            return np.concatenate([(change @ self.by_degree).ravel(), edges(change).ravel()])

        x = self.multinomial(nodes, mixed)
        return {
            "hmf": (hmf, nodes.ravel(), nodes.size),
            "rna": (rna, np.concatenate([nodes.ravel(), edges(x).ravel()]), nodes.size),
            "ame": (lambda y: self.change(y.reshape(n, -1)).ravel(), x.ravel(), x.size),
        }[method]

    def trajectory(self, method: str, start: list[float], times: list[float]) -> Vector:
        """[time, state]."""
        rates, y, size = self.system(method, start)
        return integrate(rates, y, times)[:, :size].reshape(len(times), self.n, -1).sum(2)
