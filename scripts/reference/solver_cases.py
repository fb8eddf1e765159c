"""Prints validation-data/solvers.csv: SIRS by degree, and SIS, SIR and SIRS on graphs with and without weights. mu is 1."""

from pathlib import Path

import contacts
import numpy as np
from degree_theories import Law, Vector
from models import Model, Stars, seir, sir, sirs

FILES = Path(__file__).resolve().parents[2] / "validation-data" / "files"

# Every trajectory below has come to rest by this time, to far more digits than are checked.
AT_REST = 150.0


def show(command: str, column: str, value: float, source: str, rtol: float = 1e-6) -> None:
    print(f"{command},,{column},{value:.12g},{rtol:g},0,{source},0")


def adjacency(name: str) -> Vector:
    """The matrix of a file of edges, whose third column, if it has one, holds their weights."""
    weighted = name.endswith(".csv")
    edges = np.loadtxt(FILES / name, delimiter="," if weighted else None, skiprows=int(weighted))
    tails, heads = edges[:, :2].astype(int).T
    a = np.zeros((max(tails.max(), heads.max()) + 1,) * 2)
    a[tails, heads] = edges[:, 2] if weighted else 1
    return a + a.T


def from_first_node(nodes: int, states: int) -> Vector:
    """The start in which node 0 is infected, and all the others are susceptible."""
    return np.eye(states)[[1] + [0] * (nodes - 1)]


def by_degree() -> None:
    k = np.arange(2.0, 7.0)
    law = Law(k, k**-2.5 / (k**-2.5).sum())
    network = "--degrees powerlaw --gamma 2.5 --kmin 2 --kmax 6"
    for method in ("hmf", "rna", "ame"):
        for omega in (0,) if method == "hmf" else (0, 1):
            course = Stars(law, sirs(1.5, 0.5), omega).trajectory(method, [0.99, 0.01, 0], [4.0, AT_REST])
            options = f"{network} --model sirs --set alpha=0.5 --lambda 1.5 --omega {omega} --method {method}"
            show(f"evolve {options} --t 4", "rho_I", course[0, 1], "reference")
            show(f"stationary {options}", "rho_I", course[1, 1], "reference", 1e-8)
    ended = Stars(law, seir(1.5, 2), 1).trajectory("rna", [0.99, 0, 0.01, 0], [50.0])
    options = f"{network} --model seir --set sigma=2 --lambda 1.5 --omega 1 --method rna"
    show(f"stationary {options}", "rho_R", ended[0, 3], "reference", 1e-8)
    # On a regular network HMF has S = 1/(k lambda) at rest, and the rest is shared as I : R = alpha : 1.
    options = "--degrees regular --k 4 --model sirs --set alpha=0.001 --lambda 0.2501 --method hmf"
    show(f"stationary {options}", "rho_I", (1 - 1 / (4 * 0.2501)) * 0.001 / 1.001, "closed form", 1e-8)


def on_graphs() -> None:
    sis = Model(2, {(0, 1): lambda k, m: 2 * m[1], (1, 0): lambda k, m: 1})
    loops = contacts.static(adjacency("weighted-loops.csv"))
    graph = "--graph {dir}/files/weighted-loops.csv --weights weight --lambda 2"
    for model, name, column in ((sis, "", "rho"), (sirs(2, 0.4), " --model sirs --set alpha=0.4", "rho_I")):
        start = from_first_node(6, model.states)
        for method, theory in (("qmf", contacts.qmf), ("pqmf", contacts.pqmf)):
            value = theory(loops, model, start, 2)[:, 1].mean()
            show(f"evolve {graph}{name} --infect 0 --t 2 --method {method}", column, value, "reference")
            value = theory(loops, model, start, AT_REST)[:, 1].mean()
            show(f"stationary {graph}{name} --method {method}", column, value, "reference", 1e-8)
        value = contacts.exact(loops, model, start, 2)[:, 1].mean()
        show(f"evolve {graph}{name} --infect 0 --t 2 --method sim --runs 20000", column, value, "exact Markov chain", 0)

    # PQMF is exact for SIR on a tree (Sharkey et al. 2015).
    tree = contacts.static(adjacency("weighted-tree.csv"))
    graph = "--graph {dir}/files/weighted-tree.csv --weights weight --model sir --lambda 0.7 --infect 0 --method pqmf"
    for question, time in ((f"evolve {graph} --t 2", 2.0), (f"stationary {graph}", AT_REST)):
        value = contacts.exact(tree, sir(0.7), from_first_node(6, 3), time)[:, 2].mean()
        show(question, "rho_R", value, "exact Markov chain")
    value = contacts.nonbacktracking_threshold(adjacency("karate.txt"))
    show("threshold --graph {dir}/files/karate.txt --model sir --method pqmf", "lambda_c", value, "reference", 1e-9)


if __name__ == "__main__":
    print("command,where,column,expected,rtol,atol,source,se")
    by_degree()
    on_graphs()
