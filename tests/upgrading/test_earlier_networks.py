"""Libraries, models and windows of the first solver still work, and pass its mark on to what is made from them."""

from dataclasses import make_dataclass, replace
from pathlib import Path

import numpy as np
import pytest

from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.core.revision import SOLVER_REVISION
from floodcast.hydraulics.model import Faces, Levee, Model
from floodcast.io.flood_maps import revision_of
from floodcast.io.libraries import open_library
from floodcast.io.models import find_model, read_tensors
from floodcast.jobs import predict
from floodcast.jobs.downsample.models import BUNDLED, load_downsampler, save_downsampler
from floodcast.jobs.run.portable import fingerprint
from floodcast.learning.events import digest_of, site_of


def library(name, out, events=3):
    return "library", f"{name}.toml", "--events", events, "--interval", "150 s", "--out", out


@pytest.mark.parametrize("name", ["plain", "built"])
def test_a_library_opens_and_grows(cli, told, on_trust, name):
    summary = cli(*library(name, f"{name}-library"))
    assert (summary["simulated"], summary["solver_revision"], told(summary), told(summary, "mixes")) == (0, 1, 1, 0)
    assert on_trust(summary) == (name == "built")
    summary = cli(*library(name, f"{name}-library", 4))
    assert (summary["simulated"], summary["solver_revision"], told(summary, "mixes")) == (1, 1, 1)
    assert [event.solver_revision for event in open_library(f"{name}-library").events] == [1, 1, 1, SOLVER_REVISION]


@pytest.mark.parametrize("name", ["plain", "built"])
def test_a_library_of_other_inputs_is_still_refused(refused, edit, name):
    edit(f"{name}.toml", "discharge = 2", "discharge = 3")
    assert "another scenario" in refused(*library(name, f"{name}-library"))


def test_a_training_is_resumed(cli, told):
    summary = cli("train", "ldnet", "plain-library", "--steps", 3, "--out", "stopped.safetensors", "--resume")
    assert not any("no checkpoint" in text for text in summary["warnings"])
    assert (summary["solver_revision"], told(summary, "Make the library again")) == (1, 1)
    assert "Taught by an earlier solver" in Path("stopped.html").read_text(encoding="utf-8")


def test_only_a_model_that_owes_nothing_to_the_first_solver_is_unmarked(cli, told, on_trust):
    assert cli(*library("built", "new"))["solver_revision"] == SOLVER_REVISION
    fresh = cli("train", "ldnet", "new", "--steps", 1, "--out", "fresh.safetensors")
    forecast = cli("predict", "fresh.safetensors", "built.toml", "--out", "forecast")
    assert [(one["solver_revision"], told(one)) for one in (fresh, forecast)] == [(SOLVER_REVISION, 0)] * 2
    tuned = cli("train", "ldnet", "new", "--steps", 1, "--base", "built.safetensors", "--out", "tuned.safetensors")
    assert (tuned["solver_revision"], told(tuned, "without a base")) == (1, 1)
    forecast = cli("predict", "tuned.safetensors", "built.toml", "--out", "forecast")
    assert (told(forecast), on_trust(forecast)) == (1, False)


def test_a_model_of_one_site_still_knows_it(cli, refused, told, on_trust, edit):
    request = predict.PredictRequest(model=Path("built.safetensors"), scenario=Path("built.toml"), out=Path("new"))
    result = predict.JOB(request)
    assert (result.summary["solver_revision"], told(result.summary), on_trust(result.summary)) == (1, 1, True)
    assert "earlier solver" in result.caution
    assert revision_of(result.max_depth) == 1
    assert "terrain" in refused("predict", "built.safetensors", "plain.toml", "--out", "new")
    edit("built.toml", "at = [15, 45]", "at = [25, 45]")
    assert "inflow places" in refused("predict", "built.safetensors", "built.toml", "--out", "new")


def test_an_ensemble_of_a_model_is_marked(cli, told):
    options = "--members", 2, "--model", "built.safetensors", "--out", "built-surrogate-ensemble"
    summary = cli("ensemble", "built.toml", *options)
    assert (summary["members"], summary["solver_revision"], told(summary, "The model")) == (2, 1, 1)
    assert cli("ensemble", "built.toml", *options)["reused"] == 2


def test_a_forecast_is_checked_against_another_solver(cli, told):
    assert told(cli("check", "built-forecast", "--out", "new"), "different revisions") == 1


def test_windows_are_refined(cli, refused, told, edit):
    summary = cli("refine", "geopins-run", "--interval", "100 s", "--out", "new")
    assert (summary["solver_revision"], told(summary), revision_of(Path("new/max_depth.tif"))) == (1, 1, 1)
    edit("geopins-run/scenario.toml", "rate = 120", "rate = 121")
    assert "have changed" in refused("refine", "geopins-run", "--interval", "100 s", "--out", "new")


def test_geopins_is_resumed_and_its_windows_stay_marked(cli, told):
    summary = cli("run", "geopins.toml", "--out", "geopins-stopped", "--resume")
    assert (summary["solver_revision"], told(summary, "without --resume")) == (1, 1)
    assert cli("refine", "geopins-stopped", "--interval", "100 s", "--out", "new")["solver_revision"] == 1


@pytest.mark.parametrize("name", ["fno", "pefnn"])
def test_a_bundled_model_says_what_it_learned_from(cli, told, edit, name):
    revision = read_tensors(find_model(name), "surrogate", "")[1]["solver_revision"]
    edit("plain.toml", '"10 min"', '"15 min"')
    summary = cli("predict", name, "plain.toml", "--out", "new")
    assert (summary["solver_revision"], told(summary, f"The model {name}")) == (revision, revision < SOLVER_REVISION)


def test_a_downsampler_says_what_it_learned_from(cli, told, edit):
    network, card = load_downsampler(None, Progress())
    earlier = read_tensors(BUNDLED, "downsampler", "")[1]["solver_revision"] < SOLVER_REVISION
    command = "downsample", "--dem", "dem.tif", "--factor", 2, "--out", "coarse.tif"
    assert told(cli(*command), "bundled downsampler") == earlier
    edit("plain.toml", '"dem.tif"', '"dem.tif"\ndownsampling = "learned"\ndownsampling_factor = 2')
    assert told(cli("run", "plain.toml", "--out", "new"), "bundled downsampler") == earlier
    save_downsampler(Path("own.safetensors"), network, {"version": card["version"]})
    assert not told(cli(*command, "--model", "own.safetensors"))


def test_a_new_field_counts_in_new_digests_where_it_is_set():
    def grown(record):
        kind = make_dataclass(type(record).__name__, [("added", object, None)], bases=(type(record),), frozen=True)
        return kind(**vars(record))

    one = np.array([1])
    model, levee = Model(Grid(3, 4, 0, 30, 10, 10), np.zeros((3, 4)), 0.03, 600), Levee("", Faces(one, one, one), one)
    for record, digest in ((model, lambda held: site_of(held).parts), (levee, digest_of)):
        unset, set_ = grown(record), replace(grown(record), added=one)
        assert digest(record) == digest(unset) != digest(set_)
        assert fingerprint(record, Progress()) == fingerprint(unset, Progress()) != fingerprint(set_, Progress())
        assert fingerprint(record, Progress(), as_first=True) == fingerprint(set_, Progress(), as_first=True)
