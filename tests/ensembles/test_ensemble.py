import json

import numpy as np
import pytest

from floodcast.core.errors import Cancelled, SimulationError
from floodcast.core.progress import Progress
from floodcast.jobs import ensemble
from floodcast.jobs.ensemble import members

INSIDE = (6, 8)


def column(rows, name):
    return np.array([float(row[name]) for row in rows])


def test_forecasts_give_the_chances_depths_and_times_that_their_rain_implies(yard, cli):
    totals_mm = (50, 150, 200, 400)
    files = [yard.storm(f"member {n}.csv", total) for n, total in enumerate(totals_mm)]
    seen = np.zeros((12, 16), np.uint8)
    seen[6:] = 1
    scenario = yard.scenario('series = "member 0.csv"\nstamp = "start"', '[validation]\nextent = "seen.tif"\n')
    yard.raster("seen.tif", seen)
    options = "--threshold", 0.1, 0.3, "--percentile", 25, 50, 100
    summary = cli("ensemble", scenario, "--forecasts", *files, *options, "--out", yard.out)
    assert (summary["members"], summary["failed"]) == (4, [])
    chance = yard.read("probability_0.1m.tif")
    assert np.isnan(chance[:2, :2]).all() and (chance[2:] == 0.75).all()
    assert yard.read("probability_0.3m.tif")[INSIDE] == 0.25
    assert [yard.read(f"depth_p{p}.tif")[INSIDE] for p in (25, 50, 100)] == pytest.approx([0.05, 0.15, 0.4], rel=1e-4)
    arrivals = [yard.read(f"arrival_p{p}.tif")[INSIDE] for p in (25, 50, 100)]
    assert arrivals == pytest.approx([450, 900, np.nan], abs=10, nan_ok=True)
    gauges = yard.table("gauges.csv")
    rise = np.minimum(column(gauges, "time_s") / 1800, 1)
    assert column(gauges, "Gate <b>_depth_p50_m") == pytest.approx(0.15 * rise, abs=1e-4)
    assert column(gauges, "Gate <b>_level_p100_m") == pytest.approx(0.4 * rise, abs=1e-4)
    assert summary["scores"]["extent"]["brier"] == pytest.approx((96 * 0.25**2 + 92 * 0.75**2) / 188)
    assert summary["area_km2"]["0.1"]["mean"] == pytest.approx(0.75 * yard.area_m2 / 1e6)
    report = (yard.out / "report.html").read_text()
    assert "Gate &lt;b&gt;" in report and "<b>Gate <b>" not in report and "Reliability against" in report


def test_each_member_gets_the_rain_and_inflow_of_its_factors(yard, cli):
    scenario = yard.scenario(more="[[inflow]]\nat = [500085, 5000055]\nradius = 200\ndischarge = 0.5\n")
    summary = cli("ensemble", scenario, "--members", 9, "--out", yard.out)
    rows = yard.table("members.csv")
    depths = 0.1 * column(rows, "rain_factor") + 1800 * column(rows, "inflow_factor") / yard.area_m2
    assert column(rows, "peak_depth_m") == pytest.approx(depths, rel=1e-3)
    assert yard.read("depth_p50.tif")[INSIDE] == pytest.approx(np.median(depths), rel=1e-3)
    assert summary["spreads"] == {"rain": 0.3, "timing_s": 180, "position_m": 0, "inflow": 0.2, "roughness": 0.2}


def test_the_report_has_a_runs_checks_and_names_what_was_not_used(yard, cli):
    yard.file("marks.csv", "name,x,y,level\nA,500085,5000055,0.1\n")
    scenario = yard.scenario("rate = 400", '[validation]\nmarks = "marks.csv"\n', top='duration = "30 min"')
    summary = cli("ensemble", scenario, "--members", 2, "--rain-spread", 5, "--seed", 1, "--out", yard.out)
    assert any("does not use validation.marks" in text for text in summary["warnings"])
    report = (yard.out / "report.html").read_text()
    assert "All rain runs off" in report and "In 2 of 2 members" in report and "The flood reaches the edge" in report


def test_a_member_is_the_run_with_its_roughness(yard, cli):
    yard.dem(slope=0.01)
    still = "--rain-spread", 0, "--timing-spread", "0 s", "--roughness-spread", 80
    cli("ensemble", yard.scenario(), "--members", 1, *still, "--out", yard.out)
    factor = float(yard.table("members.csv")[0]["roughness_factor"])
    for name, manning in (("same", 0.035 * factor), ("usual", 0.035)):
        cli("run", yard.scenario(more=f"[roughness]\nmanning = {manning}\n"), "--out", yard.folder / name)
    ours, same, usual = (
        yard.read("depth_p50.tif"),
        *(yard.read("max_depth.tif", yard.folder / n) for n in ("same", "usual")),
    )
    assert np.nanmax(np.abs(ours - same)) < 1e-5 < 1e-4 < np.nanmax(np.abs(ours - usual))


def test_rain_is_moved_east_and_north(yard, cli, refused):
    north, east = np.indices((11, 11)) - 5
    yard.rain_maps("rain.nc", 200 + 10 * east + 20 * north)
    scenario = yard.scenario('files = "rain.nc"\nduration = "30 min"')
    cli("ensemble", scenario, "--members", 4, "--position-spread", 100, "--out", yard.out)
    rows = yard.table("members.csv")
    middle_m = 70 * 4 / 188, -50 * 4 / 188  # of the yard, from that of its grid
    rate = 200 + 0.1 * (middle_m[0] - column(rows, "east_m")) + 0.2 * (middle_m[1] - column(rows, "north_m"))
    assert column(rows, "rain_mm") == pytest.approx(rate / 2 * column(rows, "rain_factor"), rel=1e-4)
    assert "2.5 times position_spread" in refused("ensemble", scenario, "--position-spread", 900, "--out", yard.out)


def test_a_netcdf_file_of_members(yard, cli, refused):
    file = yard.rain_maps("ensemble.nc", np.array([100, 300, 500])[:, None, None] * np.ones((4, 4)))
    summary = cli("ensemble", yard.scenario(rain="", top=""), "--forecasts", file, "--out", yard.out)
    assert (summary["start"], summary["duration_s"]) == ("2024-05-01T00:00:00Z", 1800)
    assert column(yard.table("members.csv"), "peak_depth_m") == pytest.approx([0.05, 0.15, 0.25], rel=1e-4)
    assert "Set `member` from 1 to 3" in refused(
        "run", yard.scenario('files = "ensemble.nc"'), "--out", yard.folder / "r"
    )
    assert "multiple of 3" in refused(
        "ensemble", yard.scenario(), "--forecasts", file, "--members", 4, "--out", yard.out
    )


def test_failed_members_are_named_and_the_others_count(yard, monkeypatch):
    files = [
        yard.file("a.csv", "nonsense"),
        *(yard.storm(f"{n}.csv", t) for n, t in zip("bcd", (50, 900, 200), strict=True)),
    ]
    solve = members.simulate

    def breaking(model, *arguments, **options):
        if model.rain.rate(0) > 4e-4:
            raise SimulationError("The flow stopped being finite.")
        return solve(model, *arguments, **options)

    request = ensemble.EnsembleRequest(
        scenario=yard.scenario('series = "b.csv"\nstamp = "start"'), forecasts=tuple(files), out=yard.out
    )
    with monkeypatch.context() as patch:
        patch.setattr(members, "simulate", breaking)
        result = ensemble.JOB(request)
    assert result.warnings[0].startswith("Member 1 (a.csv) failed: ")
    assert result.warnings[1:3] == (
        "Member 3 (c.csv) failed: The flow stopped being finite.",
        "The probabilities rest on 2 of 4 members.",
    )
    assert (result.finished, result.failed, result.caution) == (2, 2, "2 of 4 members")
    assert yard.read("probability_0.1m.tif")[INSIDE] == 0.5
    assert b"2 of 4 members" in result.probability[0].read_bytes()
    yard.storm("a.csv", 300)
    summary = ensemble.JOB(request).summary
    assert (summary["members"], summary["reused"], yard.read("probability_0.1m.tif")[INSIDE]) == (4, 2, 0.75)


def test_only_what_is_missing_damaged_or_changed_is_run_again(yard, cli):
    scenario, stored = yard.scenario(), yard.out / "members"
    stopping = Progress(cancelled=lambda: len(list(stored.glob("*.npz"))) >= 3)
    with pytest.raises(Cancelled):
        ensemble.JOB(ensemble.EnsembleRequest(scenario=scenario, members=5, out=yard.out), stopping)
    assert [path.name for path in yard.out.iterdir()] == ["members"]
    damaged = bytearray((stored / "member-00002.npz").read_bytes())
    damaged[600] ^= 1
    (stored / "member-00002.npz").write_bytes(damaged)
    assert cli("ensemble", scenario, "--members", 6, "--out", yard.out)["reused"] == 2
    cli("ensemble", scenario, "--members", 6, "--out", yard.folder / "unbroken")
    yard.assert_same(yard.out, yard.folder / "unbroken")
    summary = cli("ensemble", scenario, "--members", 4, "--threshold", 0.07, "--out", yard.out)
    assert (summary["members"], summary["simulated"]) == (4, 0)
    assert [path.name for path in yard.out.glob("probability*")] == ["probability_0.07m.tif"]
    yard.dem(slope=0.001)
    summary = cli("ensemble", scenario, "--members", 2, "--out", yard.out)
    assert summary["reused"] == 0 and "2 earlier members" in " ".join(summary["warnings"])


def test_the_final_depth_is_scored_where_the_scenario_says_so(yard, cli):
    yard.raster("seen.tif", np.zeros((12, 16), np.uint8))
    for compare, brier in (("peak", 1), ("final", 0)):
        more = (
            f'[losses]\nrate = 500\n[initial]\ndepth = 0.2\n[validation]\nextent = "seen.tif"\ncompare = "{compare}"\n'
        )
        summary = cli("ensemble", yard.scenario(rain="", more=more), "--members", 2, "--out", yard.out)
        assert summary["scores"]["extent"]["brier"] == brier


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--inflow-spread", 10], "has no inflow"),
        (["--position-spread", 10], "no rain from maps or gauges"),
        (["--forecasts", "missing.nc"], "does not exist"),
        (["--percentile", 101], "too large"),
        (["--scheduler", "http://127.0.0.1:1"], "is not an address"),
    ],
)
def test_bad_input(yard, refused, options, message):
    assert message in refused("ensemble", yard.scenario(), *options, "--out", yard.out)


def test_a_surrogates_member_is_its_forecast(taught, model, cli, refused, tmp_path):
    command = "ensemble", taught.scenario, "--model", model, "--out", tmp_path / "ensemble"
    cli(*command, "--members", 1, "--rain-spread", 0, "--timing-spread", "0 s")
    cli("predict", model, taught.scenario, "--out", tmp_path)
    for ours, theirs, tolerance in (("depth_p50", "max_depth", 1e-6), ("arrival_p50", "arrival_time", 0.03)):
        wanted = taught.yard.read(f"{theirs}.tif", tmp_path)
        assert np.nanmax(wanted) > 0.1
        np.testing.assert_allclose(taught.yard.read(f"ensemble/{ours}.tif", tmp_path), wanted, atol=tolerance)
    summary = cli(*command, "--members", 6, "--rain-spread", 200)
    assert 0 < summary["surrogate"]["members_outside_training"] <= 6
    assert b"outside its training" in (tmp_path / "ensemble/probability_0.1m.tif").read_bytes()
    assert json.loads((tmp_path / "ensemble/summary.json").read_text()) == summary
    assert "knows only the roughness" in refused(*command, "--roughness-spread", 10)


def test_a_short_first_forecast_does_not_cut_off_the_others_unnoticed(yard, cli):
    scenario = yard.scenario(rain="", top="")
    late = yard.file("b.csv", "time (min),rain (mm/h)\n0,0\n30,400\n60,0\n")
    cli("ensemble", scenario, "--forecasts", yard.storm("a.csv", 5), late, "--out", yard.out)
    assert column(yard.table("members.csv"), "rain_mm") == pytest.approx([5, 200], rel=1e-4)
    dated = [yard.rain_maps(name, np.ones((4, 4))) for name in ("a.nc", "b.nc")]
    summary = cli("ensemble", scenario, "--forecasts", *dated, "--out", yard.out)
    assert "run for the 30 min of a.nc" in " ".join(summary["warnings"])


def test_a_spread_that_looks_like_a_share_is_warned_of(yard, cli):
    summary = cli("ensemble", yard.scenario(), "--members", 2, "--rain-spread", 0.3, "--out", yard.out)
    assert "For 30 %, write 30." in " ".join(summary["warnings"])


def test_each_forecast_is_checked_for_bursts_that_a_surrogate_smooths(taught, model, yard, cli):
    steady = yard.storm("b.csv", 100)
    bursts = [yard.file(name, "time (min),rain (mm/h)\n0,900\n2,0\n4,0\n") for name in ("a.csv", "c.csv")]
    cli("ensemble", taught.scenario, "--model", model, "--forecasts", steady, *bursts, "--out", yard.out)
    assert ["has bursts" in row["warnings"] for row in yard.table("members.csv")] == [True, False, True]


def test_each_overtopped_levee_is_warned_of(yard, cli):
    tables = f"[[inflow]]\nat = [{yard.grid.west + 85}, {yard.grid.north - 65}]\ndischarge = 2\n"
    for east_m, crest_m in (60, 0.3), (100, 0.3), (140, 5):
        line = [[yard.grid.west + east_m, yard.grid.north - south_m] for south_m in (0, 120)]
        tables += f"[[levee]]\nline = {line}\ncrest = {crest_m}\n"
    summary = cli("ensemble", yard.scenario("", tables), "--members", 2, "--out", yard.out)
    told = sorted(text.partition(" was overtopped")[0] for text in summary["warnings"] if "overtopped" in text)
    assert told == ["Member 1 and 1 more: levee[1]", "Member 1 and 1 more: levee[2]"]
