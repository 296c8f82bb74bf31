import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import astuple, replace

import numpy as np
import pytest
import torch
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.flumes import edge, flume
from benchmarks.plain_numpy import PlainSolver
from floodcast.core.errors import InputError
from floodcast.core.series import RainOnGrid, Series
from floodcast.hydraulics.model import Boundary, Inflow, Losses, Side
from floodcast.hydraulics.simulation import simulate
from floodcast.hydraulics.torch_engine.rollout import roll_out
from tests.hydraulics.landscape import assert_identical, busy_valley, rough_ground


@given(st.integers(0, 2**16))
def test_numba_steps_like_plain_numpy(seed):
    random = np.random.default_rng(seed)
    bed, manning = rough_ground(seed), random.uniform(0.02, 0.08, (21, 37))
    bed[random.random(bed.shape) < 0.05] = np.nan
    depth = np.nan_to_num(np.maximum(1 - bed, 0) * random.uniform(0.8, 1.2, bed.shape))
    rates = random.uniform(0, 1e-3, 40)
    rain = RainOnGrid.uniform(np.arange(41) / 8, rates)  # intervals shorter than a stable step fix the steps
    result = simulate(flume(bed, 6, 5, 8, manning=manning, initial_depth_m=depth, rain=rain))
    plain = PlainSolver(bed, manning, depth, 6, 8)
    for rate in rates:
        plain.step(1 / 8, rate)
    assert result.steps == 40
    np.testing.assert_allclose(np.nan_to_num(result.final_depth_m), plain.depth, atol=2e-5)


@pytest.mark.parametrize(("scheme", "order"), [("inertial", 2), ("full", 2), ("full", 1)])
def test_torch_agrees_with_numba_on_every_feature(scheme, order):
    model = busy_valley(scheme, 240, order=order)
    fast, slow = simulate(model), simulate(model, engine="torch")
    assert (fast.engine, slow.engine) == ("numba", "torch")
    assert slow.steps == pytest.approx(fast.steps, rel=0.01)
    for name in ("final_depth_m", "max_depth_m"):
        assert np.nanmax(np.abs(getattr(fast, name) - getattr(slow, name))) < 5e-5, name
    for name, tolerance in [("max_speed_m_s", 1e-2), ("duration_s", 0.5)]:
        assert np.nanmean(np.abs(getattr(fast, name) - getattr(slow, name))) < tolerance, name
    assert astuple(slow.budget) == pytest.approx(astuple(fast.budget), rel=2e-3)
    assert slow.budget.error_percent < 1e-4
    for name, flow in fast.discharges_m3_s.items():
        assert np.abs(slow.discharges_m3_s[name] - flow).mean() < 0.01 * np.abs(flow).max(), name


def test_torch_takes_over_when_numba_does_not_load(monkeypatch):
    monkeypatch.setitem(sys.modules, "floodcast.hydraulics.numba_engine.engine", None)
    model = flume(np.zeros((3, 3)), 5, 10, rain=RainOnGrid.uniform([0, 10], [1e-3]))
    result = simulate(model)
    assert result.engine == "torch"
    assert "numba does not load" in result.warnings[0]
    with pytest.raises(InputError, match="numba does not load"):
        simulate(model, engine="numba")


def test_an_absent_device_is_named():
    absent = "mps" if torch.cuda.is_available() else "cuda"
    with pytest.raises(InputError, match=f"cannot use {absent}"):
        simulate(flume(np.zeros((3, 3)), 5, 10), engine="torch", device=absent)


def test_two_threaded_runs_at_once():
    models = [busy_valley(name, duration=40) for name in ("inertial", "full")]
    with ThreadPoolExecutor(2) as pool:
        together = list(pool.map(lambda model: simulate(model, threads=2), models))
    for model, result in zip(models, together, strict=True):
        assert_identical(result, simulate(model))


def small_catchment(scheme):
    bed = rough_ground(2, (7, 9), 0.5)
    rain = RainOnGrid.uniform(np.arange(31) / 4, np.full(30, 1e-3))  # fixes the steps, which have no gradient
    inflow = Inflow("river", np.array([3]), np.array([1]), Series(np.array([0, 7.5]), np.array([0.5, 1.0])))
    outlet = Boundary("sea", edge(bed, Side.EAST), level=Series.constant(0.3))
    settings = {"rain": rain, "inflows": (inflow,), "boundaries": (outlet,), "losses": Losses(curve_number=99.0)}
    # The equations have kinks at exactly level water, so this starts a little off it.
    depth = np.maximum(0.2 - bed, 0) * 1.1
    return flume(bed, 5, 7.5, scheme=scheme, initial_depth_m=depth, **settings)


def test_a_batch_gives_what_its_members_give_alone(scheme):
    model = small_catchment(scheme)
    series = {"river.discharge": torch.tensor([[0.5, 1.0], [0.0, 0.2]])}
    batch = roll_out(model, manning=torch.tensor([0.03, 0.1])[:, None, None], series=series)
    weaker = replace(model.inflows[0], discharge=Series(np.array([0, 7.5]), np.array([0, 0.2])))
    for member, alone in enumerate([model, replace(model, manning=0.1, inflows=(weaker,))]):
        np.testing.assert_allclose(batch.final_depth_m[member], simulate(alone).final_depth_m, atol=2e-5)


def test_gradients_match_finite_differences_across_wet_and_dry_ground(scheme):
    model = small_catchment(scheme)
    inputs = {
        "bed": torch.tensor(model.bed_m)[None],
        "manning": torch.full((1, 7, 9), 0.03, dtype=torch.float64),
        "rain": torch.full((1, 30, 1, 1), 1e-3, dtype=torch.float64),
        "river.discharge": torch.tensor([[0.5, 1.0]], dtype=torch.float64),
        "sea.level": torch.tensor([[0.3]], dtype=torch.float64),
    }

    def loss(bed, manning, rain, **series):
        flood = roll_out(model, bed_m=bed, manning=manning, rain_m_s=rain, series=series, dtype=torch.float64)
        return (flood.final_depth_m**2).sum()

    leaves = {name: value.clone().requires_grad_() for name, value in inputs.items()}
    loss(**leaves).backward()
    generator = torch.Generator().manual_seed(0)
    for name, value in inputs.items():
        nudge = 1e-9 * torch.rand(value.shape, generator=generator, dtype=torch.float64)
        change = (loss(**inputs | {name: value + nudge}) - loss(**inputs | {name: value - nudge})) / 2
        assert leaves[name].grad.isfinite().all(), name
        assert float((leaves[name].grad * nudge).sum()) == pytest.approx(float(change), rel=1e-3, abs=0), name
