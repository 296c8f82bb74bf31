import json
from dataclasses import replace

import numpy as np
import pytest
import torch

from floodcast.core.errors import Cancelled, InputError
from floodcast.core.events import TEST, TRAINING, Drivers, Event, Library, Site, split_of
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.learning.surrogates import surrogate_class
from floodcast.learning.surrogates.base import Question
from floodcast.learning.surrogates.latent import coordinates, loadings, reaches
from floodcast.learning.surrogates.latent.inputs import terrain_of
from floodcast.learning.training import Plan, fit, seeded

KINDS = [("cldnet", "compact"), ("cldnet", "paper"), ("ldnet", "compact")]


def built(architecture, preset, library):
    with seeded(0, Progress()):
        return surrogate_class(architecture).build(preset, [library], Progress())


def trained(architecture, preset, library, steps):
    model = built(architecture, preset, library)
    fit(model, model.objective([library], Progress()), Plan(600, steps))
    return model


def forecast(model, library, event):
    question = Question.about(library.site, event, 0, event.frames - 1, 1)
    return np.stack(list(model.frames(question, Progress())))


def error(predict, library, channels=slice(1)):
    pairs = [(predict(event)[:, channels], event.read()[1:, channels]) for event in library.split(TEST)]
    return np.sqrt(sum(((ours - truth) ** 2).sum() for ours, truth in pairs) / sum((t**2).sum() for _, t in pairs))


def mean_event_error(library, channels=slice(1)):
    mean = np.mean([event.read()[1:] for event in library.split(TRAINING)], axis=0)
    return error(lambda event: mean, library, channels)


def made_up(shape, gridded=False, depth_m=1.0, events=3, steps=2):
    random = np.random.default_rng(0)
    manning = random.choice([0.02, 0.05], shape) if gridded else np.full(shape, 0.035)
    zeros = np.zeros(shape, np.float32)
    site = Site(Grid(*shape, 0, 0, 30, 30), np.float32(random.random(shape)), np.float32(manning), zeros, zeros > 0)
    rain = np.float32(random.random((steps, *(shape if gridded else (1, 1)))) * 1e-6)
    drivers = Drivers(3600, rain, 1 if gridded else max(shape), *np.zeros((2, steps, 0), np.float32))
    flow = np.full((steps + 1, 3, *shape), depth_m, np.float32)
    runs = [Event(str(n), split_of(n), steps + 1, 1, lambda: drivers, lambda: flow) for n in range(events)]
    return Library("made up", site, 3600, runs)


@pytest.fixture(scope="module")
def models(storms):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reaches, "_FEW_CELLS", 400)  # so that some cells carry a film, as on a large site
        return {kind: trained(*kind, storms, 8 if kind == KINDS[0] else 1) for kind in KINDS}


@pytest.mark.parametrize(
    ("architecture", "gridded", "published"),
    [("cldnet", False, 849_923), ("cldnet", True, 956_713), ("ldnet", False, 849_903), ("ldnet", True, 956_617)],
)
def test_paper_presets_have_the_published_sizes(architecture, gridded, published):
    model = built(architecture, "paper", made_up((39, 13), gridded))
    assert sum(parameter.numel() for parameter in model.parameters()) == published


def test_slope_is_that_of_a_plane_up_to_a_masked_border(storms):
    rows, columns = np.indices(storms.site.grid.shape)
    plane = np.where(storms.site.domain, 0.6 * rows + 0.8 * columns, np.nan).astype(np.float32)
    elevation, slope, roughness = terrain_of(replace(storms.site, bed_m=plane))[:, storms.site.domain]
    assert slope == pytest.approx(1 / 20, rel=1e-4)
    assert (elevation.mean(), elevation.std(), roughness.mean()) == pytest.approx((0, 1, 4), abs=1e-4)


def test_compact_cldnet_forecasts_unseen_storms(models, storms):
    def predict(event):
        return forecast(models[KINDS[0]], storms, event)

    assert error(predict, storms) < min(0.1, mean_event_error(storms) / 4)
    assert error(predict, storms, slice(1, 3)) < mean_event_error(storms, slice(1, 3)) / 3
    volumes = [(predict(event)[:, 0].sum(), event.read()[1:, 0].sum()) for event in storms.split(TEST)]
    assert all(ours == pytest.approx(truth, rel=0.08) for ours, truth in volumes)


def test_compact_cldnet_forecasts_unseen_inflows(floods):
    model = trained("cldnet", "compact", floods, 4)
    assert error(lambda event: forecast(model, floods, event), floods) < min(0.1, mean_event_error(floods) / 3)


def test_compact_cldnet_is_dry_until_it_rains(models, storms):
    event = storms.split(TEST)[0]
    late = replace(event.drivers(), rain_m_s=np.full_like(event.drivers().rain_m_s, 1e-5))
    late.rain_m_s[:5] = 0
    flow = forecast(models[KINDS[0]], storms, replace(event, drivers=lambda: late))
    assert not flow[:5].any()
    assert flow[5].any()


def test_compact_cldnet_keeps_initial_water_and_a_tide_before_any_rain(tides):
    model, event = trained("cldnet", "compact", tides, 16), tides.split(TEST)[0]
    assert error(lambda event: forecast(model, tides, event), tides) < mean_event_error(tides) / 2
    assert forecast(model, tides, event)[0, 0] == pytest.approx(event.read(1)[0], abs=0.05)


def test_ldnet_learns(storms):
    model = trained("ldnet", "compact", storms, 200)
    assert error(lambda event: forecast(model, storms, event), storms) < 0.9 * mean_event_error(storms)


@pytest.mark.parametrize("kind", KINDS)
def test_every_parameter_has_a_gradient(kind, storms):
    model = built(*kind, storms)
    objective = model.objective([storms], Progress())
    objective.loss(objective.sample(np.random.default_rng(0), 0)).backward()
    assert all(value.grad.isfinite().all() and value.grad.any() for value in model.parameters())


@pytest.mark.parametrize("kind", KINDS)
def test_a_forecast_is_rebuilt_from_config_and_weights_in_chunks_of_any_size(kind, models, storms, monkeypatch):
    model, event = models[kind], storms.split(TEST)[0]
    whole = forecast(model, storms, event)
    assert whole[:, 0].min() == 0 < whole[:, 0].max()
    assert not whole[..., ~storms.site.domain].any()
    copy = type(model)(json.loads(json.dumps(model.config)))
    copy.load_state_dict(model.state_dict())
    monkeypatch.setattr(coordinates, "_CHUNK_VALUES", 3000)
    monkeypatch.setattr(reaches, "_CHUNK_VALUES", 500)
    monkeypatch.setattr(reaches, "_HELD_VALUES", 2000)
    assert np.allclose(forecast(copy, storms, event), whole, atol=1e-4)


@pytest.mark.parametrize("kind", KINDS)
def test_later_rain_does_not_change_earlier_frames(kind, models, storms):
    event = storms.split(TEST)[0]
    wetter = replace(event.drivers(), rain_m_s=event.drivers().rain_m_s.copy())
    wetter.rain_m_s[6:] += 1e-5
    before, after = (forecast(models[kind], storms, one) for one in (event, replace(event, drivers=lambda: wetter)))
    assert np.array_equal(before[:6], after[:6])
    assert not np.array_equal(before[6], after[6])


@pytest.mark.parametrize("kind", KINDS)
def test_queries_at_cell_centres_are_the_maps(kind, models, storms):
    site, event = storms.site, storms.split(TEST)[0]
    series = models[kind].query(site, event.drivers(), *site.grid.centre(*np.nonzero(site.domain)))
    assert np.allclose(series, forecast(models[kind], storms, event)[..., site.domain], atol=1e-4)


def test_a_query_between_cells_is_between_their_depths(models, storms):
    site, event, model = storms.site, storms.split(TEST)[0], models[KINDS[0]]
    maps = forecast(model, storms, event)
    between = model.query(site, event.drivers(), *site.grid.centre(16, 11.25))
    assert between[..., 0] == pytest.approx(0.75 * maps[..., 16, 11] + 0.25 * maps[..., 16, 12], abs=1e-4)
    corner = model.query(site, event.drivers(), *site.grid.bounds[2:])
    assert corner[..., 0] == pytest.approx(maps[..., 0, -1], abs=1e-4)


@pytest.mark.parametrize(("x", "y"), [(1005, 4995), (0, 0), (np.nan, 4800), ([1200, 1220], 4800), ([], [])])
def test_bad_points_are_refused(x, y, models, storms):
    with pytest.raises(InputError, match="point"):
        models[KINDS[0]].query(storms.site, storms.events[0].drivers(), x, y)


@pytest.mark.parametrize("kind", KINDS)
def test_a_library_that_never_floods_is_refused(kind):
    with pytest.raises(InputError, match="no training event is deeper"):
        built(*kind, made_up((4, 4), depth_m=0.001))


@pytest.mark.parametrize("kind", KINDS)
def test_a_forecast_can_be_cancelled(kind, models, storms):
    question = Question.about(storms.site, storms.events[0], 0, 1, 1)
    with torch.no_grad(), pytest.raises(Cancelled):
        next(models[kind].forecast(question, Progress(cancelled=lambda: True)))


def test_the_smallest_library_trains():
    library = made_up((1, 3))
    depth = forecast(trained("cldnet", "compact", library, 2), library, library.events[2])[:, 0]
    assert depth == pytest.approx(1, abs=0.01)


def test_a_library_too_large_to_hold_is_thinned(storms, monkeypatch):
    monkeypatch.setattr(loadings, "_MOST_SAMPLES", 70)
    model = trained("cldnet", "compact", storms, 2)
    assert error(lambda event: forecast(model, storms, event), storms) < mean_event_error(storms) / 3


@pytest.mark.parametrize("kind", KINDS[:2])
def test_a_training_step_holds_no_more_on_a_larger_grid(kind, monkeypatch):
    monkeypatch.setattr(reaches, "_REACHES", 100)

    def held_bytes(side):
        library, sizes = made_up((side, side)), []
        objective = built(*kind, library).objective([library], Progress())
        with torch.autograd.graph.saved_tensors_hooks(lambda saved: sizes.append(saved.nbytes), lambda _: None):
            objective.loss(objective.sample(np.random.default_rng(0), 0))
        return sum(sizes)

    assert held_bytes(320) < 2 * held_bytes(80)  # for 16 times the cells
