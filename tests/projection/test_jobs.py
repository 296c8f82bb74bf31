import json
import shutil

import numpy as np
import pytest
from affine import Affine

from floodcast.cli import main
from floodcast.io.rasters import read_grid
from floodcast.jobs import project
from floodcast.verification.scores import score_maps

ROWS, COLUMNS = np.indices((64, 96))
BANK = 43  # inside the sixth row of blocks of 8
VALLEY = 10 - 0.002 * COLUMNS + 0.04 * np.abs(ROWS - 20 - 4 * np.sin(COLUMNS / 12)) + 0.03 * np.sin(ROWS * COLUMNS)
RIVER = '[edges]\nwest = "wall"\nnorth = "wall"\nsouth = "wall"\n[[inflow]]\nat = [6, 87]\nradius = 5\ndischarge = 12\n'
COARSE = 'downsampling = "mean"\ndownsampling_factor = 8\nfine_depth = true'
SEA = '[edges]\nnorth = { level = 1.0 }\neast = "wall"\nsouth = "wall"\nwest = "wall"\n'


@pytest.fixture
def polder(quick):
    quick.raster(np.where(ROWS == BANK, 2.5, 0.0), step=2)
    return quick


def wet_error(predicted, reference):
    scores = score_maps(predicted, reference)
    return scores.headline.csi, scores.wet_errors[0.1].mae_m


def test_the_projection_is_close_to_a_real_fine_run_and_closer_than_the_coarse_cells(quick):
    quick.raster(VALLEY, step=2)
    quick.run(RIVER)
    truth = quick.map("max_depth")
    summary = quick.run(RIVER, terrain=COARSE.replace("8", "4"))
    assert summary["grid"]["cell_size_m"] == [8, 8]
    assert summary["fine_depth"]["cell_size_m"] == [2, 2]
    csi, error = wet_error(quick.map("fine_max_depth"), truth)
    block_csi, block_error = wet_error(np.kron(quick.map("max_depth"), np.ones((4, 4))), truth)
    assert csi > max(0.95, block_csi)
    assert error < min(0.025, block_error / 2)
    assert (quick.map("fine_final_depth") <= quick.map("fine_max_depth")).all()
    quick.run(RIVER, top='duration = "1 s"')
    assert not list(quick.out.glob("fine_*"))


def test_merewether_is_projected_close_to_its_fine_run(reference, cli, quick):
    text = (reference / "cases/merewether.toml").read_text().replace("../data", f"{reference.as_posix()}/data")
    maps = {}
    for name, keys in {"max_depth": "cell_size = 2", "fine_max_depth": "cell_size = 4\nfine_depth = true"}.items():
        cli("run", quick.file("case.toml", text.replace("[roughness]", f"{keys}\n[roughness]")), "--out", quick.out)
        shutil.copy(quick.out / f"{name}.tif", maps.setdefault(name, quick.folder / f"{name}.tif"))
    assert cli("score", "--predicted", maps["fine_max_depth"], "--reference", maps["max_depth"])["csi"]["0.1"] > 0.85


def test_a_polder_that_the_coarse_run_floods_is_dry_as_in_the_fine_run(polder):
    polder.run(
        SEA + "[initial]\nlevel = 1\npolygon = [[0, 60], [192, 60], [192, 128], [0, 128]]", top='duration = "1 s"'
    )
    assert not polder.map("max_depth")[BANK:].any()
    summary = polder.run(SEA.replace("1.0", "0.8"), terrain=COARSE)
    assert polder.map("max_depth")[6:].min() > 0.5
    assert polder.map("fine_max_depth")[:BANK].min() > 0.5
    assert not polder.map("fine_max_depth")[BANK:].any()
    assert not polder.map("fine_final_depth")[BANK:].any()
    assert polder.map("fine_cut_off")[BANK + 1 :].min() > 0.3
    assert 25 < summary["fine_depth"]["cut_off_percent"] < 45
    assert any("fine_cut_off.tif" in warning for warning in summary["warnings"])


@pytest.mark.parametrize(
    "way",
    [
        "[[channel]]\nline = [[100, 60], [100, 20]]\nbed = 0\nwidth = 16",
        "[[culvert]]\ninlet = [100, 56]\noutlet = [100, 24]\ndiameter = 1",
        "[[inflow]]\nline = [[90, 10], [110, 10]]\ndischarge = 1",
        '[rain]\nrate = 50\nduration = "10 min"',
    ],
)
def test_water_with_a_way_behind_the_bank_is_kept(polder, way):
    house = "\n[[building]]\npolygon = [[20, 100], [26, 100], [26, 106], [20, 106]]"
    polder.run(SEA + way + house, terrain=COARSE)
    depth = polder.map("fine_max_depth")
    assert depth[BANK + 1 :].min() > 0.3
    assert np.array_equal(np.argwhere(depth[:BANK] == 0), np.argwhere(np.ones((3, 3))) + np.array([11, 10]))


def test_downsample_simulate_and_project_back_give_what_one_run_gives(polder, cli):
    polder.run(SEA, terrain=COARSE)
    expected = {name: polder.map(f"fine_{name}") for name in ("max_depth", "final_depth")}
    folder = polder.folder
    fine = (folder / "dem.tif").rename(folder / "fine.tif")
    cli("downsample", "--dem", fine, "--factor", 8, "--method", "mean", "--out", folder / "dem.tif")
    polder.run(SEA)
    for name, depth in expected.items():
        summary = cli("project", "--depth", polder.out / f"{name}.tif", "--dem", fine, "--out", folder / "back.tif")
        assert polder.map("back", folder) == pytest.approx(depth, abs=1e-5)
        assert summary["volume_m3"] == pytest.approx(4 * depth.sum(), rel=1e-4)
    assert read_grid(folder / "back.tif") == read_grid(fine)


def projected(quick, dem="dem.tif"):
    depth, out = quick.out / "max_depth.tif", quick.folder / "back.tif"
    return project.JOB(project.ProjectRequest(depth=depth, dem=quick.folder / dem, out=out))


def test_the_runs_own_dem_is_read_in_the_runs_unit(quick):
    quick.raster((VALLEY - 9) / 0.3048, step=2)
    quick.run(RIVER, 'duration = "1 min"', f'vertical_unit = "ft"\n{COARSE}')
    assert projected(quick).caution == ""
    assert quick.map("fine_max_depth").max() > 0.1
    assert quick.map("back", quick.folder) == pytest.approx(quick.map("fine_max_depth"), abs=1e-5)


def test_ground_that_changed_since_the_run_is_refused(quick, refused):
    fine = quick.raster(VALLEY, "fine.tif", step=2)
    quick.raster(VALLEY[::8, ::8], step=16)
    quick.run(RIVER, 'duration = "1 min"')
    quick.raster(VALLEY[::8, ::8] - 0.3, step=16)
    command = "project", "--depth", quick.out / "max_depth.tif", "--dem", fine, "--out", quick.folder / "back.tif"
    assert "changed since the run" in refused(*command)


def test_the_doubts_about_a_run_stay_with_its_projection(quick):
    pytest.importorskip("torch")
    quick.raster(VALLEY, step=2)
    top = 'duration = "1 min"\nscheme = "geopins"'
    quick.run(RIVER + "[geopins]\nupdates = 0", top, "cell_size = 8")
    result = projected(quick)
    assert result.caution == "not converged"
    assert any("did not converge" in warning for warning in result.warnings)


def test_a_printed_path_is_not_followed_by_a_unit(quick, capsys):
    dem, out = quick.raster(VALLEY, step=2), quick.folder / "coarse.tif"
    assert main(["downsample", "--dem", str(dem), "--method", "mean", "--out", str(out)]) == 0
    assert capsys.readouterr().out.splitlines() == [f"Coarse DEM: {out}", "Cell size: 16 m"]


def test_a_depth_from_elsewhere_needs_its_ground_and_takes_sources(polder, cli, refused):
    folder, bed = polder.folder, np.where(ROWS[:8, :12] == 5, 2.5 / 8, 0.0)
    depth, coarse = polder.raster(1 - bed, "depth.tif", step=16), polder.raster(bed, "coarse.tif", step=16)
    command = ["project", "--depth", depth, "--dem", folder / "dem.tif", "--out", folder / "back.tif"]
    assert "coarse_dem: it is missing" in refused(*command)
    command += ["--coarse-dem", coarse]
    assert "where the water entered" in cli(*command)["warnings"][0]
    assert polder.map("back", folder)[BANK + 1 :] == pytest.approx(1)
    sea = polder.file(
        "sea.geojson", json.dumps({"type": "Polygon", "coordinates": [[[0, 100], [190, 100], [190, 128]]]})
    )
    cli(*command, "--sources", sea)
    assert polder.map("back", folder) == pytest.approx(1.0 * (ROWS < BANK))
    assert "would be overwritten" in refused(*command, "--out", coarse)
    assert "no finer" in refused(*command, "--dem", coarse)
    far = polder.raster(np.zeros((9, 9)), "far.tif", transform=Affine(2, 0, 9000, 0, -2, 9000))
    assert "does not overlap" in refused(*command, "--dem", far)
    raised = polder.raster(np.full((64, 96), 30.0), "raised.tif", step=2)
    assert any("30 m above" in warning for warning in cli(*command, "--dem", raised)["warnings"])


def test_cells_that_are_no_multiple_and_a_dem_in_degrees_are_projected_too(quick):
    bowl = 0.002 * ((ROWS - 31.5) ** 2 + (COLUMNS - 47.5) ** 2)
    still = quick.walls + "[initial]\nlevel = 1"
    quick.raster(bowl, step=2)
    quick.run(still, 'duration = "1 s"', "cell_size = 7\nfine_depth = true")
    assert quick.map("fine_max_depth")[:, :94] == pytest.approx(np.maximum(1 - bowl, 0)[:63, :94], abs=0.02)
    quick.raster(bowl, crs="EPSG:4326", transform=Affine(2e-5, 0, 15, 0, -2e-5, 0.5))
    summary = quick.run(still, 'duration = "1 s"', COARSE.replace("8", "4"))["fine_depth"]
    assert summary["volume_m3"] == pytest.approx(np.maximum(1 - bowl, 0).sum() * 2.226 * 2.211, rel=0.02)


def test_a_cell_size_may_stand_for_the_factor(quick):
    quick.raster(VALLEY, step=2)
    quick.run(RIVER, 'duration = "1 min"', "cell_size = 8")
    averaged = quick.map("max_depth")
    quick.run(RIVER, 'duration = "1 min"', 'cell_size = 8\ndownsampling = "mean"')
    assert quick.map("max_depth") == pytest.approx(averaged, abs=1e-4)
    both = 'cell_size = 12\ndownsampling = "mean"\ndownsampling_factor = 4'
    assert quick.run(RIVER, 'duration = "1 s"', both)["grid"]["cell_size_m"] == [12, 12]


@pytest.mark.parametrize(
    ("terrain", "said"),
    [
        ('downsampling = "mean"', "terrain.downsampling_factor: it is missing"),
        ("downsampling_factor = 4", "terrain.downsampling: it is missing"),
        ('downsampling = "learned"\ndownsampling_factor = 16', "too small for a factor of 16"),
        ('downsampling = "mean"\ndownsampling_factor = 3', "Use 2, 4, 8 or 16"),
        ('downsampling = "mean"\ncell_size = 25', "not two or more whole cells"),
        ("fine_depth = true", "no finer"),
    ],
)
def test_downsampling_that_cannot_be_done_is_refused(quick, terrain, said):
    quick.flat()
    assert said in quick.refuse(terrain=terrain)


def test_a_run_takes_the_same_learned_ground_as_the_job_writes(quick, cli):
    pytest.importorskip("torch")
    fine = quick.raster(VALLEY, step=2)
    quick.run(RIVER, terrain=COARSE.replace("mean", "learned"))
    direct = quick.map("max_depth")
    assert quick.map("fine_max_depth").shape == VALLEY.shape
    cli(
        "downsample",
        "--dem",
        fine.rename(quick.folder / "fine.tif"),
        "--factor",
        8,
        "--method",
        "learned",
        "--out",
        fine,
    )
    quick.run(RIVER)
    assert quick.map("max_depth") == pytest.approx(direct, abs=1e-3)


@pytest.mark.parametrize("width", [1.5, 5])
def test_a_channel_narrower_than_the_cells_keeps_its_depth_and_its_volume(quick, monkeypatch, width):
    monkeypatch.setattr("floodcast.hydraulics.projection.Projection.__init__.__defaults__", (40,))  # several tiles
    quick.raster(10 - 0.004 * COLUMNS, step=2)
    channel = f"[[channel]]\nline = [[0, 104], [200, 40]]\nwidth = {width}\ndepth = 1.5\n"
    river = f"[roughness]\nmanning = 0.035\n[[inflow]]\nat = [6, 102]\ndischarge = {0.5 * width}\n"
    summary = quick.run(channel + river, 'duration = "20 min"', COARSE)
    normal_m = (0.5 * 0.035 / (0.002 * 200 / np.hypot(200, 64)) ** 0.5) ** 0.6
    assert quick.map("fine_final_depth")[:, 24:72].max(axis=0) == pytest.approx(normal_m, rel=0.1)
    assert summary["fine_depth"]["volume_m3"] == pytest.approx(normal_m * width * 201.6, rel=0.1)
    assert summary["fine_depth"]["volume_ratio"] == pytest.approx(1, abs=0.1)
    assert not any("times as much water" in warning for warning in summary["warnings"])
