import sys
import threading
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
import torch
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.flumes import across, edge, flume
from floodcast.core.errors import Cancelled, InputError, SimulationError
from floodcast.core.progress import Progress
from floodcast.core.series import RainOnGrid, Series
from floodcast.core.units import MM_PER_HOUR
from floodcast.hydraulics.adjoint import differentiate, prepare
from floodcast.hydraulics.adjoint.prepared import Inputs, with_inputs
from floodcast.hydraulics.corners import Corners
from floodcast.hydraulics.model import Boundary, Channels, Faces, Inflow, Levee, Losses, Pump, Side
from floodcast.hydraulics.simulation import Recording, simulate
from floodcast.io.rasters import read_raster
from tests.hydraulics.landscape import busy_valley, rough_ground


def valley(duration=300.0, **settings):
    """Everything that the fused engine takes."""
    plain = {"losses": Losses(5 * MM_PER_HOUR, 8 * MM_PER_HOUR), "culverts": (), "pumps": ()}
    return busy_valley("inertial", duration, **(plain | settings))


def pinned(seed=2, steps=40, shape=(8, 11), **settings):
    """Wet and dry ground with every kind of boundary. The rain's short intervals fix the steps."""
    random = np.random.default_rng(seed)
    bed = rough_ground(seed, shape, 0.6)
    bed[0, 0] = bed[5, 3] = np.nan
    showers = random.uniform(0, 2e-3, (steps, *bed.shape)) * (np.arange(steps) > steps // 3)[:, None, None]
    rising = Series(np.array([0, steps / 4]), np.array([0.5, 1.0]))
    crest = np.maximum(bed[:, 6], bed[:, 7]) + 0.03
    features = {
        "initial_depth_m": np.maximum(0.3 - bed, 0) * random.uniform(0.8, 1.2, bed.shape),
        "rain": RainOnGrid(np.arange(steps + 1) / 4, showers.__getitem__),
        "inflows": (Inflow("river", np.array([3]), np.array([5]), Series(rising.times_s, 2 * rising.values)),),
        "boundaries": (
            Boundary("north", edge(bed, Side.NORTH)),
            Boundary("south", edge(bed, Side.SOUTH), slope=0.01),
            Boundary("river", edge(bed, Side.WEST), discharge=rising),
            Boundary("sea", edge(bed, Side.EAST), level=Series.constant(0.45)),
        ),
        "levees": (
            Levee("dike", across(len(bed), 6), crest, 0.5, 0.7, crest - 0.02, 2.0, 4.0),
            Levee("wall", across(len(bed), 6), crest + 0.02, 0.4, np.linspace(0.1, 0.3, len(bed))),
        ),
        "gauges": {"left": (3, 4), "right": (4, 8)},
    }
    return flume(bed, 4, steps / 4, 5, **(features | settings))


def with_channels(model, seed=0):
    """Channels of uneven size, along a row and a column, so that they meet every edge, the levee and the inflow."""
    random, cut = np.random.default_rng(seed), np.zeros(model.bed_m.shape, bool)
    cut[3] = cut[:, 8] = True
    rows, columns = np.nonzero(cut)
    height, width = cut.shape
    along = np.full(width + 1, 3), np.arange(-1, width), np.full(width + 1, Side.EAST)
    down = np.arange(-1, height), np.full(height + 1, 8), np.full(height + 1, Side.SOUTH)
    faces = Faces(*np.hstack([along, down]))
    bank_m, storage, smoothness = random.uniform(0.2, 0.7, (3, len(rows)))
    sizes = random.uniform(0.2, 0.5, len(faces)), random.uniform(0.6, 1, len(faces)), np.full(len(faces), 0.01)
    return replace(model, channels=Channels(rows, columns, bank_m / 2, storage, smoothness, faces, *sizes))


def with_corners(model):
    """Two diagonal streams that part at one cell and pass through the channels' row."""
    rows, columns, to_columns = np.array([[1, 2, 2, 3, 3, 4], [2, 3, 3, 2, 4, 5], [3, 2, 4, 1, 5, 6]])
    bed, depth = model.bed_m.copy(), model.initial_depth_m.copy()
    bed[rows, columns], bed[rows + 1, to_columns] = -0.1 * rows, -0.1 * (rows + 1)
    bed[2, 3], depth[2, 3], depth[1, 2] = 0.2, 0.02, 0.9
    return replace(model, bed_m=bed, initial_depth_m=depth, corners=Corners(rows, columns, to_columns))


def oblique(kind, duration=400.0):
    """A river that runs over dry ground from corner to corner: between stepped banks, or through cells' corners."""
    rows, columns = np.indices((24, 40))
    in_river = np.abs(rows - columns / 2 - 2) < 1.8 if kind == "banks" else rows == columns - 8
    bed = rough_ground(6, rows.shape, 0.05) - 0.01 * (rows + columns) + np.where(in_river, 0.0, 1.0)
    source = np.argwhere(in_river)[1:2].T
    diagonal = np.arange(23)
    return flume(
        bed,
        5,
        duration,
        inflows=(Inflow("river", *source, Series.constant(4.0 if kind == "banks" else 1.5)),),
        boundaries=tuple(Boundary(side.name, edge(bed, side)) for side in (Side.EAST, Side.SOUTH)),
        corners=Corners(diagonal, diagonal + 8, diagonal + 9) if kind == "corners" else None,
        gauges={"middle": (10, 18)},
    )


def drowned():
    """Water that sloshes both ways over two deeply drowned levees, at right angles."""
    bed = rough_ground(3, (8, 11), 0.1)
    rows, columns = np.indices(bed.shape)
    along = Faces(np.full(11, 3), np.arange(11), np.full(11, Side.SOUTH))
    levees = Levee("one", across(8, 5), np.full(8, 0.6), 1.7), Levee("other", along, np.full(11, 0.7), 1.7)
    level = 1 + 0.03 * np.cos(0.6 * columns + 1) + 0.03 * np.cos(0.7 * rows)
    rain = RainOnGrid.uniform(np.arange(81) / 4, np.full(80, 1e-5))
    return flume(bed, 4, 20, 5, initial_depth_m=level - bed, rain=rain, levees=levees, gauges={"left": (3, 4)})


def tensors_for(model, seed=0):
    random, shape = np.random.default_rng(seed), model.bed_m.shape
    values = {
        "bed_m": model.bed_m + random.uniform(-0.01, 0.01, shape),
        "manning": random.uniform(0.02, 0.08, shape),
        "loss_m_s": random.uniform(1, 40, shape) * MM_PER_HOUR * 10,
        "inflow_factor": 1.3,
        "rain_factor": 0.8,
        "crest_rise_m": random.uniform(0, 0.02, shape),
    }
    return {name: torch.tensor(value, dtype=torch.float64) for name, value in values.items()}


def objective(flow):
    """Uneven weights on every output, the same for each member."""
    outputs = flow.final_depth_m, flow.max_depth_m, flow.gauge_depth_m
    return sum((each * torch.cos(torch.arange(each[0].numel()) * 0.3).view(each[0].shape)).sum() for each in outputs)


def gradients(models, tensors, **options):
    leaves = {name: value.clone().requires_grad_() for name, value in tensors.items()}
    flow = differentiate(models, **leaves, sample_times_s=[0, 1.1, 4.6, 1e3], **options)
    objective(flow).backward()
    return flow, {name: leaf.grad.numpy() for name, leaf in leaves.items()}


def assert_close(found, expected, tolerance):
    for name, truth in expected.items():
        assert np.any(truth), name
        assert np.linalg.norm(found[name] - truth) <= tolerance * np.linalg.norm(truth), name


def assert_as_simulated(flow, member, model, times_s=(), tolerance=2e-4):
    result = simulate(model, Recording(gauge_interval_s=10))
    assert flow.steps[member] == pytest.approx(result.steps, abs=1)
    for name in ("final_depth_m", "max_depth_m"):
        np.testing.assert_allclose(getattr(flow, name)[member], np.nan_to_num(getattr(result, name)), atol=tolerance)
    for index, gauge in enumerate(result.gauges.values()):
        expected = np.interp(times_s, result.times_s, gauge.depth_m)
        np.testing.assert_allclose(flow.gauge_depth_m[member, :, index], expected, atol=tolerance)


def test_each_member_is_the_flood_that_the_solver_gives():
    jet = Boundary("jet", edge(valley().bed_m, Side.WEST), Series.constant(2.0), Series.constant(3.0))
    kept = []
    simulate(valley(60), Recording(on_final_state=kept.append))
    models = [
        valley(),
        valley(120, rain=None, initial_depth_m=None, boundaries=(jet,), theta=0.9, step_factor=0.7),
        valley(200, datum=1500.0, rain=RainOnGrid.uniform([20, 90, 150], [1e-4, 3e-5]), losses=Losses(curve_number=98)),
        valley(80, initial_state=kept[0]),
    ]
    times_s = [0, 10, 70, 200, 300]
    flow = differentiate(models, sample_times_s=times_s)
    assert (flow.engine, len(set(flow.steps)), flow.final_depth_m.dtype) == ("fused", 4, torch.float32)
    for member, model in enumerate(models):
        assert_as_simulated(flow, member, model, times_s)


def test_channels_corners_and_stepped_banks_give_the_flood_that_the_solver_gives():
    kept = []
    simulate(oblique("corners", 100), Recording(on_final_state=kept.append))
    resumed = replace(oblique("corners", 20), initial_state=kept[0])
    for model in (with_channels(valley(100)), with_corners(with_channels(pinned())), oblique("banks"), resumed):
        flow = differentiate([model], sample_times_s=[0, 10])
        assert flow.engine == "fused"
        assert_as_simulated(flow, 0, model, [0, 10])


def test_drowned_levees_give_the_flood_that_the_solver_gives():
    assert_as_simulated(differentiate([drowned()]), 0, drowned(), tolerance=1e-5)


def test_open_edges_keep_their_slopes_on_another_bed():
    model = oblique("banks")
    tilted = model.bed_m - 0.02 * np.arange(40)
    held = with_inputs(model, Inputs(bed_m=tilted))
    assert_as_simulated(differentiate([model], bed_m=torch.tensor(tilted)), 0, held)
    refitted = simulate(replace(model, bed_m=tilted))
    assert np.abs(refitted.final_depth_m - simulate(held).final_depth_m).max() > 0.01


@given(st.integers(0, 2**16), st.sampled_from([(1, 40), (40, 1), (5, 7), (20, 31), (50, 159)]), st.floats(0, 3))
def test_tensors_act_as_if_they_were_put_in_the_model(seed, shape, factor):
    bed = rough_ground(seed, shape, 1.0)
    boundaries = (
        Boundary("in", edge(bed, Side(seed % 4)), discharge=Series(np.array([0, 30.0]), np.array([0, 4.0]))),
        Boundary("out", edge(bed, Side((seed + 2) % 4)), level=Series.constant(0.2) if seed % 3 else None),
    )
    model = flume(bed, 8, 90, boundaries=boundaries, rain=RainOnGrid.uniform([60, 80], [1e-4]))
    tensors = tensors_for(model, seed) | {"inflow_factor": torch.tensor(factor, dtype=torch.float64)}
    tensors["bed_m"] = torch.tensor(bed + rough_ground(seed + 1, shape, 0.5) - 0.3)
    inputs = Inputs(**{name: tensor.numpy() for name, tensor in tensors.items()})
    assert_as_simulated(differentiate([model], **tensors), 0, with_inputs(model, inputs), tolerance=1e-3)


AGREEING = {
    "small": pinned(2),
    "valley": valley(12),
    "bands": pinned(5, 12, (70, 100)),
    "channels": with_channels(pinned(2)),
    "corners": with_corners(pinned(2)),
    "both": with_corners(with_channels(pinned(3), 1)),
    "banks": oblique("banks", 40),
    "drowned": drowned(),
}


@pytest.mark.parametrize("model", AGREEING.values(), ids=AGREEING)
def test_the_fused_adjoint_agrees_with_autograd(model):
    fast, found = gradients([model], tensors_for(model))
    slow, expected = gradients([model], tensors_for(model), engine="eager")
    assert (fast.engine, slow.engine, fast.steps) == ("fused", "eager", slow.steps)
    assert_close(found, {name: truth for name, truth in expected.items() if np.any(truth)}, 2e-3)
    assert not found["bed_m"][np.isnan(model.bed_m)].any()


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"scheme": "full", "pumps": (Pump("pump", (3, 4), (4, 9), Series.constant(0.2)),)},
        {"losses": Losses(curve_number=99.5, conductivity_m_s=1e-5, suction_deficit_m=0.03)},
    ],
    ids=["inertial", "full", "soil"],
)
@pytest.mark.parametrize("drawn", [False, True], ids=["plain", "channels"])
def test_autograd_agrees_with_finite_differences(settings, drawn):
    model = pinned(steps=18, **settings)
    model = with_corners(with_channels(model)) if drawn else model
    tensors = tensors_for(model)
    flow, found = gradients([model], tensors, engine="auto" if settings else "eager")
    assert flow.engine == "eager"
    generator = torch.Generator().manual_seed(0)
    for name, value in tensors.items():
        nudge = 1e-9 * torch.rand(value.shape, generator=generator, dtype=torch.float64)
        options = {"sample_times_s": [0, 1.1, 4.6, 1e3], "engine": "eager"}
        moved = differentiate([model], **tensors | {name: value + nudge}, **options)
        change = float(objective(moved) - objective(flow).detach())
        assert float((found[name] * nudge.numpy()).sum()) == pytest.approx(change, rel=2e-3, abs=0), name


def spreading(duration=1500.0):
    """Water that runs from a corner over dry ground, for many steps."""
    bed = rough_ground(4, (40, 60), 0.3) + np.linspace(0.6, 0, 60)
    inflow = Inflow("river", np.array([4, 5]), np.array([2, 2]), Series.constant(1.5))
    return flume(bed, 5, duration, inflows=(inflow,), gauges={"middle": (12, 20)})


def test_a_long_run_over_dry_ground_agrees_with_finite_differences_of_the_solver():
    model = spreading()
    tensors = {"bed_m": torch.tensor(model.bed_m), "manning": torch.tensor(0.04), "inflow_factor": torch.tensor(1.0)}
    leaves = {name: value.clone().requires_grad_() for name, value in tensors.items()}
    flow = differentiate([model], **leaves)
    (flow.final_depth_m**2).sum().backward()
    assert flow.steps[0] > 700
    untouched = flow.max_depth_m[0] == 0
    assert untouched[-8:, -8:].all()
    assert not leaves["bed_m"].grad[-4:, -4:].any()
    for name, nudge in {"bed_m": rough_ground(9, (40, 60), 0.01), "manning": 0.001, "inflow_factor": 0.02}.items():
        values = [Inputs(**{"manning": 0.04, name: tensors[name].numpy() + sign * nudge}) for sign in (1, -1)]
        higher, lower = (np.square(simulate(with_inputs(model, each)).final_depth_m).sum() for each in values)
        assert float((leaves[name].grad.numpy() * nudge).sum()) == pytest.approx((higher - lower) / 2, rel=0.02), name


@pytest.mark.parametrize("kind", ["banks", "corners", "channels"])
def test_an_oblique_river_agrees_with_finite_differences_of_the_solver(kind, monkeypatch):
    model = with_channels(spreading(600)) if kind == "channels" else oblique(kind)
    table = prepare(model).layout.channels  # the gradient holds it, and the solver would measure it on each new bed
    monkeypatch.setattr("floodcast.hydraulics.layout.channel_table", lambda *_: table)
    given = {"bed_m": model.bed_m, "manning": 0.04, "inflow_factor": 1.0, "loss_m_s": 2e-5}
    leaves = {name: torch.tensor(value, dtype=torch.float64, requires_grad=True) for name, value in given.items()}
    (differentiate([model], **leaves).final_depth_m ** 2).sum().backward()
    nudges = {
        "bed_m": rough_ground(9, model.bed_m.shape, 0.0025),  # at 1 cm the difference's own error is 2 %
        "manning": 1e-3,
        "inflow_factor": 0.02,
        "loss_m_s": 1e-5,
    }
    for name, nudge in nudges.items():
        values = [Inputs(**given | {name: given[name] + sign * nudge}) for sign in (1, -1)]
        higher, lower = (np.square(simulate(with_inputs(model, each)).final_depth_m).sum() for each in values)
        assert float((leaves[name].grad.numpy() * nudge).sum()) == pytest.approx((higher - lower) / 2, rel=0.02), name


@pytest.mark.parametrize(
    "model",
    [spreading(), with_channels(valley()), oblique("corners", 900)],
    ids=["spreading", "valley", "corners"],
)
def test_little_memory_changes_no_gradient(model, monkeypatch):
    _, expected = gradients([model], tensors_for(model))
    monkeypatch.setattr("floodcast.hydraulics.adjoint.batch.CHECKPOINT_BYTES", 1)
    monkeypatch.setattr("floodcast.hydraulics.adjoint.batch.TAPE_BYTES", 200_000)
    monkeypatch.setattr("floodcast.hydraulics.adjoint.fused.plan.KEPT_RAIN_BYTES", 0)
    _, found = gradients([model], tensors_for(model))
    for name, truth in expected.items():
        np.testing.assert_allclose(found[name], truth, rtol=1e-9, err_msg=name)


def test_memory_does_not_grow_with_the_steps(monkeypatch):
    monkeypatch.setattr("floodcast.hydraulics.adjoint.batch.CHECKPOINT_BYTES", 500_000)
    monkeypatch.setattr("floodcast.hydraulics.adjoint.batch.TAPE_BYTES", 1_000_000)
    gradients([spreading(10)], {"manning": torch.tensor(0.04)})
    tracemalloc.start()
    flow, _ = gradients([spreading(6000)], {"manning": torch.tensor(0.04)})
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert flow.steps[0] * 40 * 60 * 4 > 10 * peak_bytes  # against the depths of every step
    assert peak_bytes < 3_500_000


def test_threads_and_prepared_models_change_nothing():
    models = [pinned(2), pinned(2, steps=24), prepare(pinned(2, rain=None))]
    tensors = {"bed_m": torch.tensor(models[0].bed_m), "inflow_factor": torch.tensor([1.0, 0.5, 2.0])}
    _, together = gradients(models, tensors, threads=3)
    alone = [
        gradients([model], tensors | {"inflow_factor": factor})[1]
        for model, factor in zip(models, tensors["inflow_factor"], strict=True)
    ]
    np.testing.assert_allclose(together["bed_m"], sum(each["bed_m"] for each in alone), rtol=1e-9)
    np.testing.assert_array_equal(together["inflow_factor"], [each["inflow_factor"] for each in alone])


def test_a_closed_basin_gains_what_is_poured_and_loses_what_soaks_in():
    inflow = Inflow("river", np.array([2]), np.array([2]), Series.constant(0.5))
    bed = rough_ground(1, (6, 9), 0.1)
    rain = RainOnGrid.uniform([0, 100], [1e-4])
    model = flume(bed, 10, 200, inflows=(inflow,), rain=rain, initial_depth_m=0.3 - bed)
    leaves = {name: torch.zeros((), requires_grad=True) for name in ("inflow_factor", "rain_factor", "loss_m_s")}
    volume_m3 = 100 * differentiate([model], **leaves).final_depth_m.sum()
    volume_m3.backward(retain_graph=True)
    volume_m3.backward()
    assert [float(leaf.grad) / 2 for leaf in leaves.values()] == pytest.approx([100, 54, -5400 * 200], rel=1e-4)


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("backwards", [False, True])
def test_either_pass_can_be_cancelled(threads, backwards):
    stop, callers = threading.Event(), set()
    progress = Progress(lambda *_: callers.add(threading.current_thread()), stop.is_set)
    manning = torch.tensor(0.04, requires_grad=True)
    flow = differentiate([spreading(300)] * 2, manning=manning, progress=progress, threads=threads)
    stop.set()
    with pytest.raises(Cancelled):
        if backwards:
            flow.final_depth_m.sum().backward()
        else:
            differentiate([spreading(300)] * 2, progress=progress, threads=threads)
    assert callers == {threading.current_thread()}


def test_autograd_takes_over_when_numba_does_not_load(monkeypatch):
    monkeypatch.setitem(sys.modules, "floodcast.hydraulics.adjoint.fused.stepper", None)
    assert differentiate([pinned(steps=2)]).engine == "eager"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"models": []}, "there are none"),
        ({"models": [pinned(), spreading()]}, "grids or numbers of gauges differ"),
        ({"manning": torch.ones(3, 3)}, r"must broadcast to \(1, 8, 11\)"),
        ({"manning": torch.tensor(-0.1)}, "manning: it is negative"),
        ({"bed_m": torch.tensor(np.nan)}, "bed_m: it is not finite"),
        ({"sample_times_s": [-1]}, "a time is negative"),
        ({"engine": "numba"}, "Use auto or eager"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        differentiate(**{"models": [pinned()]} | arguments)


def test_a_flood_that_breaks_down_says_where():
    depth = np.zeros((40, 60))
    depth[7, 9] = 1e5
    with pytest.raises(SimulationError, match="row 7, column 9"):
        differentiate([replace(spreading(), initial_depth_m=depth)])


def test_a_chaotic_flow_on_real_hills_is_refused_a_gradient_and_a_calm_one_is_not(reference):
    fine = read_raster(reference / "data/terrain/catchment-boscastle-10m/boscastle_square_10m.asc").values
    bed = fine.reshape(75, 4, 150, 4).mean(axis=(1, 3))
    edges = tuple(Boundary(side.name, edge(bed, side)) for side in Side)
    hills = flume(bed, 40, 4 * 3600, rain=RainOnGrid.uniform([0, 7200], [50 * MM_PER_HOUR]), boundaries=edges)
    flow, _ = gradients([hills], {"manning": torch.tensor(0.015)})
    assert 0.1 < flow.amplification[0] < 10
    slick = replace(hills, theta=1.0, manning=0.002)
    one, other = (simulate(replace(slick, manning=0.002 * factor)).final_depth_m for factor in (1, 1 + 1e-5))
    assert np.abs(one - other).max() > 0.01  # the flood itself is that sensitive, not just its adjoint
    with pytest.raises(SimulationError, match="oscillates or is chaotic"):
        gradients([slick], {"manning": torch.tensor(0.002)})
