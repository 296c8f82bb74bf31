import netCDF4
import numpy as np
import pytest
import rasterio

from floodcast.core.grid import Grid
from floodcast.io.rasters import write_raster

pytest.importorskip("torch")


class Valley:
    """A generated valley that falls to the south, with a corner of nodata. Its windows last 320 s."""

    grid = Grid(14, 12, 0.0, 700.0, 50.0, 50.0)
    storm = '[rain]\nrate = 60\nduration = "8 min"\n[[inflow]]\nat = [275, 625]\ndischarge = 25\n'

    def __init__(self, folder):
        self.folder, self.out = folder, folder / "out"
        south, east = np.indices(self.grid.shape)
        self.bed = 100 - 0.06 * south + 0.04 * (east - 5.3) ** 2 + 0.05 * np.sin(1.3 * south + east)
        self.bed[:2, :2] = np.nan
        self.raster("dem.tif", self.bed)

    def raster(self, name, values):
        write_raster(self.folder / name, values.astype(np.float32), self.grid, name)

    def scenario(self, geopins="updates = 0", tables=storm, top='duration = "640 s"'):
        text = f'scheme = "geopins"\n{top}\n[terrain]\ndem = "dem.tif"\n[geopins]\n{geopins}\n{tables}'
        (self.folder / "case.toml").write_text(text)
        return self.folder / "case.toml"

    def map(self, name, folder="out"):
        with rasterio.open(self.folder / folder / f"{name}.tif") as file:
            return file.read(1, masked=True).filled(np.nan)

    def frames(self, folder="out"):
        with netCDF4.Dataset(self.folder / folder / "results.nc") as file:
            return dict(zip(file["time"][:].tolist(), np.array(file["depth"][:]), strict=True))


@pytest.fixture
def valley(tmp_path):
    return Valley(tmp_path)


@pytest.fixture
def no_report(monkeypatch):
    monkeypatch.setattr("floodcast.verification.report.render_run_report", lambda *_: "")


@pytest.fixture(scope="module")
def kept_valley(tmp_path_factory):
    return Valley(tmp_path_factory.mktemp("valley"))
