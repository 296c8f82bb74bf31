import numpy as np
import pytest
import rasterio

from floodcast.core.errors import Cancelled, InputError
from floodcast.core.progress import Progress
from floodcast.io.checkpoints import load_arrays, save_arrays
from floodcast.jobs import run, sweep

MEASURED = """
[[gauge]]\nname = "ford"\nat = [275, 475]
[[section]]\nname = "weir"\nline = [[600, 550], [0, 550]]
[losses]\nconductivity = 8\nsuction = 50\nmoisture_deficit = 0.2
[edges]\nsouth = { level = 99.45 }\nnorth = "wall"
"""


@pytest.fixture(scope="module")
def trained(kept_valley):
    valley = kept_valley
    scenario = valley.scenario("updates = 60", valley.storm + MEASURED, 'duration = "640 s"\noutput_interval = "160 s"')
    solved = run.JOB(run.RunRequest(scenario=scenario, out=valley.folder / "solver", scheme="inertial"))
    return valley, run.JOB(run.RunRequest(scenario=scenario, out=valley.out)), solved


def test_it_agrees_with_the_solver_and_writes_the_same_outputs(trained):
    valley, result, solved = trained
    ours, theirs = result.summary, solved.summary
    depth, truth = valley.map("final_depth"), valley.map("final_depth", "solver")
    assert np.abs(depth - truth)[truth > 0.1].mean() < 0.015
    assert np.array_equal(np.isnan(depth), np.isnan(valley.bed))
    assert set(ours["files"]) == {*theirs["files"], "geopins_windows.npz"}
    assert ours["scheme"] == "geopins" and ours["geopins"]["mode"] == "free-running"
    assert ours["geopins"]["converged"] and not result.caution
    assert ours["volume_error_percent"] < 1e-3
    for name in ("inflow", "infiltration", "final"):
        assert ours["volume_m3"][name] == pytest.approx(theirs["volume_m3"][name], rel=0.05)
    assert ours["gauges"]["ford"]["arrival_s"] == pytest.approx(theirs["gauges"]["ford"]["arrival_s"], abs=40)
    assert ours["discharges"]["weir"]["peak_m3_s"] == pytest.approx(theirs["discharges"]["weir"]["peak_m3_s"], rel=0.1)
    assert "Every window converged" in result.report.read_text()


def test_an_untrained_network_is_wrong_and_says_so(trained):
    valley, _, solved = trained
    scenario = valley.folder / "untrained.toml"
    scenario.write_text((valley.folder / "case.toml").read_text().replace("updates = 60", "updates = 0"))
    result = run.JOB(run.RunRequest(scenario=scenario, out=valley.folder / "untrained"))
    truth = valley.map("final_depth", "solver")
    assert np.abs(valley.map("final_depth", "untrained") - truth)[truth > 0.1].mean() > 0.1
    assert result.caution == "not converged" and "2 of 2 GeoPINS windows did not converge" in result.warnings[0]
    assert "Some windows did not converge" in result.report.read_text()
    assert "geopins" not in solved.summary


def test_a_still_lake_does_not_hide_a_missing_river(valley, cli, no_report):
    lake = np.indices(valley.grid.shape)[0] > 3
    valley.raster("dem.tif", np.where(lake, 90, valley.bed))
    valley.raster("lake.tif", 5.0 * lake)
    walls = "".join(f'{side} = "wall"\n' for side in ("north", "east", "south", "west"))
    tables = f'[initial]\ndepth = "lake.tif"\n[[inflow]]\nat = [275, 625]\ndischarge = 15\n[edges]\n{walls}'
    summary = cli("run", valley.scenario(tables=tables), "--out", valley.out)
    assert np.nanmax(valley.map("max_depth")[~lake]) < 0.01  # the untrained network has no river
    assert all(one["error_m"] < 0.02 and abs(one["volume_error_percent"]) < 1 for one in summary["geopins"]["windows"])
    assert "2 of 2 GeoPINS windows did not converge" in summary["warnings"][0]


@pytest.mark.parametrize(("duration", "warned"), [("640 s", False), ("3200 s", True)])
def test_a_long_time_step_is_warned_of(valley, cli, no_report, duration, warned):
    scenario = valley.scenario('updates = 0\ntime_step = "200 s"', top=f'duration = "{duration}"')
    warnings = cli("run", scenario, "--out", valley.out)["warnings"]
    assert any("10.0 times the default" in warning for warning in warnings) == warned


def test_fine_depths_and_sweeps_keep_the_caution(valley, no_report):
    scenario = valley.scenario(top='duration = "320 s"')
    coarse = '[terrain]\ndownsampling = "mean"\ndownsampling_factor = 2\nfine_depth = true'
    scenario.write_text(scenario.read_text().replace("[terrain]", coarse))
    (table := valley.folder / "rows.csv").write_text("name,scheme\nnetwork,\nsolver,inertial\n")
    result = sweep.JOB(sweep.SweepRequest(scenario=scenario, table=table, out=valley.out))
    assert result.caution == "1 of 2 rows not converged"
    for row, doubtful in (("network", True), ("solver", False)):
        with rasterio.open(valley.out / row / "fine_max_depth.tif") as file:
            assert ("not converged" in file.descriptions[0]) == doubtful


def test_kept_windows_give_more_times(trained, cli, no_report):
    valley = trained[0]
    cli("refine", valley.out, "--interval", "8 s", "--out", valley.folder / "often")
    own, often = valley.frames(), valley.frames("often")
    assert len(often) == 81
    for time_s, depth in own.items():
        np.testing.assert_allclose(often[time_s], depth, atol=1e-6)
    assert np.abs(often[168] - often[160]).max() > 1e-3


def test_kept_windows_give_finer_cells(trained, cli):
    valley = trained[0]
    summary = cli("refine", valley.out, "--cell-size", 25, "--out", valley.folder / "fine")
    fine, own = valley.map("final_depth", "fine"), valley.map("final_depth")
    assert np.nanmean(np.abs(fine.reshape(14, 2, 12, 2).mean(axis=(1, 3)) - own)) < 0.25 * np.nanmean(own)
    assert np.nanmin(fine) >= 0 and "hazard.tif" not in summary["files"]
    assert "trained on cells of 50 m" in summary["warnings"][0]


def test_refining_refuses_other_runs_and_changed_inputs(valley, cli, refused, no_report):
    assert "holds no geopins_windows.npz" in refused("refine", valley.folder, "--out", valley.out)
    cli("run", valley.scenario(), "--out", valley.out)
    assert "the run itself" in refused("refine", valley.out, "--out", valley.out)
    assert "coarser" in refused("refine", valley.out, "--cell-size", 80, "--out", valley.folder / "fine")
    as_run = (valley.out / "scenario.toml").read_text()
    for given, other, named in (("rate = 60", "rate = 61", "rain"), ("discharge = 25", "discharge = 26", "inflow")):
        (valley.out / "scenario.toml").write_text(as_run.replace(given, other))
        assert f"were trained ({named})" in refused("refine", valley.out, "--out", valley.folder / "fine")
    valley.raster("dem.tif", valley.bed + 0.01)
    assert "were trained (terrain)" in refused("refine", valley.out, "--out", valley.folder / "fine")


def test_windows_outlive_other_rounding_and_a_newer_format_is_refused(valley, cli, refused, no_report):
    cli("run", valley.scenario(), "--out", valley.out)
    valley.raster("dem.tif", np.nextafter(valley.bed.astype(np.float32), np.float32(200)))  # another GDAL's rounding
    cli("refine", valley.out, "--out", valley.folder / "later")
    np.testing.assert_allclose(valley.map("final_depth", "later"), valley.map("final_depth"), atol=1e-4)
    path = valley.out / "geopins_windows.npz"
    save_arrays(path, load_arrays(path, "") | {"windows_format": 2})
    assert "Update FloodCast" in refused("refine", valley.out, "--out", valley.folder / "later")


@pytest.mark.filterwarnings("ignore::rasterio.errors.NotGeoreferencedWarning")
def test_a_dem_with_no_position_is_not_shrunk_to_finer_cells(valley, cli, refused, no_report):
    with rasterio.open(valley.folder / "dem.tif", "w", "GTiff", 12, 14, 1, dtype="float32") as file:
        file.write(valley.bed.astype(np.float32), 1)
    scenario = valley.scenario(tables="[rain]\nrate = 60")
    scenario.write_text(scenario.read_text().replace("[terrain]", "[terrain]\ncell_size = 50"))
    cli("run", scenario, "--out", valley.out)
    assert "no position" in refused("refine", valley.out, "--cell-size", 25, "--out", valley.folder / "fine")


def test_a_cancelled_run_resumes_to_the_same_maps(valley, no_report):
    scenario, messages = valley.scenario("updates = 4"), [""]
    run.JOB(run.RunRequest(scenario=scenario, out=valley.folder / "whole"))
    stopping = Progress(
        lambda _, text: messages.append(text), lambda: messages[-1] == "Window 2 of 2. Training: step 2"
    )
    with pytest.raises(Cancelled):
        run.JOB(run.RunRequest(scenario=scenario, out=valley.out), stopping)
    with pytest.raises(InputError, match="other inputs or settings"):
        run.JOB(run.RunRequest(scenario=valley.scenario("updates = 5"), out=valley.out, resume=True))
    messages.clear()
    request = run.RunRequest(scenario=valley.scenario("updates = 4"), out=valley.out, resume=True)
    run.JOB(request, Progress(lambda _, text: messages.append(text)))
    assert [text[7:] for text in messages if "Training" in text] == [f"2 of 2. Training: step {n}" for n in (2, 3)]
    np.testing.assert_array_equal(valley.map("final_depth"), valley.map("final_depth", "whole"))
    assert not list(valley.out.glob(".*checkpoint*"))


def test_the_time_budget_ends_training(valley, cli, no_report):
    windows = cli("run", valley.scenario('time_budget = "1 s"'), "--out", valley.out)["geopins"]["windows"]
    assert len(windows) == 2 and all(0 < window["updates"] < 1000 for window in windows)


def test_an_observed_map_resets_the_state_and_is_reported_apart(valley, cli):
    seen = np.full(valley.grid.shape, 0.25)
    seen[:, 6:] = np.nan
    valley.raster("seen.tif", seen)
    resets = 'updates = 0\nreset_depths = ["seen.tif"]\nreset_times = ["200 s"]'
    scenario = valley.scenario(resets, "[edges]\nnodata = 'wall'\n", 'duration = "400 s"\noutput_interval = "1 s"')
    summary = cli("run", scenario, "--out", valley.out)
    frames, (reset,) = valley.frames(), summary["geopins"]["resets"]
    assert frames[200].max() < 1e-6
    np.testing.assert_allclose(frames[201], np.nan_to_num(seen)[np.isfinite(valley.bed)], atol=0.002)
    assert reset["added_m3"] == pytest.approx(80 * 0.25 * 2500) and reset["scores_before"]["mae_m"] == pytest.approx(
        0.25
    )
    assert [window["free_running"] for window in summary["geopins"]["windows"]] == [True, False]
    assert summary["volume_error_percent"] < 1e-3
    assert "After a reset" in (valley.out / "report.html").read_text()


def test_water_from_a_reset_is_kept_in_the_fine_depth(valley, cli, no_report):
    valley.raster("seen.tif", np.maximum(100 - valley.bed, 0))
    resets = 'updates = 0\nreset_depths = ["seen.tif"]\nreset_times = ["200 s"]'
    scenario = valley.scenario(resets, "", 'duration = "400 s"')
    scenario.write_text(scenario.read_text().replace("[terrain]", "[terrain]\ncell_size = 100\nfine_depth = true"))
    fine = cli("run", scenario, "--out", valley.out)["fine_depth"]
    assert fine["cut_off_percent"] < 5 and fine["volume_ratio"] == pytest.approx(1, abs=0.3)


def test_it_starts_from_an_outline_and_hands_its_state_to_the_solver(valley, cli, no_report):
    valley.raster("outline.tif", valley.bed < 99.8)
    first = cli("run", valley.scenario(tables='[initial]\nextent = "outline.tif"'), "--out", valley.out)
    np.testing.assert_allclose(valley.frames()[0], valley.map("initial_depth")[np.isfinite(valley.bed)], atol=1e-5)
    onward = valley.scenario(tables='[initial]\nstate = "out"')
    second = cli("run", onward, "--scheme", "inertial", "--out", valley.folder / "next")
    assert second["volume_m3"]["initial"] == pytest.approx(first["volume_m3"]["final"]) and first["volume_m3"]["final"]


@pytest.mark.parametrize(
    ("geopins", "tables", "named"),
    [
        ("", "[[levee]]\nline = [[0, 300], [600, 300]]\nheight = 1", "levee"),
        ("", "[[culvert]]\ninlet = [200, 300]\noutlet = [300, 300]\ndiameter = 1", "culvert"),
        ("", "[[pump]]\ninlet = [200, 300]\ncapacity = 1", "pump"),
        ("", "[solver]\nstep_factor = 0.5", "solver.step_factor"),
        ("", "[solver]\nthreads = 2", "solver.threads"),
        ('time_step = "0.01 s"', "", "geopins.time_step"),
        ('reset_depths = ["dem.tif"]', "", "geopins.reset_times"),
        ('reset_depths = ["dem.tif"]\nreset_times = ["1 h"]', "", "geopins.reset_times"),
    ],
)
def test_what_it_cannot_honour_is_refused_by_name(valley, refused, geopins, tables, named):
    assert f"{named}: " in refused("run", valley.scenario(geopins, tables), "--out", valley.out)
