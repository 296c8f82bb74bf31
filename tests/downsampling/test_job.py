import subprocess
import sys

import numpy as np
import pytest
from affine import Affine

from floodcast.core.errors import Cancelled
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.io.rasters import make_grid, read_raster, write_raster
from floodcast.jobs.downsample import JOB, DownsampleRequest, study
from floodcast.jobs.downsample.models import load_downsampler
from floodcast.learning.downsampling.blocks import block_mean
from floodcast.learning.training import History, Plan

SCENARIO = """
duration = "10 min"
[terrain]
dem = "dem.tif"
[edges]
west = "wall"
north = "wall"
south = "wall"
[[inflow]]
at = [500030, 5000100]
radius = 20
discharge = 30
"""


@pytest.fixture
def brief(monkeypatch):
    """Few floods and a fixed number of steps, so that the clock decides nothing."""
    monkeypatch.setattr(study, "_UNSEEN_FLOODS", (3, 3, 3))
    monkeypatch.setattr(study, "_SEEN_FLOODS", (6, 6, 6))
    monkeypatch.setattr(study, "Plan", lambda budget_s, **others: Plan(budget_s, steps=10, **others))


def test_the_mean_needs_no_torch_and_keeps_the_corner_and_the_gaps(polder, tmp_path):
    bed, grid = polder[0][:90, :85].copy(), polder[1].window(0, 0, 90, 85)
    bed[:10, :20] = np.nan
    write_raster(tmp_path / "dem.tif", bed, grid, "Ground")
    program = "import sys; sys.modules['torch'] = None; from floodcast.cli import main; sys.exit(main(sys.argv[1:]))"
    arguments = ["downsample", "--dem", "dem.tif", "--factor", "8", "--out", "coarse.tif", "--method", "mean"]
    subprocess.run([sys.executable, "-c", program, *arguments], cwd=tmp_path, check=True, capture_output=True)
    coarse = read_raster(tmp_path / "coarse.tif")
    assert (coarse.grid.west, coarse.grid.north, coarse.grid.step_x, coarse.grid.shape) == (
        500_000,
        5_000_192,
        16,
        (12, 11),
    )
    assert np.argwhere(np.isnan(coarse.values)).tolist() == [[0, 0], [0, 1]]
    assert coarse.values[-1, -1] == pytest.approx(bed[88:, 80:].mean())
    assert sorted(path.name for path in tmp_path.iterdir()) == ["coarse.tif", "dem.tif"]


def test_learned_is_the_default_and_writes_its_correction(cli, dem, polder, tmp_path):
    summary = cli("downsample", "--dem", dem, "--factor", 8, "--out", tmp_path / "coarse.tif")
    coarse, correction = (read_raster(tmp_path / name).values for name in ("coarse.tif", "coarse_correction.tif"))
    assert summary["method"] == "learned"
    assert coarse - correction == pytest.approx(block_mean(polder[0], 8), abs=1e-4)
    assert (correction.max(axis=1) > 1).all()  # the dike, in every row


def test_the_comparison_scores_every_method(cli, dem, tmp_path, brief):
    named = dem.rename(tmp_path / "<b>&.tif") if sys.platform != "win32" else dem
    summary = cli("downsample", "--dem", named, "--factor", 8, "--out", tmp_path / "coarse.tif", "--compare")
    methods = summary["comparison"]["methods"]
    assert list(methods) == ["mean", "max", "bilinear", "learned"]
    assert summary["comparison"]["reference"]["factor"] == 1
    assert summary["gain"] == pytest.approx(methods["mean"]["huber"] / methods["learned"]["huber"])
    page = (tmp_path / "coarse_report.html").read_text()
    assert all(word in page for word in ("Fine", "Max pooling", "Bilinear", "Inundation error", "Run time"))
    assert "<b>&" not in page


@pytest.mark.xfail(reason="the bundled weights learned from the earlier solver", raises=AssertionError, strict=True)
def test_the_bundled_network_beats_the_mean(cli, dem, tmp_path, brief):
    assert cli("downsample", "--dem", dem, "--factor", 8, "--out", tmp_path / "coarse.tif", "--compare")["gain"] > 1.3


def test_an_earlier_dems_report_is_removed_and_a_users_is_not(cli, dem, tmp_path):
    (report := tmp_path / "coarse_report.html").write_text("Some scores")
    cli("downsample", "--dem", dem, "--out", tmp_path / "coarse.tif")
    assert report.exists()
    cli("downsample", "--dem", dem, "--out", tmp_path / "coarse.tif", "--method", "mean")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["coarse.tif", "dem.tif"]


def test_a_dem_that_a_run_would_resample_is_warned_of(cli, dem, polder, tmp_path):
    of_the_network = []
    load_downsampler(None, Progress(), of_the_network)
    assert cli("downsample", "--dem", dem, "--out", tmp_path / "coarse.tif")["warnings"] == of_the_network
    write_raster(dem, polder[0], make_grid(96, 96, Affine(2e-5, 0, 15, 0, -2e-5, 50), "EPSG:4326"), "Ground")
    warning, *others = cli("downsample", "--dem", dem, "--out", tmp_path / "coarse.tif")["warnings"]
    assert others == of_the_network
    assert "resample this coarse DEM into WGS 84 / UTM zone 33N" in warning


@pytest.mark.parametrize(("own", "metres"), [("dem.tif", 0.3048), ("survey.tif", 1)])
def test_a_scenarios_unit_holds_only_for_its_own_dem(cli, dem, polder, tmp_path, brief, own, metres):
    scenario = SCENARIO.replace('"dem.tif"', f'"{own}"\nvertical_unit = "ft"').replace("10 min", "10 s")
    (tmp_path / "flood.toml").write_text(scenario)
    comparing = ("--method", "mean", "--compare", "--scenario", tmp_path / "flood.toml")
    cli("downsample", "--dem", dem, "--out", tmp_path / "coarse.tif", *comparing)
    assert read_raster(tmp_path / "coarse.tif").values == pytest.approx(block_mean(polder[0], 8) * metres)


def test_a_fit_to_a_scenario_keeps_the_polder_dry_in_a_run(cli, dem, tmp_path, brief):
    (tmp_path / "flood.toml").write_text(SCENARIO)
    fitting = ("--method", "fit", "--scenario", tmp_path / "flood.toml")
    summary = cli("downsample", "--dem", dem, "--factor", 8, "--out", tmp_path / "coarse.tif", *fitting)
    methods = summary["comparison"]["methods"]
    assert summary["comparison"]["floods"][0] == "The scenario as given"
    assert methods["fit"]["huber"] < methods["learned"]["huber"] < methods["mean"]["huber"]

    depths = {}
    for name in ("dem", "coarse"):
        (tmp_path / "flood.toml").write_text(SCENARIO.replace("dem.tif", f"{name}.tif"))
        cli("run", tmp_path / "flood.toml", "--out", tmp_path / name)
        depths[name] = read_raster(tmp_path / name / "max_depth.tif").values
    assert depths["coarse"][:, 9:].max() < 0.01
    error = np.abs(depths["coarse"] - block_mean(depths["dem"], 8))
    huber = np.where(error < 1, error**2 / 2, error - 0.5).mean()
    assert methods["fit"]["huber_by_flood"][0] == pytest.approx(huber, rel=0.01)


def test_a_fit_to_a_scenario_with_a_channel_takes_the_fused_engine(cli, dem, tmp_path, brief, monkeypatch):
    monkeypatch.setitem(sys.modules, "floodcast.hydraulics.adjoint.eager", None)
    ditch = "[[channel]]\nline = [[500010, 5000170], [500060, 5000020]]\nwidth = 6\ndepth = 0.8\n"
    (tmp_path / "flood.toml").write_text(SCENARIO + ditch)
    fitting = ("--method", "fit", "--scenario", tmp_path / "flood.toml")
    summary = cli("downsample", "--dem", dem, "--factor", 8, "--out", tmp_path / "coarse.tif", *fitting)
    methods = summary["comparison"]["methods"]
    assert methods["fit"]["huber"] < min(methods["learned"]["huber"], methods["mean"]["huber"])


def test_a_fit_that_scores_worse_gives_the_block_mean(cli, dem, polder, tmp_path, brief, monkeypatch):
    ruined = np.random.default_rng(0).normal(0, 3, (12, 12)), History(1, 1.0, validation=[(0, 1)], stopped_by="steps")
    monkeypatch.setattr(study, "fit_correction", lambda *_: ruined)
    summary = cli("downsample", "--dem", dem, "--factor", 8, "--out", tmp_path / "coarse.tif", "--method", "fit")
    assert (summary["method"], summary["gain"]) == ("mean", 1)
    assert "the block mean was written" in summary["warnings"][0]
    assert (read_raster(tmp_path / "coarse.tif").values == block_mean(polder[0], 8)).all()


@pytest.mark.parametrize(
    ("preset", "stop_at", "kept"),
    [("compact", "Training: step 3", True), ("paper", "Training: step 1", True), ("compact", "Running flood 2", False)],
)
def test_cancel_keeps_the_best_dem_once_training_has_begun(dem, tmp_path, brief, preset, stop_at, kept):
    messages = []
    progress = Progress(lambda _, message: messages.append(message), lambda: any(stop_at in one for one in messages))
    request = DownsampleRequest(dem=dem, factor=8, out=tmp_path / "out" / "c.tif", method="fit", preset=preset)
    with pytest.raises(Cancelled, match="best DEM so far" if kept else "Cancelled"):
        JOB(request, progress)
    written = sorted(path.name for path in request.out.parent.iterdir())
    assert written == (["c.tif", "c_correction.tif", "c_report.html"] if kept else [])


@pytest.mark.filterwarnings("ignore::rasterio.errors.NotGeoreferencedWarning")
def test_bad_input_is_refused(refused, dem, polder, tmp_path):
    def message(*others, dem=dem, factor=8, out=tmp_path / "coarse.tif"):
        return refused("downsample", "--dem", dem, "--factor", factor, "--out", out, *others)

    def made(name, bed, grid):
        write_raster(tmp_path / name, bed, grid, "Ground")
        return tmp_path / name

    bed, grid = polder
    small = made("small.tif", bed[:20], grid.window(0, 0, 20, 96))
    assert "too small for a factor of 16. Use a DEM of at least 32 cells each way, or a factor of 8" in message(
        dem=small, factor=16
    )
    assert "Use 2, 4, 8 or 16" in message(factor=3)
    assert "it has no value" in message(dem=made("empty.tif", bed * np.nan, grid))
    assert "would be overwritten" in message(out=dem)
    assert "not a safetensors file" in message("--model", dem)
    picture = made("picture.tif", bed, Grid(96, 96, 0, 0, 1, 1, georeferenced=False))
    assert "size of its cells" in message("--method", "fit", dem=picture)
    (tmp_path / "flood.toml").write_text(SCENARIO.replace("10 min", "9000 d"))
    assert "set compare" in message("--scenario", tmp_path / "flood.toml")
    assert "time_budget" in message("--method", "fit", "--scenario", tmp_path / "flood.toml", "--time-budget", "1 min")
    (tmp_path / "flood.toml").write_text(SCENARIO.partition("[[inflow]]")[0])
    assert "brings water" in message("--method", "fit", "--scenario", tmp_path / "flood.toml")
    assert not (tmp_path / "coarse.tif").exists()
