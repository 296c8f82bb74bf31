"""Writes a raster and reads it back.

GDAL writes most of a file as it closes it, and rasterio reports no failure from then: on a full disk, a truncated map
would pass for a whole one.
"""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from rasterio._err import CPLE_BaseError
from rasterio.errors import RasterioError
from rasterio.windows import Window

from floodcast.core.errors import WriteError
from floodcast.core.progress import Progress
from floodcast.io.revisions import tags_for


class Band:
    """The only band of an open raster."""

    def __init__(self, dataset: Any) -> None:
        self.dataset = dataset
        self.checksums: list[tuple[Window, int]] = []

    def describe(self, description: str, unit: str) -> None:
        self.dataset.set_band_description(1, description)
        self.dataset.set_band_unit(1, unit)
        self.dataset.update_tags(**tags_for(description))

    def write(self, values: np.ndarray, row: int, column: int = 0) -> None:
        """Each cell may be written once."""
        stored, window = np.ascontiguousarray(values, self.dataset.dtypes[0]), Window(column, row, *values.shape[::-1])
        self.dataset.write(stored, 1, window=window)
        self.checksums.append((window, zlib.crc32(stored.data)))


@contextmanager
def verified_band(path: Path, mode: str, progress: Progress | None = None, **profile: Any) -> Iterator[Band]:
    """`mode` and `profile` are those of `rasterio.open`."""
    try:
        with rasterio.open(path.absolute(), mode, **profile) as dataset:
            yield (band := Band(dataset))
        rasterio.open(path.absolute()).close()
        for window, checksum in band.checksums:
            (progress or Progress()).check()
            # Opened for each window, since GDAL keeps what it has read in memory.
            with rasterio.open(path.absolute()) as written:
                if zlib.crc32(written.read(1, window=window).data) != checksum:
                    raise WriteError(path.name, "it reads back with other values")
    except (RasterioError, CPLE_BaseError) as error:
        raise WriteError(path.name, error) from error
