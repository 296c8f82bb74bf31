"""Writes the calibrated scenario, its maps, its table of values, the summary and the report."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from floodcast import __version__
from floodcast.core.revision import REVISION_KEY, SOLVER_REVISION
from floodcast.io.atomic import CLAIMED, staged
from floodcast.io.destinations import protect_inputs
from floodcast.io.quantities import QUANTITIES
from floodcast.io.rasters import write_raster
from floodcast.io.summaries import require_own_folder
from floodcast.io.tables import write_csv
from floodcast.jobs.calibrate import CalibrateResult
from floodcast.jobs.calibrate.report import CalibrationReport
from floodcast.jobs.calibrate.scoring import score
from floodcast.jobs.calibrate.settings import TABLE, Settings, layer_name
from floodcast.jobs.run import files
from floodcast.jobs.run.preparation import Setup
from floodcast.learning.calibration.constraints import Finding
from floodcast.learning.calibration.parameters import model_with
from floodcast.learning.calibration.problem import Problem, Trial
from floodcast.learning.calibration.search import Search
from floodcast.scenario import Scenario
from floodcast.scenario.files import scenario_text
from floodcast.scenario.values import paths_in

FORMAT = 1
UNFINISHED = "best_so_far"  # a folder that outlives only a crash
_AFTER, _BEFORE, _MANNING, _PARAMETERS = "max_depth.tif", "max_depth_before.tif", "manning.tif", "parameters.csv"
_COLUMNS = ("name", "unit", "given", "fitted", "plausible_low", "plausible_high", "low", "high", "status")


class Folder:
    """The output folder, which the caller has claimed."""

    def __init__(self, out: Path, scenario: Scenario, source: Path | None) -> None:
        """Refuses one in which an output would replace an input, or mix with those of another job."""
        self.path = out.absolute()
        layers = [layer_name("zone", index) for index in range(len(scenario.roughness.zones))]
        layers += [layer_name("channel", index) for index in range(len(scenario.channel))]
        self._scenario_files = [files.SCENARIO, TABLE, *layers]
        maps = [_AFTER, _BEFORE, _MANNING, *map(files.agreement_file, ("extent", "depth", "sar"))]
        self._names = {*self._scenario_files, *maps, _PARAMETERS, files.REPORT, files.SUMMARY}
        targets = [*(out / name for name in self._names), *(out / UNFINISHED / name for name in self._scenario_files)]
        protect_inputs(targets, [source, *(path for _, path in paths_in(scenario))])
        require_own_folder(out, _PARAMETERS)

    def keep_unfinished(self, settings: Settings, trial: Trial) -> None:
        with staged(self.path / UNFINISHED) as stage:
            write_scenario(settings, trial, stage, self.path / UNFINISHED)

    @contextmanager
    def staged(self) -> Iterator[Path]:
        """On success its files replace those of an earlier calibration."""
        with staged(self.path, CLAIMED) as stage:
            yield stage
            stale = (files.listed(self.path) & self._names) - {path.name for path in stage.iterdir()}
        for path in [
            *(self.path / name for name in stale),
            *(self.path / UNFINISHED / name for name in self._scenario_files),
        ]:
            with suppress(OSError):
                path.unlink()
        with suppress(OSError):
            (self.path / UNFINISHED).rmdir()


def write_scenario(settings: Settings, trial: Trial, stage: Path, home: Path) -> str:
    scenario = settings.scenario(dict(zip(settings.parameters, trial.values, strict=True)), stage, home)
    text = scenario_text(replace(scenario, validation=replace(scenario.validation, fitted=True)), home)
    (stage / files.SCENARIO).write_text(text, encoding="utf-8")
    return text


@dataclass(frozen=True)
class Calibration:
    title: str
    setup: Setup
    settings: Settings
    problem: Problem
    search: Search
    findings: list[Finding]
    warnings: list[str]

    def publish(self, folder: Folder) -> CalibrateResult:
        """Takes no cancel, since a cancelled search is published too."""
        setup, search = self.setup, self.search
        before, after = score(setup, search.before.result, "as given"), score(setup, search.best.result, "fitted")
        warnings = [*self.warnings]
        if after.marks and after.marks.outside:
            warnings.append(f"Marks outside the domain were left out: {', '.join(after.marks.outside[:20])}.")
        warnings = list(dict.fromkeys(warnings))
        misfits_m = [self.problem.misfit_m(trial) for trial in (search.before, search.best)]
        method = {"Runs of the solver": str(search.runs), "Adjoint gradients": str(search.gradients)}
        with folder.staged() as stage:
            report = CalibrationReport(
                title=self.title,
                setup=setup,
                before=before,
                after=after,
                findings=self.findings,
                history=search.history,
                warnings=warnings,
                method=method | {"Converged": "yes" if search.converged else "no"},
                scenario_text=write_scenario(self.settings, search.best, stage, folder.path),
            )
            (stage / files.REPORT).write_text(report.render(), encoding="utf-8")
            self._write_maps(stage)
            for name, comparison in after.maps.items():
                write_raster(
                    stage / files.agreement_file(name), comparison.agreement, setup.model.grid, *QUANTITIES["agreement"]
                )
            rows = list(map(_row, self.findings))
            write_csv(stage / _PARAMETERS, _COLUMNS, ([row[column] for column in _COLUMNS] for row in rows))
            summary = {
                "format": FORMAT,
                "version": __version__,
                REVISION_KEY: SOLVER_REVISION,
                "parameters": rows,
                "unconstrained": [one.parameter.name for one in self.findings if one.status != "constrained"],
                "scores_before": before.summary,
                "scores_fitted": after.summary,
                "misfit_before_m": misfits_m[0],
                "misfit_fitted_m": misfits_m[1],
                "runs": search.runs,
                "gradients": search.gradients,
                "converged": search.converged,
                "warnings": warnings,
                "files": sorted([files.SUMMARY, *(path.name for path in stage.iterdir())]),
            }
            (stage / files.SUMMARY).write_text(json.dumps(summary, indent=2, allow_nan=False) + "\n", encoding="utf-8")
        out = folder.path
        return CalibrateResult(
            max_depth=out / _AFTER,
            max_depth_before=out / _BEFORE,
            manning=out / _MANNING,
            agreement=tuple(out / files.agreement_file(name) for name in after.maps),
            scenario_file=out / files.SCENARIO,
            parameters=out / _PARAMETERS,
            summary_file=out / files.SUMMARY,
            report=out / files.REPORT,
            misfit_before=misfits_m[0],
            misfit_after=misfits_m[1],
            summary=summary,
            warnings=tuple(warnings),
            caution="" if search.converged else "calibration unfinished",
        )

    def _write_maps(self, stage: Path) -> None:
        model, search = self.setup.model, self.search
        for name, trial in ((_BEFORE, search.before), (_AFTER, search.best)):
            write_raster(stage / name, trial.result.max_depth_m, model.grid, *QUANTITIES["max_depth"])
        manning = model_with(model, self.problem.parameters, search.best.values).manning
        write_raster(
            stage / _MANNING, np.where(self.setup.site.domain, manning, np.nan), model.grid, "Manning's n", "s m-1/3"
        )


def _row(finding: Finding) -> dict[str, Any]:
    parameter = finding.parameter
    plausible = [float(f"{end:.4g}") for end in finding.plausible] if finding.plausible else [None, None]
    values = (
        parameter.name,
        parameter.unit,
        parameter.given,
        finding.value,
        *plausible,
        parameter.low,
        parameter.high,
        finding.status,
    )
    return dict(zip(_COLUMNS, values, strict=True)) | {"trades_off_with": list(finding.partners)}
