"""Runs, checkpoints, states and maps of the first solver open with a warning, and are never mixed in silently."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
import rasterio

from floodcast.cli import main
from floodcast.core.errors import Cancelled, InputError
from floodcast.core.revision import SOLVER_REVISION, revision_in
from floodcast.io.checkpoints import Journal
from floodcast.io.flood_maps import revision_of
from floodcast.io.netcdf import open_netcdf
from floodcast.jobs import compare
from floodcast.jobs.run import reopen


def revisions(folder):
    """In each kind of file that a run stores."""
    summary = json.loads(Path(folder, "summary.json").read_bytes())
    with np.load(Path(folder, "final_state.npz")) as state, open_netcdf(Path(folder, "results.nc")) as mesh:
        found = {summary["solver_revision"], int(state["solver_revision"]), int(mesh.solver_revision)}
    return found | {revision_of(path) for path in Path(folder).glob("*.tif")}


def test_a_new_run_records_its_revision_everywhere(cli, told):
    assert not told(cli("run", "built.toml", "--out", "new"))
    assert revisions("new") == {SOLVER_REVISION}
    opened = reopen.JOB(reopen.ReopenRequest(folder=Path("new")))
    assert not told({"warnings": opened.warnings})
    assert not opened.caution


@pytest.mark.parametrize("name", ["plain", "gentle", "built"])
def test_a_checkpoint_is_resumed_and_marks_the_run(cli, told, on_trust, name):
    summary = cli("run", f"{name}.toml", "--out", f"{name}-stopped", "--resume")
    assert told(summary, "without --resume") == 1
    assert on_trust(summary) == (name == "built")
    assert summary["volume_error_percent"] < 0.01
    assert revisions(f"{name}-stopped") == {1}


def test_the_mark_outlasts_a_second_stop(cli, told, monkeypatch):
    save = Journal.save

    def save_and_cancel(*given, **named):
        save(*given, **named)
        raise Cancelled

    command = ["run", "built.toml", "--out", "built-stopped", "--resume"]
    with monkeypatch.context() as patch:
        patch.setattr(Journal, "save", save_and_cancel)
        assert main(command) == 130
    summary = cli(*command)
    assert (told(summary), summary["solver_revision"]) == (1, 1)


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("plain", "rate = 120", "rate = 121"),
        ("gentle", "step_factor = 0.5", "theta = 0.7"),
        ("built", '"dem.tif"', '"dem.tif"\ncell_size = 5'),
        ("built", "[terrain]", 'scheme = "full"\n[terrain]'),
        ("built", "[rain]", '[edges]\nwest = "wall"\n[rain]'),
    ],
)
def test_a_checkpoint_of_other_inputs_is_still_refused(refused, edit, name, old, new):
    edit(f"{name}.toml", old, new)
    assert "other inputs" in refused("run", f"{name}.toml", "--out", f"{name}-stopped", "--resume")


def test_a_checkpoint_of_another_kind_of_run_is_refused(refused):
    assert "other inputs" in refused("run", "built.toml", "--out", "geopins-stopped", "--resume")
    assert "other inputs" in refused("run", "geopins.toml", "--out", "built-stopped", "--resume")


@pytest.mark.parametrize("start", ['state = "built-run"', 'depth = "built-run/final_depth.tif"'])
def test_a_run_starts_from_earlier_water(cli, told, edit, start):
    edit("built.toml", "[rain]", f"[initial]\n{start}\n[rain]")
    summary = cli("run", "built.toml", "--out", "new")
    left_m3 = json.loads(Path("built-run/summary.json").read_bytes())["volume_m3"]["final"]
    assert summary["volume_m3"]["initial"] == pytest.approx(left_m3, rel=0.05)
    assert (told(summary), summary["solver_revision"]) == (1, SOLVER_REVISION)


def test_a_run_is_reopened(told):
    opened = reopen.JOB(reopen.ReopenRequest(folder=Path("built-run")))
    assert opened.mesh
    assert told({"warnings": opened.warnings}, "Run its scenario again") == 1
    assert opened.caution == "earlier solver"


def test_a_comparison_of_two_revisions_says_so_wherever_the_maps_are(cli, told):
    cli("run", "plain.toml", "--out", "new")
    old, new = (Path(shutil.copy(f"{name}/max_depth.tif", f"{name}.tif")) for name in ("plain-run", "new"))
    result = compare.JOB(compare.CompareRequest(depth=new, baseline=old, out=Path("change")))
    assert told(result.summary, "different revisions") == 1
    assert result.summary["solver_revisions"] == {"depth": SOLVER_REVISION, "baseline": 1}
    assert result.caution == "earlier solver"
    for name in ("max_depth.tif", "extent.tif"):
        assert (
            told(cli("score", "--predicted", f"new/{name}", "--reference", f"plain-run/{name}"), "different revisions")
            == 1
        )
    columns = "--predicted-column", "bridge_level_m", "--reference-column", "bridge_level_m"
    assert (
        told(
            cli("score", "--predicted", "new/gauges.csv", "--reference", "plain-run/gauges.csv", *columns),
            "different revisions",
        )
        == 1
    )
    alike = compare.JOB(compare.CompareRequest(depth=Path("built-run/max_depth.tif"), baseline=old, out=Path("change")))
    assert (told(alike.summary), told(alike.summary, "different revisions")) == (2, 0)


def test_a_map_that_was_not_simulated_has_no_revision():
    assert revision_of(Path("dem.tif")) is None


@pytest.mark.parametrize(
    "flood", [("--depth", "plain-run/max_depth.tif"), ("--probability", "plain-ensemble/probability_0.1m.tif")]
)
def test_exposure_passes_the_warning_on(cli, told, flood):
    summary = cli("exposure", *flood, "--population", "dem.tif", "--out", "exposed")
    assert (told(summary), summary["solver_revision"]) == (1, 1)


def test_a_projection_stands_on_the_beds_of_its_run_and_stays_marked(cli, told):
    with rasterio.open("dem.tif") as dem:
        fine = dem.read(1).repeat(2, 0).repeat(2, 1)
        profile = dem.profile | {"height": 16, "width": 24, "transform": rasterio.Affine(5, 0, 0, 0, -5, 80)}
    with rasterio.open("fine.tif", "w", **profile) as file:
        file.write(fine, 1)
    assert (
        told(cli("project", "--depth", "built-run/max_depth.tif", "--dem", "fine.tif", "--out", "projected.tif")) == 1
    )
    assert revision_of(Path("projected.tif")) == 1


def test_a_calibrated_scenario_warns_until_it_is_calibrated_again(cli, told):
    assert told(cli("run", "calibration/scenario.toml", "--out", "new"), "Calibrate it again") == 1
    summary = cli("calibrate", "observed.toml", "--out", "calibration", "--time-budget", "0.1 s")
    assert summary["solver_revision"] == SOLVER_REVISION
    assert not told(cli("run", "calibration/scenario.toml", "--out", "new"), "Calibrate it again")


@pytest.mark.parametrize(
    ("found", "remedy"), [(SOLVER_REVISION + 1, "Update FloodCast"), ("two", "damaged"), (0, "damaged")]
)
def test_a_later_or_damaged_revision_is_refused(found, remedy):
    with pytest.raises(InputError, match=remedy):
        revision_in({"solver_revision": found}, "file")
