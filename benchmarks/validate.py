"""Checks the solver against analytic solutions and surveyed floods; prints the tables and draws the plots."""

from __future__ import annotations

import argparse
import sys
import tempfile
from itertools import pairwise
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from benchmarks import agency, swashes
from benchmarks.commands import print_table, reference_folder
from floodcast.io.rasters import read_raster
from floodcast.jobs import run

EXACT, COLOURS = "#999999", {"full": "#0072B2", "inertial": "#D55E00"}
SURVEYED = [("merewether", "inertial", 0.145), ("merewether", "full", 0.145), ("malpasset", "full", 3.1)]  # RMSE, m
EA_TEST_4_PEAKS_M = (0.3251, 0.2745, 0.2275, 0.2002, 0.1800, 0.1755)  # LISFLOOD-FP's second-order solver


def analytic(images: Path) -> bool:
    folder, rows, passed = reference_folder() / "data/terrain/swashes", [], True
    figure = Figure((11, 9), layout="constrained")
    axes = dict(zip(swashes.FULL_CASES, (figure.add_subplot(5, 3, n + 1) for n in range(15)), strict=False))
    for scheme, names in (("full", swashes.FULL_CASES), ("inertial", swashes.INERTIAL_CASES)):
        for name in names:
            runs = [swashes.compare(folder, name, scheme, coarsening) for coarsening in (4, 2, 1)]
            errors, finest = [comparison.error for comparison in runs], runs[-1]
            passed &= max(errors) < 1e-5 or all(finer < coarser for coarser, finer in pairwise(errors))
            cells = ", ".join(str(comparison.model.grid.columns) for comparison in runs)
            rows.append([name, scheme, cells, *(f"{100 * error:.2f}" for error in errors)])
            middle, grid = finest.model.grid.rows // 2, finest.model.grid
            x = (np.arange(grid.columns) + 0.5) * grid.step_x
            if scheme == "full":
                axes[name].plot(x, finest.exact_m[middle], color=EXACT, linewidth=4, label="exact")
                axes[name].set_title(name, fontsize=10)
            axes[name].plot(x, finest.computed_m[middle], color=COLOURS[scheme], linewidth=1, label=scheme)
    figure.legend(*axes["macdonald_subcritical"].get_legend_handles_labels(), loc=(0.5, 0.09), frameon=False)
    figure.supxlabel("Distance (m)")
    figure.supylabel("Depth (m)")
    figure.savefig(images / "swashes.png", dpi=80)
    print_table(["Case", "Scheme", "Cells a side", "Coarse (%)", "Middle (%)", "Fine (%)"], rows)
    return passed


def real(images: Path, scratch: Path) -> bool:
    def simulated(case: str, scheme: str = "inertial") -> run.RunResult:
        scenario = reference_folder() / "cases" / f"{case}.toml"
        return run.JOB(run.RunRequest(scenario=scenario, out=scratch / f"{case}-{scheme}", scheme=scheme))

    rows, figure = [], Figure((11, 3), layout="constrained")

    def record(
        case: str, scheme: str, result: run.RunResult, measure: str, found: float, target: str, met: bool
    ) -> None:
        rows.append(
            [case, scheme, measure, f"{found:.3g}", target, f"{result.volume_error:.0e}", "yes" if met else "NO"]
        )

    axes = dict(zip(("merewether", "malpasset"), figure.subplots(1, 2, width_ratios=(1, 2.5)), strict=True))
    for case, scheme, most in SURVEYED:
        result = simulated(case, scheme)
        rmse = result.summary["scores"]["marks"]["rmse_m"]
        record(case, scheme, result, "RMSE of surveyed levels (m)", rmse, f"at most {most}", rmse <= most)
        marks = np.genfromtxt(result.marks, delimiter=",", names=True, dtype=None, encoding="utf-8-sig")
        axes[case].plot(marks["name"].astype(str), marks["error_m"], "o", color=COLOURS[scheme], label=scheme)
        axes[case].axhline(0, color=EXACT, linewidth=1)
        axes[case].set(title=case.capitalize(), xlabel="Mark", ylabel="Modelled less surveyed (m)")
    axes["merewether"].legend(frameon=False)
    figure.savefig(images / "marks.png", dpi=80)
    for scheme in COLOURS:
        result = simulated("ea-test4", scheme)
        peaks = np.array([gauge["peak_depth_m"] for gauge in result.summary["gauges"].values()])
        worst = 100 * float(np.abs(peaks / EA_TEST_4_PEAKS_M - 1).max())
        record("ea-test4", scheme, result, "Largest error of six peaks (%)", worst, "at most 2", worst <= 2)
    for case in ("stanford-rain", "fraser-rain"):
        result = simulated(case)
        peer = reference_folder() / "data/peer-results" / f"{case}-sfincs-max-depth.tif"
        ours, theirs = (read_raster(path).values > 0.1 for path in (result.max_depth, peer))
        csi = float((ours & theirs).sum() / (ours | theirs).sum())
        record(case, "inertial", result, "CSI at 0.1 m against SFINCS", csi, "at least 0.90", csi >= 0.9)
    print_table(["Case", "Scheme", "Measure", "Result", "Target", "Volume error (%)", "Met"], rows)
    return all(row[-1] == "yes" for row in rows)


def bands() -> bool:
    terrain, rows = reference_folder() / "data/terrain", []
    for test, records in (("3", agency.hump(terrain)), ("6A", agency.obstacle(terrain))):
        for score in agency.scores(terrain, test, records):
            band, met = f"{score.low:.4g} to {score.high:.4g}", "yes" if score.inside else "NO"
            rows.append([test, score.point, score.measure, f"{score.found:.4g}", band, met])
    print_table(["Test", "Point", "Measure", "Result", "Band", "Met"], rows)
    errors = agency.flume_rmse_m(terrain, records)
    print_table(["Gauge of the flume", "RMSE (m)"], [[name, f"{error:.3f}"] for name, error in errors.items()])
    return all(row[-1] == "yes" for row in rows)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--images", type=Path, default=Path("docs/images"), help="Where the plots go.")
    images = parser.parse_args().images
    with tempfile.TemporaryDirectory() as scratch:
        return 0 if all([analytic(images), real(images, Path(scratch)), bands()]) else 1


if __name__ == "__main__":
    sys.exit(main())
