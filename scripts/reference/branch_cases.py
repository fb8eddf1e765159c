"""Prints validation-data/branches.csv: equilibria with their leading eigenvalues, from dense matrices. mu is 1."""

from typing import Callable

import numpy as np
from branches import Branch
from degree_theories import Law
from models import Model, sirs


def show(command: str, where: str, column: str, value: float, rtol: float) -> None:
    print(f"{command},{where},{column},{value:.12g},{rtol:g},0,reference,0")


def nonlinear(lam: float, nu: float) -> Model:
    return Model(2, {(0, 1): lambda k, m: lam * m[1] ** nu, (1, 0): lambda k, m: 1})


def power_law(kmax: int) -> tuple[Law, str]:
    k = np.arange(2.0, kmax + 1)
    return Law(k, k**-2.5 / (k**-2.5).sum()), f"--degrees powerlaw --gamma 2.5 --kmin 2 --kmax {kmax}"


def branch(kmax: int, models: Callable[[float], Model], omega: float, method: str, lam: float) -> tuple[Branch, str]:
    law, network = power_law(kmax)
    return Branch(law, models, omega, method, lam), f"{network} --omega {omega} --method {method}"


def equilibrium(followed: Branch, options: str, rho: float, where: str) -> None:
    found = followed.at(rho)
    command = f"equilibria {options} --lambda {found.parameter:.14g}"
    show(command, where, "rho", rho, 1e-8)
    show(command, where, "growth_rate", found.leading.real, 1e-6)
    if found.leading.imag:
        show(command, where, "frequency", abs(found.leading.imag), 1e-6)


if __name__ == "__main__":
    print("command,where,column,expected,rtol,atol,source,se")
    for method, omega in (("hmf", 0), ("rna", 0), ("ame", 0), ("ame", 0.5)):
        followed, options = branch(8, lambda lam: nonlinear(lam, 2), omega, method, 0.5)
        options += " --model nonlinear --set nu=2"
        equilibrium(followed, options, 0.5, "branch=3")
        show(f"bifurcations {options}", "kind=fold", "lambda", followed.fold(0.04, 0.5).parameter, 1e-6)
        equilibrium(followed, options, 0.02, "branch=2")
    for method, omega in (("rna", 0), ("ame", 0), ("ame", 0.3)):
        followed, options = branch(5, lambda lam: sirs(lam, 0.2), omega, method, 3)
        equilibrium(followed, options + " --model sirs --set alpha=0.2", 0.07, "branch=2")
