"""Depth and velocity over time as UGRID NetCDF, with values on the faces of the domain's cells."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

import numpy as np

from floodcast import __version__
from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.core.errors import InputError
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.core.results import Frame
from floodcast.core.revision import REVISION_KEY, SOLVER_REVISION
from floodcast.io.formats import refuse_newer
from floodcast.io.netcdf import NETCDF_LOCK, close_netcdf, create_netcdf, open_netcdf, writing_netcdf
from floodcast.io.quantities import QUANTITIES

FORMAT = 1
FIELDS = ("depth", "velocity_x", "velocity_y")
_CHUNK = 262_144  # values compressed at once
_VELOCITY_STEP_M_S = 2.0**-10  # about 1 mm/s; a power of two leaves trailing zero bits, which compress
_FILL = -9999.0


def face_values(frame: Frame, domain: np.ndarray) -> dict[str, np.ndarray]:
    """What the mesh stores of a frame."""
    maps = (frame.depth_m, frame.velocity_east_m_s, frame.velocity_north_m_s)
    values = {name: full[domain].astype(np.float32, copy=False) for name, full in zip(FIELDS, maps, strict=True)}
    for name in FIELDS[1:]:
        values[name] /= _VELOCITY_STEP_M_S
        np.rint(values[name], out=values[name])
        values[name] *= _VELOCITY_STEP_M_S
    return values


def read_frames(path: Path, domain: Mask, times_s: Floats, remedy: str, progress: Progress) -> Iterator[Frame]:
    """The frames at these times, from the mesh of a run on this domain."""
    for time_s in times_s.tolist():
        progress.check()
        maps = np.full((len(FIELDS), *domain.shape), np.nan, np.float32)
        try:
            with NETCDF_LOCK, open_netcdf(path) as file:
                file.set_auto_mask(False)
                matching = np.flatnonzero(np.isclose(file["time"][:], time_s, rtol=1e-9, atol=1e-6))
                if not matching.size:
                    raise InputError(path, f"it has no map at {time_s:g} s", remedy)
                maps[:, domain] = [file[name][matching[0]] for name in FIELDS]
        except (OSError, RuntimeError, IndexError, ValueError) as error:
            raise InputError(
                path, f"it is missing, damaged, or not the solver's on this grid ({error})", remedy
            ) from error
        yield Frame(time_s, *maps)


def read_bed(path: Path, remedy: str) -> Floats:
    """The ground under the domain's cells, row by row."""
    try:
        with NETCDF_LOCK, open_netcdf(path) as file:
            file.set_auto_mask(False)
            return file["bed"][:]
    except (OSError, RuntimeError, IndexError, ValueError) as error:
        raise InputError(path, f"it is missing or damaged ({error})", remedy) from error


class MeshReader:
    """Reads one map at a time, so that a run that is writing waits little for the lock. Close it after use."""

    def __init__(self, path: Path, remedy: str) -> None:
        self._path, self._remedy = path, remedy
        with self._reading():
            self._file = file = open_netcdf(path)
            try:
                refuse_newer(path, file.floodcast_format, FORMAT)
                file.set_auto_mask(False)
                self.faces = len(file.dimensions["face"])
                self.fields = tuple(name for name in FIELDS if name in file.variables)
                self.times_s: Floats = file["time"][:]
                since = datetime.fromisoformat(file["time"].units.removeprefix("seconds since "))
                self.start = None if "comment" in file["time"].ncattrs() else since.replace(tzinfo=timezone.utc)
            except BaseException:
                file.close()
                raise

    def read(self, name: str, frame: int | None, faces: Integers) -> Floats:
        """A field on some faces. The bed has no frame."""
        at = () if frame is None else (frame,)
        values = np.empty(len(faces), np.float32)
        chunks = faces // _CHUNK
        for chunk in np.flatnonzero(np.bincount(chunks)):
            inside = chunks == chunk
            first, last = faces[inside].min(), faces[inside].max()
            with self._reading():
                values[inside] = self._file[name][(*at, slice(first, last + 1))][faces[inside] - first]
        return values

    def close(self) -> None:
        with NETCDF_LOCK:
            self._file.close()

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with NETCDF_LOCK:
                yield
        except (OSError, RuntimeError, LookupError, ValueError, AttributeError) as error:
            raise InputError(self._path, f"it is missing or damaged ({error})", self._remedy) from error


class MeshWriter:
    """Streams frames to a file. The mesh is complete after `finish`."""

    def __init__(
        self, path: Path, grid: Grid, bed_m: Floats, start: datetime | None, fields: Sequence[str] = FIELDS
    ) -> None:
        self._path, self._grid, self._bed_m, self._fields = path, grid, bed_m, fields
        self._faces = int(np.count_nonzero(np.isfinite(bed_m)))
        self._frames = 0
        if start and start.tzinfo:
            start = start.astimezone(timezone.utc)  # as a time with no zone is read
        self._file = create_netcdf(path)
        with writing_netcdf(self._path):
            self._file.setncatts(
                {"Conventions": "CF-1.8 UGRID-1.0", "source": f"FloodCast {__version__}", "floodcast_format": FORMAT}
            )
            for name, size in {"time": None, "face": self._faces, "corner": 4}.items():
                self._file.createDimension(name, size)
            time = self._file.createVariable("time", "f8", ("time",))
            time.standard_name = "time"
            time.units = f"seconds since {start:%Y-%m-%d %H:%M:%S}" if start else "seconds since 1970-01-01 00:00:00"
            if not start:
                time.comment = "The run has no start date: times are seconds from its start."
            for name in self._fields:
                self._face_variable(name, ("time", "face"))

    def append(self, time_s: float, values: dict[str, np.ndarray], progress: Progress) -> None:
        """Add one frame's `face_values`."""
        for name in self._fields:
            for first in range(0, self._faces, _CHUNK):
                progress.check()
                with writing_netcdf(self._path):
                    self._file[name][self._frames, first : first + _CHUNK] = values[name][first : first + _CHUNK]
        with writing_netcdf(self._path):
            self._file["time"][self._frames] = time_s
        self._frames += 1

    def finish(self, progress: Progress, revision: int = SOLVER_REVISION) -> None:
        """Write the geometry and the solver revision, and close the file."""
        grid, domain = self._grid, np.isfinite(self._bed_m)
        padded = np.pad(domain, 1)
        used = padded[:-1, :-1] | padded[:-1, 1:] | padded[1:, :-1] | padded[1:, 1:]
        numbers = np.cumsum(used, dtype=np.int32).reshape(used.shape) - 1
        with writing_netcdf(self._path):
            self._file.setncattr(REVISION_KEY, revision)
            self._declare_geometry(int(numbers[-1, -1]) + 1)
        nodes = faces = 0
        step = max(4 * _CHUNK // used.shape[1], 1)
        for row in range(0, grid.rows + 1, step):
            progress.check()
            strip = slice(row, row + step)
            rows, columns = np.nonzero(used[strip])
            nodes = self._extend(
                nodes, node_x=grid.west + columns * grid.step_x, node_y=grid.north - (rows + row) * grid.step_y
            )
            inside, upper, lower = domain[strip], numbers[:-1][strip], numbers[1:][strip]
            north_west, south_west = upper[:, :-1][inside], lower[:, :-1][inside]
            anticlockwise = np.column_stack([south_west, south_west + 1, north_west + 1, north_west])
            faces = self._extend(faces, face_nodes=anticlockwise, bed=self._bed_m[strip][inside])
        self.close()

    def close(self) -> None:
        close_netcdf(self._file)

    def _extend(self, first: int, **columns: np.ndarray) -> int:
        for name, values in columns.items():
            if len(values):
                with writing_netcdf(self._path):
                    self._file[name][first : first + len(values)] = values
        return first + len(values)

    def _declare_geometry(self, nodes: int) -> None:
        file, grid = self._file, self._grid
        file.createDimension("node", nodes)
        file.createVariable("mesh", "i4").setncatts(
            {
                "cf_role": "mesh_topology",
                "topology_dimension": np.int32(2),
                "node_coordinates": "node_x node_y",
                "face_node_connectivity": "face_nodes",
                "face_dimension": "face",
            }
        )
        unit = "m" if grid.metres_per_unit == 1 else f"{grid.metres_per_unit:.15g} m"
        for axis in "xy":
            node = self._variable(f"node_{axis}", "f8", ("node",))
            node.setncatts({"standard_name": f"projection_{axis}_coordinate", "units": unit})
        corners = self._variable("face_nodes", "i4", ("face", "corner"))
        corners.setncatts({"cf_role": "face_node_connectivity", "start_index": np.int32(0)})
        self._face_variable("bed", ("face",))
        if grid.crs:
            crs = file.createVariable("projected_coordinate_system", "i4")
            crs.setncatts({"wkt": np.bytes_(grid.crs.encode()), "crs_wkt": np.bytes_(grid.crs.encode())})
            if code := re.search(r'AUTHORITY\["EPSG","(\d+)"\]\]$', grid.crs):
                crs.setncatts({"epsg": np.int32(code[1]), "EPSG_code": f"EPSG:{code[1]}"})
            for name in ("node_x", "node_y", "bed", *self._fields):
                file[name].grid_mapping = crs.name

    def _face_variable(self, name: str, dimensions: tuple[str, ...]) -> None:
        description, unit = QUANTITIES[name]
        variable = self._variable(name, "f4", dimensions, fill_value=_FILL)
        variable.setncatts({"long_name": description, "units": unit, "mesh": "mesh", "location": "face"})

    def _variable(self, name: str, dtype: str, dimensions: tuple[str, ...], **more: Any) -> Any:
        chunks = [1 if axis == "time" else min(len(self._file.dimensions[axis]), _CHUNK) for axis in dimensions]
        variable = self._file.createVariable(name, dtype, dimensions, zlib=True, complevel=1, chunksizes=chunks, **more)
        variable.set_auto_maskandscale(False)
        # Room for one chunk: compression then happens as values arrive, not all at once on closing.
        variable.set_var_chunk_cache(size=int(np.prod(chunks)) * np.dtype(dtype).itemsize)
        return variable
