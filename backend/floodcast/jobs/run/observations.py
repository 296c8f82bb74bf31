"""What was seen of the flood: the water at the start, and what the result is scored against."""

from __future__ import annotations

import shutil
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.classes import FLOOD, NOT_OBSERVED
from floodcast.core.errors import InputError
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.progress import Progress
from floodcast.core.revision import made_earlier
from floodcast.hydraulics.model import Checkpoint, Levee
from floodcast.io.checkpoints import read_state
from floodcast.io.flood_maps import read_flood_map
from floodcast.io.marks import Mark, read_marks
from floodcast.io.rasters import open_raster, read_onto, write_raster
from floodcast.io.revisions import revision_of_map
from floodcast.io.terrain import stated_unit_m
from floodcast.io.vectors import polygon_mask
from floodcast.jobs import depth, detect
from floodcast.jobs.run.files import INITIAL_QUALITY, SAR_FLOOD, VALIDATION_SAR_FLOOD, state_file
from floodcast.jobs.run.site import Site, one_of
from floodcast.scenario.tables import Initial, ObservedFlood, Validation
from floodcast.verification.records import Record

_DEEPEST_M = 1000.0
_NOTABLE_POCKETS, _NOTABLE_CLIFFS = 0.25, 0.1


@dataclass
class References:
    maps: dict[str, np.ndarray] = field(default_factory=dict)  # depths or flood classes, by "extent", "depth" or "sar"
    marks: tuple[Mark, ...] = ()  # in the grid's CRS
    records: tuple[Record, ...] = ()


@dataclass(frozen=True)
class Observer:
    """Flood maps made from SAR go to `stage`, as outputs; `scratch` takes what is not kept."""

    site: Site
    stage: Path
    scratch: Path

    def initial_water(
        self, initial: Initial, levees: tuple[Levee, ...], progress: Progress
    ) -> tuple[Floats | None, Checkpoint | None]:
        """A depth map or another run's state, or neither."""
        site = self.site
        source = one_of(initial, "initial", "depth", "level", "extent", "sar_after", "state", optional=True)
        limited = one_of(initial, "initial", "area", "polygon", optional=True)
        if limited and source in ("", "state"):
            raise InputError(
                f"initial.{limited}", "there is no depth or level for it to limit", "Add one, or remove it."
            )
        if initial.state:
            return None, read_state(state_file(initial.state), site.grid, site.domain, site.warnings)
        if not source:
            return None, None
        wet = site.domain
        if limited:
            wet = wet & polygon_mask(site.shapes(initial, "initial", "polygon", "area"), site.grid)
            site.count(f"initial.{limited}", np.count_nonzero(wet))
        depth_m: float | Floats
        if initial.level is not None:
            depth_m = np.maximum(initial.level - site.bed_m.astype(float), 0)
        elif initial.depth is not None:
            depth_m = self._depths(initial.depth) if isinstance(initial.depth, Path) else initial.depth
        else:
            outline = initial.extent or self._detect(initial, "SAR at the start", SAR_FLOOD, progress.part(0, 0.7))
            depth_m = self._without_pockets(self._depth_under(outline, initial, progress.part(0.7, 1)), levees)
        depth_m = np.where(wet, np.nan_to_num(depth_m), 0).astype(np.float32)
        if not depth_m.any() and initial.depth != 0:
            site.warnings.append(f"initial.{source} wets no cell, so the run starts dry.")
        return depth_m, None

    def references(self, validation: Validation) -> References:
        """Those that are only read, which is quick."""
        site, found = self.site, References()
        if validation.extent:
            found.maps["extent"] = self._flood_map(validation.extent)
        if validation.depth:
            found.maps["depth"] = self._flood_map(validation.depth, "depth")
        if validation.marks:
            marks = read_marks(validation.marks, warnings=site.warnings)
            points = site.project([(mark.x, mark.y) for mark in marks]).tolist()
            found.marks = tuple(replace(mark, x=x, y=y) for mark, (x, y) in zip(marks, points, strict=True))
            cells = [site.grid.cell_at(x, y) for x, y in points]
            site.count("validation.marks", sum(bool(cell and site.domain[cell]) for cell in cells))
        return found

    def sar_reference(self, validation: Validation, progress: Progress) -> np.ndarray:
        return self._flood_map(self._detect(validation, "SAR to check against", VALIDATION_SAR_FLOOD, progress))

    def _flood_map(self, path: Path, holds: str = "extent") -> np.ndarray:
        values, warnings = read_flood_map(path, self.site.grid, holds, self.site.progress)
        self.site.warnings += warnings
        inside = values[self.site.domain]
        if (np.isnan(inside) if holds == "depth" else inside == NOT_OBSERVED).all():
            raise InputError(path, "it observes none of the domain", "Check its CRS and its extent.")
        return values

    def _depths(self, path: Path) -> Floats:
        """Nodata counts as dry before cells are averaged, which keeps the volume at any cell size."""
        site = self.site
        with open_raster(path) as dataset:
            metres = stated_unit_m(dataset.units[0] or "")
            site.warnings += made_earlier(revision_of_map(dataset, path), path)
        if metres is None and site.dem.metres_per_unit not in (None, 1.0):
            site.warnings.append(f"{path.name} states no unit and was read as metres, though the DEM's CRS is not.")
        depth_m = read_onto(
            path, site.grid, "average", assumed_crs=site.dem.crs, missing_as=0.0, progress=site.progress
        )
        depth_m *= metres or 1.0
        known = depth_m[site.domain & ~np.isnan(depth_m)]
        if not known.size:
            raise InputError(path, "it does not overlap the domain", "Check its CRS and its extent.")
        if known.min() < -1e-3 or known.max() > _DEEPEST_M:
            cause = f"its values run from {known.min():g} to {known.max():g} m, which are not depths"
            raise InputError(path, cause, "Give depths in metres, and declare its nodata value.")
        return np.maximum(depth_m, 0, out=depth_m)

    def _detect(self, observed: ObservedFlood, subject: str, name: str, progress: Progress) -> Path:
        request = detect.DetectRequest(
            before=observed.sar_before,
            after=observed.sar_after,
            out=self.scratch / name,
            dem=self._ground(),
            area=self._ground(),
            permanent_water=observed.permanent_water,
            method=observed.sar_method,
            scale=observed.sar_scale,
            polarisation=observed.sar_polarisation,
        )
        try:
            self._note(subject, detect.JOB(request, progress).warnings)
        except InputError as error:
            if error.subject == str(request.dem):  # a scratch file, which means nothing to the user
                raise InputError("terrain.dem", error.cause, error.remedy) from error
            raise
        return Path(shutil.move(request.out, self.stage / name))

    def _depth_under(self, outline: Path, initial: Initial, progress: Progress) -> Floats:
        if not initial.extent and not (self._flood_map(outline)[self.site.domain] == FLOOD).any():
            return np.zeros(self.site.grid.shape, np.float32)
        request = depth.DepthRequest(
            extent=outline,
            dem=self._ground(),
            out=self.scratch / "depth.tif",
            permanent_water=initial.permanent_water if initial.extent else None,
            vertical_unit="m",
        )
        estimate = depth.JOB(request, progress)
        self._note("Depth from the flood outline", estimate.warnings)
        shutil.move(str(estimate.quality), self.stage / INITIAL_QUALITY)
        depth_m = read_onto(request.out, self.site.grid, "nearest")
        if not (initial.extent or initial.permanent_water):
            with IMPORT_LOCK:
                from floodcast.observation.change import apart_from_flood  # most runs need not wait for SciPy

            depth_m[apart_from_flood(self._flood_map(outline))] = 0
        return depth_m

    def _without_pockets(self, depth_m: Floats, levees: tuple[Levee, ...]) -> Floats:
        with IMPORT_LOCK:
            from scipy import ndimage

            from floodcast.observation.pockets import CLIFF_M, fill_pockets

        site, on_levee = self.site, np.zeros(self.site.grid.shape, bool)
        for levee in levees:
            on_levee[levee.faces.rows, levee.faces.columns] = True
        barred = ndimage.binary_dilation(on_levee) if levees else on_levee  # the cells on both sides of each face
        filled = fill_pockets(np.nan_to_num(depth_m), np.where(site.domain, site.bed_m, np.nan), barred)
        if filled.added_share > _NOTABLE_POCKETS:
            site.warnings.append(
                f"The flood at the start is {filled.added_share:.0%} larger than its outline, which leaves out "
                "holes and banks that lie below the water beside them. If a levee keeps any of them dry, add it."
            )
        if filled.cliff_share > _NOTABLE_CLIFFS:
            site.warnings.append(
                f"Along {filled.cliff_share:.0%} of its shoreline, the flood at the start stands over "
                f"{CLIFF_M:g} m above dry ground. It spreads there like a dam break, so speed and hazard nearby are "
                "overstated. Check whether the outline misses flood there, or the DEM a levee."
            )
        return filled.depth_m

    def _ground(self) -> Path:
        """The model's own bed as a file, so that other jobs see its grid, CRS and unit."""
        path = self.scratch / "terrain.tif"
        if not path.exists():
            write_raster(path, self.site.bed_m, self.site.grid, "Ground", "m", self.site.progress)
        return path

    def _note(self, subject: str, warnings: tuple[str, ...]) -> None:
        self.site.warnings += [f"{subject}: {warning}" for warning in warnings]


def check_pair(observed: ObservedFlood, table: str) -> None:
    if bool(observed.sar_before) != bool(observed.sar_after):
        missing = "sar_after" if observed.sar_before else "sar_before"
        raise InputError(f"{table}.{missing}", "it is missing", "Change detection needs scenes from before and after.")
