"""Levees on the banks of channels that are narrower than a cell."""

from itertools import pairwise

import numpy as np
import pytest

from floodcast.jobs.run import preparation

SOUTH, EAST = 50.0 * (np.indices((24, 24)) + 0.5)
MIDDLE = np.array([600.0, 610.0])
WALLS = '[edges]\nnorth = "wall"\nsouth = "wall"\nwest = "wall"\neast = "wall"\n[roughness]\nmanning = 0.03\n'
NORMAL_M = (5 / 10 * 0.03 / 0.001**0.5) ** 0.6
bearings = pytest.mark.parametrize("degrees", [0, 17, 45, 90, 118])


def turned(points, degrees):
    """From metres along and to the left of a river through the middle."""
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return (MIDDLE + np.array(points, float) @ [[cos, sin], [-sin, cos]]).tolist()


def channel(line):
    return f"[[channel]]\nline = {line}\nwidth = 10\ndepth = 2\n"


def levee(line, more="height = 2"):
    return f"[[levee]]\nline = {line}\n{more}\n"


def pool(degrees, offset_m, left="crest = 22", right="crest = 22"):
    """A level channel 800 m long, in a ring of levees."""
    corners = turned([(-420, offset_m), (420, offset_m), (420, -offset_m), (-420, -offset_m)], degrees)
    sides = zip(pairwise(corners + corners[:1]), (left, "crest = 23", right, "crest = 23"), strict=True)
    return channel(turned([(-400, 0), (400, 0)], degrees)) + "".join(levee(list(line), more) for line, more in sides)


@pytest.fixture
def models(monkeypatch):
    """The models that the runs of a test build."""
    built = []
    monkeypatch.setattr(preparation.cautions, "before_run", lambda model: built.append(model) or [])
    return built


@pytest.mark.parametrize(("scheme", "offset_m"), [("inertial", 5), ("inertial", 24), ("full", 15)])
@pytest.mark.parametrize("degrees", [0, 17, 40])
def test_an_embanked_river_runs_at_normal_depth(quick, scheme, offset_m, degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    along_m = (EAST - MIDDLE[0]) * cos + (1200 - SOUTH - MIDDLE[1]) * sin
    quick.raster(20 - 0.001 * along_m, step=50.0)
    tables = WALLS.replace('east = "wall"\n', "") + channel(turned([(-900, 0), (900, 0)], degrees))
    tables += f"[[inflow]]\nat = {turned([(-570 / cos, 0)], degrees)[0]}\ndischarge = 5\n"
    for side in (offset_m, -offset_m):
        tables += levee(turned([(-900, side), (33, side)], degrees)) + levee(turned([(900, side), (20, side)], degrees))
    quick.run(tables, top=f'duration = "3 h"\nscheme = "{scheme}"')
    found = quick.map("final_depth")[:, 3:14]
    assert found[found > 0] == pytest.approx(NORMAL_M, rel=0.05)


@bearings
@pytest.mark.parametrize("offset_m", [5, 15])
def test_it_holds_water_up_to_its_crests_and_spills_over_their_true_length(quick, degrees, offset_m):
    quick.raster(np.full(EAST.shape, 20.0), step=50.0)
    inflow = f"[[inflow]]\nat = {MIDDLE.tolist()}\ndischarge = 10\n"
    quick.run(WALLS + channel(turned([(-400, 0), (400, 0)], degrees)) + inflow, top='duration = "10 min"')
    river = quick.map("final_depth") > 0
    tables = WALLS + pool(degrees, offset_m, left="crest = 22.5") + inflow
    quick.run(tables, top=f'duration = "{(16_000 + 1.8 * 2500 * river.sum()) / 10} s"')
    found = quick.map("final_depth")
    assert found[river] == pytest.approx(3.8, abs=0.1)
    assert not found[~river].any()
    quick.run(tables, top='duration = "6 h"')
    assert quick.map("final_depth")[river].mean() - 4 == pytest.approx((10 / 840 / 1.7) ** (2 / 3), rel=0.1)


@bearings
def test_each_bank_keeps_its_length_its_crest_and_its_breach(quick, models, degrees):
    quick.raster(np.full(EAST.shape, 20.0), step=50.0)
    breach = 'height = 1\nbreach_time = "1 s"\nbreach_width = 30'
    quick.run(WALLS + pool(degrees, 8, right=breach), top='duration = "2 s"')
    left, _, right, _ = models[0].levees
    for bank, crest_m in ((left, 22), (right, 21)):
        assert 50 * bank.width_factor.sum() == pytest.approx(840, rel=0.01)
        assert bank.crest_m == pytest.approx(crest_m)
    assert 50 * right.width_factor[right.breach_crest_m == 20].sum() == pytest.approx(30, rel=0.01)


@pytest.mark.parametrize("reaches", [1, 2])
def test_no_levee_stands_in_a_bend(quick, models, reaches):
    quick.raster(np.full(EAST.shape, 20.0), step=50.0)
    for degrees in range(0, 90, 13):
        line = turned([(-400, 0), (0, 0), (0, 400)], degrees)
        tables = channel(line) if reaches == 1 else channel(line[:2]) + channel(line[1:])
        for side in (6, -6):
            tables += levee(turned([(-400, side), (-side, side), (-side, 400)], degrees))
        quick.run(WALLS + tables, top='duration = "1 s"')
        for bank in models[-1].levees:
            assert bank.crest_m == pytest.approx(22)  # between two cells of the channel it would stand on the bed


@pytest.mark.parametrize("degrees", [0, 17, 40])
@pytest.mark.parametrize("reach_m", [12, 80])
def test_a_levee_across_an_embanked_river_is_a_weir(quick, degrees, reach_m):
    quick.raster(np.full(EAST.shape, 20.0), step=50.0)
    weir = levee(turned([(310, -reach_m), (310, reach_m)], degrees), "crest = 19")
    inflow = f"[[inflow]]\nat = {MIDDLE.tolist()}\ndischarge = 2\n"
    tables = channel(turned([(-400, 0), (900, 0)], degrees)) + weir + inflow
    tables += "".join(levee(turned([(-400, side), (900, side)], degrees)) for side in (12, -12))
    outlet = "[[boundary]]\nline = [[1200, 0], [1200, 1200]]\nlevel = 18\n"
    quick.run(WALLS + outlet + tables, top='duration = "3 h"')
    assert quick.map("final_depth")[11, 12] - 1 == pytest.approx((2 / 10 / 1.7) ** (2 / 3), rel=0.08)
