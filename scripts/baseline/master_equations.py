"""Times the SciPy reference on a master-equation trajectory, with P(k) ~ k^-2.5 for k = 3 to 200."""

import sys
import time
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parents[1] / "reference"))
import degree_theories as degree  # noqa: E402

start = time.perf_counter()
rho = degree.ame_trajectory(degree.power_law(2.5, 3, 200), 0.3, 0, 0.1, [20])[0]
print(f"rho,seconds\n{rho},{time.perf_counter() - start}")
