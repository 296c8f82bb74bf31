"""Stretches of crest in the solver, and the record of what crosses them."""

from dataclasses import astuple, replace

import numpy as np
import pytest

from benchmarks.flumes import across, edge, flume
from floodcast.core.series import Series
from floodcast.hydraulics.equations.structures import weir_bound, weir_capacity
from floodcast.hydraulics.model import Boundary, Levee, Side
from floodcast.hydraulics.simulation import simulate
from tests.hydraulics.landscape import busy_valley


def over_a_drop(scheme, *levees):
    """A pool held 2 m deep, whose 20 m wide floor ends at the levees in a drop of 5 m."""
    bed = np.where(np.arange(12) <= 5, 0.0, -5.0) + np.zeros((2, 1))
    pool = Boundary("pool", edge(bed, Side.WEST), level=Series.constant(2.0))
    out = Boundary("out", edge(bed, Side.EAST), slope=0.05)
    settings = {"levees": levees, "sections": {"crest": across(2, 5)}, "initial_depth_m": 2.0 * (bed == 0)}
    return simulate(flume(bed, 10, 1200, scheme=scheme, boundaries=(pool, out), **settings))


def test_a_face_lets_by_the_sum_of_its_stretches(scheme):
    low = Levee("low", across(2, 5), np.full(2, 1.0), 1.7, np.array([0.1, 0.3]))
    high = Levee("high", across(2, 5), np.full(2, 1.5), 1.4, 0.2)
    dry = Levee("dry", across(2, 5), np.full(2, 3.0), 1.7, np.array([0.7, 0.5]))
    result = over_a_drop(scheme, low, high, dry)
    expected = {"low": 1.7 * 4 * 1.0**1.5, "high": 1.4 * 4 * 0.5**1.5}
    assert result.discharges_m3_s["crest"][-20:].mean() == pytest.approx(sum(expected.values()), rel=0.03)
    assert {one.levee: one.volume_m3 / 1200 for one in result.overtopping} == pytest.approx(expected, rel=0.03)


def test_a_breach_to_the_ground_passes_critical_flow_whatever_the_crest_was(scheme):
    levee = Levee("ogee", across(2, 5), np.full(2, 3.0), 2.2, 0.1, np.zeros(2), 100.0, 300.0)
    result = over_a_drop(scheme, levee)
    assert result.discharges_m3_s["crest"][-20:].mean() == pytest.approx(2 * (9.81 * (4 / 3) ** 3) ** 0.5, rel=0.03)
    (found,) = result.overtopping
    assert (found.breached, found.overtopped) == (True, False)
    assert found.first_s == pytest.approx(200, abs=5)
    assert found.max_depth_m == pytest.approx(2, abs=0.1)


@pytest.mark.parametrize(("tail_m", "depth_m"), [(1.0, 4 / 3), (1.7, 1.7)])
def test_a_breach_is_drowned_only_by_tailwater_above_its_critical_depth(scheme, tail_m, depth_m):
    """Bernoulli from a pool 2 m deep to the depth in the breach, which is 1 m wide."""
    bed = np.zeros((2, 12))
    start = np.where(np.arange(12) <= 5, 2.0, tail_m) + bed
    ends = [(Side.WEST, 2.0), (Side.EAST, tail_m)]
    settings = {
        "boundaries": tuple(Boundary(side.name, edge(bed, side), level=Series.constant(level)) for side, level in ends),
        "levees": (Levee("dike", across(2, 5), np.full(2, 3.0), 1.7, 0.05, np.zeros(2), 0.0, 300.0),),
        "sections": {"breach": across(2, 5)},
    }
    result = simulate(flume(bed, 10, 1200, scheme=scheme, initial_depth_m=start, **settings))
    flow = result.discharges_m3_s["breach"][result.times_s > 900].mean()
    assert flow == pytest.approx(depth_m * (2 * 9.81 * (2 - depth_m)) ** 0.5, rel=0.03)


SCHEMES = pytest.mark.parametrize(("scheme", "order"), [("inertial", 2), ("full", 2), ("full", 1)])


@SCHEMES
@pytest.mark.parametrize("tail_m", [1.95, 1.99])
def test_a_deeply_drowned_crest_settles_on_the_weir_law(scheme, order, tail_m):
    bed = np.zeros((2, 12))
    ends = [(Side.WEST, 2.0), (Side.EAST, tail_m)]
    settings = {
        "boundaries": tuple(Boundary(side.name, edge(bed, side), level=Series.constant(level)) for side, level in ends),
        "levees": (Levee("dike", across(2, 5), np.full(2, 1.5), 1.7),),
        "sections": {"crest": across(2, 5)},
        "initial_depth_m": np.where(np.arange(12) <= 5, 2.0, tail_m) + bed,
    }
    result = simulate(flume(bed, 10, 4000, scheme=scheme, order=order, **settings))
    flow = result.discharges_m3_s["crest"][result.times_s > 3500]
    villemonte = 20 * 1.7 * 0.5**1.5 * (1 - ((tail_m - 1.5) / 0.5) ** 1.5) ** 0.385
    assert flow.mean() == pytest.approx(villemonte, rel=0.03)
    assert flow.std() < 1e-4 * flow.mean()


@SCHEMES
@pytest.mark.parametrize("engine", ["numba", "torch"])
def test_water_coasts_over_a_drowned_crest_and_is_recorded(scheme, order, engine):
    """A seiche runs on past the level, where the weir law alone would let nothing by."""
    bed = np.zeros((2, 12))
    settings = {
        "levees": (Levee("sill", across(2, 5), np.full(2, 0.2), 1.7),),
        "initial_depth_m": 2 + 0.02 * np.cos(np.pi * (np.arange(12) + 0.5) / 12) + bed,
    }
    model = flume(bed, 10, 25, scheme=scheme, order=order, **settings)
    result, unhindered = simulate(model, engine=engine), simulate(replace(model, levees=()))
    crossed_m3, freely_m3 = (
        100 * (each.final_depth_m - model.initial_depth_m)[:, 6:].sum() for each in (result, unhindered)
    )
    assert crossed_m3 == pytest.approx(freely_m3, rel=0.1)
    assert result.overtopping[0].volume_m3 == pytest.approx(crossed_m3, rel=1e-3)


def test_nothing_coasts_over_a_dry_crest():
    assert weir_bound(0.0, weir_capacity(-0.01, 5.0, 1.7), 3.0) == 0


def test_a_crest_that_was_never_above_the_ground_is_no_weir(scheme):
    result = over_a_drop(scheme, Levee("kerb", across(2, 5), np.zeros(2), 0.1))
    np.testing.assert_array_equal(result.final_depth_m, over_a_drop(scheme).final_depth_m)
    assert not result.overtopping


def test_both_engines_record_the_same_crossings(scheme):
    fast, slow = (simulate(busy_valley(scheme, 240), engine=engine).overtopping for engine in ("numba", "torch"))
    assert len(fast) == len(slow) > 0
    for one, other in zip(fast, slow, strict=True):
        assert other.levee == one.levee
        assert np.array(astuple(other)[1:]) == pytest.approx(np.array(astuple(one)[1:]), rel=0.02)
