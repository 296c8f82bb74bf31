"""Holds each layer against the flood map, and writes the layers, totals and report."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats, Integers
from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY
from floodcast.io.destinations import protect_inputs
from floodcast.io.features import with_attributes, write_features
from floodcast.io.population import read_population
from floodcast.io.rasters import write_raster
from floodcast.io.summaries import SUMMARY, require_own_folder, summarised
from floodcast.io.tables import write_csv
from floodcast.io.tables.table import cancellable
from floodcast.io.vectors import Shape, polygon_numbers
from floodcast.jobs.exposure import ExposureRequest, ExposureResult
from floodcast.jobs.exposure.reading import ELSEWHERE, Zones, caution_in, read_features, read_hazard, read_zones
from floodcast.risk.exposure import Exposed, Hazard, Totals, expose_buildings, expose_map, expose_roads
from floodcast.risk.exposure_report import NO_ZONE, QUANTITIES, render_exposure_report

TOTALS, PEOPLE, REPORT = "totals.csv", "exposed_people.tif", "report.html"
_INPUTS = ("depth", "probability", "buildings", "roads", "population", "zones")
_LAYERS = [
    f"exposed_{name}.{ending}" for name in ("buildings", "roads", "zones") for ending in ("gpkg", "geojson", "csv")
]
_ALL_ZONES = "All"


def execute(request: ExposureRequest, progress: Progress) -> ExposureResult:
    out, inputs = Path(request.out), {name: path for name in _INPUTS if (path := getattr(request, name))}
    if not (request.buildings or request.roads or request.population or request.zones):
        raise InputError("buildings", "there is nothing to count", "Give buildings, roads, a population or zones.")
    protect_inputs([out / name for name in (*_LAYERS, TOTALS, PEOPLE)], inputs.values())
    require_own_folder(out, TOTALS)
    summary: dict[str, Any] = {"format": 1}
    with summarised(out, summary, r"exposed_.*", inputs.values()) as stage:
        warnings: list[str] = []
        progress.update(0, "Reading the flood map")
        hazard, description, revision = read_hazard(request, warnings, progress)
        survey = _Survey(hazard, read_zones(request, hazard.grid, warnings, progress), stage, warnings)
        if request.buildings:
            survey.buildings(request.buildings, request.beside, progress.part(0.1, 0.5))
        if request.roads:
            survey.roads(request.roads, progress.part(0.5, 0.8))
        survey.ground(request, progress.part(0.8, 0.9))
        progress.update(0.9, "Writing the results")
        survey.write_totals(progress)
        summary |= survey.summary() | {"warnings": warnings, REVISION_KEY: revision}
        named = {name: str(path) for name, path in inputs.items()}
        named |= {"The flood map holds": description} if description else {}
        named |= {"People per": request.population_per or "cell"} if request.population else {}
        title, zones = out.absolute().name, survey.zones.names
        html = render_exposure_report(title, hazard, survey.totals, zones, survey.marked, named, warnings)
        (stage / REPORT).write_text(html, encoding="utf-8")
        progress.update(1, "Done")
    layers: dict[str, Any] = {f"exposed_{name}": out / file for name, file in survey.files.items()}
    reached = summary["flooded" if hazard.is_depth else "expected"]
    return ExposureResult(
        **layers,
        totals=out / TOTALS,
        summary_file=out / SUMMARY,
        report=out / REPORT,
        flooded_buildings=reached.get("buildings"),
        flooded_roads=reached.get("roads_km"),
        flooded_people=reached.get("people"),
        summary=summary,
        warnings=tuple(warnings),
        caution=caution_in(description, revision),
    )


class _Survey:
    def __init__(self, hazard: Hazard, zones: Zones, stage: Path, warnings: list[str]) -> None:
        self._hazard, self.zones, self._stage, self._warnings = hazard, zones, stage, warnings
        self.totals: dict[str, Totals] = {}
        self.marked: dict[str, Integers] = {}
        self.files: dict[str, str] = {}

    def buildings(self, path: Path, beside: bool, progress: Progress) -> None:
        progress.update(0, "Reading the buildings")
        hazard = self._hazard
        features = read_features(path, hazard.grid, ("polygon", "point"), self._warnings, progress)
        exposed, spared = expose_buildings(features, hazard, self.zones.features, beside, progress.part(0.2, 0.5))
        if spared > exposed.totals.flooded.sum():
            self._warnings.append(
                f"{spared:,} buildings are not flooded but stand next to water. If they are raised or cut out in the "
                "terrain, set beside to count that water."
            )
        self._keep("buildings", path, features, exposed, progress)

    def roads(self, path: Path, progress: Progress) -> None:
        progress.update(0, "Reading the roads")
        features = read_features(path, self._hazard.grid, ("line",), self._warnings, progress)
        exposed = expose_roads(features, self._hazard, self.zones.features, progress.part(0.2, 0.5))
        self._keep("roads", path, features, exposed, progress)

    def ground(self, request: ExposureRequest, progress: Progress) -> None:
        """People and area, by the centres of the flood map's cells."""
        hazard, features, count = self._hazard, self.zones.features, len(self.zones.names)
        owners = np.array([count, *(number for number, parts in enumerate(features) for _ in parts)], np.int32)
        zone = owners[polygon_numbers([part for parts in features for part in parts], hazard.grid)]
        if request.zones:
            self._check_zones(request.zones, zone)
        if request.population:
            progress.update(0, "Reading the population")
            people, notes = read_population(request.population, hazard.grid, request.population_per, progress)
            self._warnings += notes
            self.totals["people"] = expose_map(people, hazard, count, zone, progress)
            weights = hazard.flooded(hazard.values) if hazard.is_depth else hazard.values
            exposed = np.where(np.isnan(hazard.values), np.nan, people * weights)
            text = "People in the flood" if hazard.is_depth else "People expected in the flood"
            write_raster(self._stage / PEOPLE, exposed, hazard.grid, text, "people per cell", progress)
            self.files["people"] = PEOPLE
        self.totals["area"] = expose_map(hazard.cell_sizes_m.prod(axis=1)[:, None], hazard, count, zone, progress)

    def _check_zones(self, path: Path, zone: Integers) -> None:
        if (zone == len(self.zones.names)).all():
            raise InputError(path, "its polygons cover no cell of the flood map", ELSEWHERE)
        grid = self._hazard.grid
        west, south, east, north = grid.window(-1, -1, grid.rows + 2, grid.columns + 2).bounds
        beyond = sum(
            not all(((part.rings[0] >= (west, south)) & (part.rings[0] <= (east, north))).all() for part in parts)
            for parts in self.zones.features
        )
        if beyond:
            self._warnings.append(f"{beyond:,} of the zones reach beyond the flood map, and are counted in part.")

    def _keep(self, name: str, path: Path, features: list[list[Shape]], exposed: Exposed, progress: Progress) -> None:
        hazard, unknown = self._hazard, int(np.isnan(exposed.highest).sum())
        if unknown == len(features):
            raise InputError(path, "the flood map has no value under any of its features", ELSEWHERE)
        if unknown:
            self._warnings.append(f"The flood map says nothing of {unknown:,} of the {len(features):,} {name}.")
        self.totals[name], self.marked[name] = exposed.totals, exposed.cells
        quantity, classes = "depth_m" if hazard.is_depth else "probability", hazard.classes(exposed.highest).tolist()
        added: dict[str, Any] = {f"max_{quantity}": exposed.highest}
        added |= {f"mean_{quantity}" if key == "mean" else key: values for key, values in exposed.measures.items()}
        added["flood_class"] = [hazard.labels[rank] for rank in classes]
        added["flood_rank"] = [-1 if rank == hazard.unknown else rank for rank in classes]
        if self.zones.names:
            names = [*self.zones.names, None]
            added["zone"] = [names[zone] for zone in exposed.zone.tolist()]
        progress.update(0.5, f"Writing the {name}")
        self._write(name, features, with_attributes(features, added), progress)

    def _write(self, name: str, features: list[list[Shape]], columns: dict[str, Any], progress: Progress) -> None:
        path = self._stage / f"exposed_{name}.gpkg"
        self.files[name] = write_features(path, features, columns, self._hazard.grid.crs, progress).name
        write_csv(path.with_suffix(".csv"), columns, cancellable(zip(*columns.values(), strict=True), progress))

    def _in_units(self, pick: Any) -> dict[str, Floats]:
        return {QUANTITIES[name].column: pick(one) / QUANTITIES[name].size for name, one in self.totals.items()}

    def _reached(self) -> dict[str, dict[str, Floats]]:
        """By zone."""
        reached = {"flooded": self._in_units(lambda one: one.flooded)}
        return reached if self._hazard.is_depth else reached | {"expected": self._in_units(lambda one: one.expected)}

    def write_totals(self, progress: Progress) -> None:
        amounts, names = self._in_units(lambda one: one.amounts), self.zones.names
        groups: list[tuple[str, Sequence[int]]] = [(_ALL_ZONES, range(len(names) + 1))]
        groups += [(name, [index]) for index, name in enumerate([*names, NO_ZONE])] if names else []
        rows = (
            [name, label, *(table[zones, rank].sum() for table in amounts.values())]
            for name, zones in groups
            for rank, label in enumerate(self._hazard.labels)
        )
        write_csv(self._stage / TOTALS, ["zone", "class", *amounts], rows)
        if names:
            # What matters most comes first, where the plugin looks for what to draw.
            kinds = reversed(self._reached().items())
            columns = {f"{kind}_{name}": values[:-1] for kind, some in kinds for name, values in some.items()}
            columns |= {f"no_data_{name}": table[:-1, -1] for name, table in amounts.items()}
            columns |= {f"total_{name}": table[:-1].sum(axis=1) for name, table in amounts.items()}
            self._write("zones", self.zones.features, {"zone": names, **columns}, progress)

    def summary(self) -> dict[str, Any]:
        hazard, amounts, reached = self._hazard, self._in_units(lambda one: one.amounts), self._reached()

        def of(zones: slice) -> dict[str, Any]:
            found = {
                kind: {name: float(one[zones].sum()) for name, one in some.items()} for kind, some in reached.items()
            }
            return found | {"by_class": {name: table[zones].sum(axis=0).tolist() for name, table in amounts.items()}}

        return {
            "map": "depth" if hazard.is_depth else "probability",
            "limits": list(hazard.limits),
            "classes": hazard.labels,
            **of(slice(None)),
            "zones": {name: of(slice(index, index + 1)) for index, name in enumerate(self.zones.names)},
        }
