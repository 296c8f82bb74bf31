"""A scenario and the folder that its outputs appear in, whichever model gives them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from floodcast.io.atomic import CLAIMED, staged
from floodcast.io.summaries import require_own_folder
from floodcast.jobs.run import RunResult, files
from floodcast.jobs.run.earlier import fitted_earlier
from floodcast.scenario import Scenario, load_scenario


class Publication:
    def __init__(self, given: Path | Scenario, out: Path, own_file: str = files.MESH) -> None:
        """Refuses inputs that are missing or would be replaced, and results among which `own_file` is not."""
        require_own_folder(out, own_file)
        self._out = out
        self.notes: list[str] = []  # from reading the file
        self.scenario = given if isinstance(given, Scenario) else load_scenario(given, self.notes)
        self.notes += fitted_earlier(self.scenario, given)
        files.check_inputs(self.scenario, out)
        source = None if isinstance(given, Scenario) else Path(given)
        self.scenario_name = files.scenario_name(out, source)
        self.title = source.stem if source and source.name != files.SCENARIO else out.absolute().name

    @contextmanager
    def staged(self) -> Iterator[Path]:
        """Where to write. On success its files replace an earlier run's. The caller has claimed the folder."""
        with staged(self._out, CLAIMED) as stage:
            yield stage
            stale = files.left_over(self.scenario, self._out, {path.name for path in stage.iterdir()})
        for path in stale:
            with suppress(OSError):
                path.unlink()

    def result(self, summary: dict[str, Any]) -> RunResult:
        written = {name: self._out / name for name in summary["files"]}
        maps: dict[str, Any] = {name: written.get(f"{name}.tif") for name in files.MAPS}
        maps |= {Path(name).stem: written.get(name) for name in files.FINE_MAPS}
        return RunResult(
            **maps,
            extent_polygons=written.get(files.OUTLINE) or written["extent.geojson"],
            mesh=written[files.MESH],
            sar_flood=written.get(files.SAR_FLOOD),
            initial_depth=written.get(files.INITIAL_DEPTH),
            initial_depth_quality=written.get(files.INITIAL_QUALITY),
            validation_sar_flood=written.get(files.VALIDATION_SAR_FLOOD),
            agreement=tuple(path for name, path in written.items() if name.startswith("agreement_")),
            gauges=written[files.GAUGES],
            discharges=written.get(files.DISCHARGES),
            marks=written.get(files.MARKS),
            final_state=written.get(files.STATE),
            scenario_file=written[self.scenario_name],
            summary_file=written[files.SUMMARY],
            report=written[files.REPORT],
            peak_depth=summary["peak_depth_m"],
            flooded_area_km2=summary["flooded_area_km2"],
            volume_error=summary["volume_error_percent"],
            **_headline_scores(summary["scores"]),
            summary=summary,
            warnings=tuple(summary["warnings"]),
        )


def _headline_scores(scores: dict[str, Any]) -> dict[str, Any]:
    """The CSI is that of the first threshold, against an outline if there is one."""
    maps = [scores[name] for name in ("extent", "sar", "depth") if name in scores]
    return {
        "csi": next(iter(maps[0]["csi"].values())) if maps else None,
        "mae_m": scores.get("depth", {}).get("mae_m"),
        "marks_rmse_m": scores.get("marks", {}).get("rmse_m"),
    }
