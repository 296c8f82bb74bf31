"""The reference scenarios, unchanged, against the results stated on top of each."""

import numpy as np
import pytest
import rasterio


@pytest.fixture
def case(quick, reference, cli):
    def run(name, *flags):
        summary = cli("run", reference / f"cases/{name}.toml", "--out", quick.out, *flags)
        volumes = summary["volume_m3"]
        assert summary["engine"] == "numba"
        assert abs(volumes["error"]) <= 1e-5 * (volumes["initial"] + volumes["rain"] + volumes["inflow"])
        return summary

    return run


@pytest.mark.parametrize(("name", "marks", "rmse_m"), [("merewether", 5, 0.145), ("malpasset", 17, 3.5)])
def test_surveyed_marks(case, name, marks, rmse_m):
    scores = case(name, "--scheme", "full")["scores"]["marks"]
    assert scores["count"] == marks
    assert scores["rmse_m"] <= rmse_m


def test_imerg_rain_on_merewether(case):
    summary = case("merewether-imerg")
    area_m2 = summary["cells"] * 4**2
    assert area_m2 == pytest.approx(321 * 416, rel=0.01)
    assert summary["volume_m3"]["final"] / area_m2 == pytest.approx(0.0070, abs=1e-4)


def test_ea_test_4(case):
    summary = case("ea-test4")
    peaks_m = [gauge["peak_depth_m"] for gauge in summary["gauges"].values()]
    assert peaks_m == pytest.approx([0.3251, 0.2745, 0.2275, 0.2002, 0.1800, 0.1755], rel=0.02)
    assert summary["volume_m3"]["final"] == pytest.approx(285_000, rel=1e-5)


@pytest.mark.parametrize(
    ("name", "cells", "final_m3"), [("stanford", 175_644, 7_903_980), ("fraser", 800_603, 2_001_100)]
)
def test_rain_cases_agree_with_sfincs(case, quick, reference, name, cells, final_m3):
    summary = case(f"{name}-rain")
    assert (summary["cells"], summary["volume_m3"]["final"]) == (cells, pytest.approx(final_m3, rel=5e-5))
    with rasterio.open(reference / f"data/peer-results/{name}-rain-sfincs-max-depth.tif") as file:
        ours, theirs = quick.map("max_depth") > 0.1, file.read(1) > 0.1
    assert np.sum(ours & theirs) / np.sum(ours | theirs) >= 0.9
