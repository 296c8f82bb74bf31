"""A walled yard with a ditch 2 m wide on cells of 10 m, into which all the rain has run."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from floodcast.core.events import Drivers
from floodcast.core.grid import Grid
from floodcast.core.revision import SOLVER_REVISION
from floodcast.hydraulics.model import Channels, Faces, Model
from floodcast.io.libraries import LibraryWriter, open_library
from floodcast.learning.events import site_of
from floodcast.learning.outcome import Outcome
from floodcast.learning.surrogates.patchwise import _balance
from floodcast.learning.trust import as_learned, check_site

GRID, NONE = Grid(5, 4, 0, 0, 10, 10), np.zeros(0, int)
DITCH = np.float32(np.indices(GRID.shape)[0] == 2)
CUT = Channels(
    np.full(4, 2), np.arange(4), np.ones(4), np.full(4, 0.2), np.ones(4), Faces(NONE, NONE, NONE), NONE, NONE, NONE
)
YARD = Model(GRID, -DITCH, 0.03, 1000.0, channels=CUT)
RAIN = Drivers(1000.0, np.full((1, 1, 1), 2e-5, np.float32), 5, *np.zeros((2, 1, 0), np.float32))  # 40 m3


@pytest.mark.parametrize(("depth", "volume"), [(0.5, 40), (1.1, 120)], ids=["right", "too much"])
def test_a_forecast_holds_the_water_between_the_banks(depth, volume):
    outcome = Outcome(YARD, site_of(YARD), RAIN, has_discharge=False)
    outcome.add(0.0, 0 * DITCH[None])
    outcome.add(1000.0, depth * DITCH[None])
    result = outcome.result("fno", 0.0)
    assert result.budget.final == pytest.approx(volume)
    assert any("more water than had arrived" in warning for warning in result.warnings) == (volume > 40)


@pytest.mark.parametrize("guess", [0.2, 0.5, 1.5])
def test_a_nowcast_is_scaled_to_the_depth_that_holds_the_rain(guess):
    depths = guess * DITCH[None]
    _balance(depths, {"depth": 0 * depths, "supply": np.full_like(depths, 0.02)}, site_of(YARD))
    assert depths[0] == pytest.approx(0.5 * DITCH)


def test_channels_fill_their_cells_at_first_order():
    assert site_of(replace(YARD, scheme="full", order=1)).banks is None


def test_a_library_keeps_the_banks(tmp_path):
    LibraryWriter(tmp_path, "yard", site_of(YARD), 1000.0, 2, "", {})
    np.testing.assert_array_equal(open_library(tmp_path).site.banks, site_of(YARD).banks)


@pytest.mark.parametrize("taught", [CUT, None], ids=["with channels", "without"])
def test_a_model_that_never_saw_a_channel_fills_its_cells_and_says_so(taught):
    parts = site_of(replace(YARD, bed_m=-2 * DITCH, channels=taught)).parts
    card = SimpleNamespace(sites=[SimpleNamespace(grid=GRID, parts=parts, solver_revision=SOLVER_REVISION)])
    site = as_learned(site_of(YARD), card)
    warnings = check_site(SimpleNamespace(site_bound=False), card, site, has_levels=False)
    assert (site.banks is None) == any("as wide as its cells" in warning for warning in warnings) == (taught is None)
