"""Times a step of the numba engine beside plain NumPy, and beside the limits of this machine."""

from __future__ import annotations

import argparse
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numba import njit
from numpy.lib.mixins import NDArrayOperatorsMixin

from benchmarks.commands import describe_machine, pin_cores, print_table, reference_folder
from benchmarks.plain_numpy import PlainSolver
from floodcast.core.progress import Progress
from floodcast.hydraulics.equations import inertial, water
from floodcast.hydraulics.equations.ops import maximum
from floodcast.hydraulics.model import Model
from floodcast.hydraulics.numba_engine.lanes import WIDTH, spread, total
from floodcast.hydraulics.simulation import simulate
from floodcast.jobs.run.preparation import prepare
from floodcast.scenario import load_scenario

# Per cell and step: bed and peak depth are read; depth, its rate, carry and both flows are read and written, as are
# speed and hazard at each survey.
BYTES = 4 * (2 + 2 * 5 + 2 * 2 / water.SURVEY_EVERY)
POWER_OPERATIONS = 15  # what x^(-7/3) compiles to


class _Counted(NDArrayOperatorsMixin):
    """Stands in for a value, and counts what the equations do to it."""

    operations = 0

    def __array_ufunc__(self, function: Any, *_: Any) -> _Counted:
        self.operations += POWER_OPERATIONS if function is np.power else 1
        return self

    __array_function__ = __array_ufunc__


def operations_per_cell() -> float:
    x = _Counted()
    water.hazard_rating(x, water.survey(x, inertial.leaving(x, x), inertial.leaving(x, x))[0])
    x.operations /= water.SURVEY_EVERY
    for _ in "xy":
        banks = *inertial.bank_step(x, x, x), *inertial.bank_step(x, x, x)
        inertial.face_discharge(x, 0.25 * (x + x + x + x), x, x, x - x, x, x, 0.5 * (x + x), *banks, 1.0, 1.0, 1.0)
    inertial.emptying_rate(x, water.drain_rate(x, x, x, x, 1.0, 1.0))
    west, east, north, south = (water.limited(x, x, x) for _ in range(4))
    water.add_exactly(x, x, ((west - east) * x + (north - south) * x + x) * x)
    return x.operations


@njit(nogil=True)
def _arithmetic(rounds: int, factor: float) -> float:
    """Independent chains of single operations, half multiplications and half not, as in the kernel."""
    a, b, c, d = spread(1.0), spread(2.0), spread(3.0), spread(4.0)
    e, f, g, h = spread(5.0), spread(6.0), spread(7.0), spread(8.0)
    for _ in range(rounds):
        a, b, c, d = a * factor, b * factor, c * factor, d * factor
        e, f, g, h = e + factor, f + factor, g + factor, h + factor
    return total(maximum(a + b + c + d, e + f + g + h))


def _best_seconds(work: Callable[[int], Any], threads: int) -> float:
    seconds = []
    with ThreadPoolExecutor(threads) as pool:
        for _ in range(5):
            began = time.perf_counter()
            list(pool.map(work, range(threads)))
            seconds.append(time.perf_counter() - began)
    return min(seconds)


def machine_limits(threads: int) -> tuple[float, float]:
    """Float32 operations, and bytes read or written in main memory, per second."""
    rounds, blocks = 50_000_000, np.ones((threads, 2**26), np.float32)
    operations = threads * rounds * 8 * WIDTH / _best_seconds(lambda _: _arithmetic(rounds, 1.0), threads)
    return operations, 2 * blocks.nbytes / _best_seconds(lambda i: np.negative(blocks[i], out=blocks[i]), threads)


def _step_seconds(model: Model, repeats: int = 3, **options: Any) -> float:
    return min(result.solver_seconds / result.steps for result in (simulate(model, **options) for _ in range(repeats)))


def _plain_step_seconds(model: Model) -> float:
    wet = np.nan_to_num(simulate(replace(model, duration_s=600)).final_depth_m)
    bed = (model.bed_m - np.nanmin(model.bed_m)).astype(np.float32)
    solver = PlainSolver(bed, np.full_like(bed, 0.035), wet, *model.grid.cell_size_m)
    return _best_seconds(lambda _: [solver.step(0.5, 1e-5) for _ in range(10)], 1) / 10


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scratch", type=Path, default=Path("build"))
    scratch, cores = parser.parse_args().scratch, pin_cores(None)
    scratch.mkdir(exist_ok=True)
    print(describe_machine(cores), end="\n\n")
    operations, (most_operations, most_bytes), rows = operations_per_cell(), machine_limits(cores), []
    for case in ("stanford-rain", "fraser-rain"):
        model = prepare(load_scenario(reference_folder() / "cases" / f"{case}.toml"), scratch, Progress()).model
        cells, short = int(np.isfinite(model.bed_m).sum()), replace(model, duration_s=300)
        one, team = (_step_seconds(model, threads=threads) for threads in (1, cores))
        plain, torch = _plain_step_seconds(model), _step_seconds(short, 1, engine="torch")
        full = _step_seconds(replace(short, scheme="full"))
        times = [f"{1e3 * seconds:.3g}" for seconds in (plain, torch, one, team, full)]
        shares = [f"{operations * cells / team / most_operations:.0%}", f"{BYTES * cells / team / most_bytes:.0%}"]
        rows.append([case, *times, f"{plain / team:.0f}", f"{1e9 * team / cells:.2f}", *shares])
    steps = ["NumPy (ms)", "torch (ms)", "numba, 1 thread (ms)", "numba (ms)", "numba, full scheme (ms)"]
    print_table(["Case", *steps, "NumPy / numba", "ns a cell", "Of arithmetic limit", "Of memory limit"], rows)
    print(f"A cell's step is {operations:.0f} operations and {BYTES:.0f} bytes.")
    print(f"The machine does {most_operations / 1e9:.0f} G operations and {most_bytes / 1e9:.0f} GB a second.")


if __name__ == "__main__":
    main()
