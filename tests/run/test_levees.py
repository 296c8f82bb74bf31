"""Spillways and breaches against hand calculations, wherever they fall on the grid."""

import numpy as np
import pytest
from affine import Affine
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from floodcast.core.progress import Progress
from floodcast.jobs.run import tracing
from floodcast.jobs.run.preparation import prepare
from floodcast.scenario import load_scenario

SIDE_M = 600.0
on_one_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
schemes = pytest.mark.parametrize("scheme", ["inertial", "full"])
cells = st.sampled_from([(10.0, 10.0), (20.0, 20.0), (50.0, 50.0), (15.0, 40.0), (30.0, 12.0)])
layouts = {"cell": cells, "bearing": st.floats(0, 360), "shift": st.tuples(st.floats(-25, 25), st.floats(-25, 25))}


class Dam:
    """A straight line through a square, with a pool on its left and a drop on its right."""

    def __init__(self, project, cell, bearing, shift, floor_m=0.0):
        self.project, self.cell = project, cell
        self.centre = SIDE_M / 2 + np.array(shift) + (0.013, 0.007)  # so that no cell's centre is on the line
        self.heading = np.array([np.sin(np.radians(bearing)), np.cos(np.radians(bearing))])
        x, y = np.meshgrid(np.arange(cell[0] / 2, SIDE_M, cell[0]), np.arange(SIDE_M - cell[1] / 2, 0, -cell[1]))
        self.pool = (y - self.centre[1]) * self.heading[0] > (x - self.centre[0]) * self.heading[1]
        self.area_m2 = self.pool.sum() * cell[0] * cell[1]
        self.raster(np.where(self.pool, floor_m, -30.0), "dem.tif")

    def raster(self, values, name):
        self.project.raster(values, name, transform=Affine(self.cell[0], 0, 0, 0, -self.cell[1], SIDE_M))

    def levee(self, start_m, end_m, keys):
        line = [(self.centre + along * self.heading).tolist() for along in (start_m, end_m)]
        return f"[[levee]]\nline = {line}\n{keys}\n"

    def opening(self, drawing, width_m, sill_m):
        """Four ways to draw a gap down to the sill in a wall at 9 m."""
        half, wall, breach = width_m / 2, "crest = 9", f"breach_time = '0 s'\nbreach_level = {sill_m}"
        walls = self.levee(-500, -half, wall) + self.levee(500, half, wall)
        return {
            "spillway": self.levee(-half, half, f"crest = {sill_m}") + walls,
            "walls over a sill": self.levee(-500, 500, f"crest = {sill_m}") + walls,
            "breach": self.levee(-500, 500, f"{wall}\n{breach}\nbreach_width = {width_m}"),
            "breach drawn over": self.levee(half, -half, f"crest = 5\n{breach}") + self.levee(-500, 500, wall),
        }[drawing]

    def drain(self, levees, depth_m, scheme, duration_s):
        self.raster(depth_m * self.pool, "pool.tif")
        tables = f'{self.project.walls}[roughness]\nmanning = 0.015\n[initial]\ndepth = "pool.tif"\n{levees}'
        return self.project.run(tables, f'scheme = "{scheme}"\nduration = "{duration_s} s"')

    def drawn_down_m3(self, width_m, head_m, time_s):
        """Level-pool routing: A dH/dt = -1.7 B H^1.5."""
        return self.area_m2 * (head_m - (head_m**-0.5 + 1.7 * width_m * time_s / (2 * self.area_m2)) ** -2)


def built(project, tables):
    return prepare(load_scenario(project.scenario(tables)), project.folder, Progress())


def length_below(setup, level_m):
    """Of all the crests, once their breaches have opened."""
    total_m = 0.0
    for levee in setup.model.levees:
        crest_m = levee.crest_m if levee.breach_crest_m is None else levee.breach_crest_m
        lengths_m = levee.width_factor * tracing.face_lengths(levee.faces, setup.model.grid.cell_size_m)
        total_m += lengths_m[crest_m < level_m].sum()
    return total_m


@pytest.mark.parametrize("drawing", ["spillway", "walls over a sill", "breach", "breach drawn over"])
@on_one_folder
@given(width_m=st.floats(1, 120), **layouts)
@example(width_m=8, cell=(20.0, 20.0), bearing=0, shift=(0, 0))  # across two faces, and between no two centres
@example(width_m=8, cell=(20.0, 20.0), bearing=90, shift=(5, 0))
@example(width_m=1, cell=(50.0, 50.0), bearing=0, shift=(0, 0))
def test_an_opening_keeps_its_width_and_the_wall_has_no_gap(project, drawing, width_m, cell, bearing, shift):
    dam = Dam(project, cell, bearing, shift)
    setup = built(project, dam.opening(drawing, width_m, 2))
    assert length_below(setup, 3) == pytest.approx(width_m, abs=0.01)
    closed = np.concatenate([tracing.face_keys(levee.faces) for levee in setup.model.levees])
    assert set(closed) == set(tracing.face_keys(tracing.faces_towards(dam.pool, ~dam.pool)))


@schemes
@settings(on_one_folder, max_examples=12)
@given(width_m=st.floats(3, 60), **layouts)
def test_a_spillway_draws_a_pool_down_as_level_pool_routing_does(quick, scheme, width_m, cell, bearing, shift):
    dam = Dam(quick, cell, bearing, shift)
    (found,) = dam.drain(dam.opening("spillway", width_m, 4), 5.0, scheme, 900)["overtopping"]
    assert found["volume_m3"] == pytest.approx(dam.drawn_down_m3(width_m, 1.0, 900), rel=0.05)
    assert quick.map("final_depth")[~dam.pool].sum() * np.prod(cell) == pytest.approx(found["volume_m3"], rel=1e-4)


@pytest.mark.parametrize("scheme", ["inertial", "full"])
@settings(on_one_folder, max_examples=12)
@given(width_m=st.floats(3, 30), **layouts)
@example(width_m=28, cell=(10.0, 10.0), bearing=0, shift=(0, 0))
def test_a_breach_to_the_ground_passes_critical_flow(quick, scheme, width_m, cell, bearing, shift):
    """A wider breach would draw this shallow pool down near it, so that it was no longer level."""
    dam = Dam(quick, cell, bearing, shift)
    (found,) = dam.drain(dam.opening("breach", width_m, 0), 3.0, scheme, 600)["overtopping"]
    assert found["volume_m3"] == pytest.approx(dam.drawn_down_m3(width_m, 3.0, 600), rel=0.05)
    assert found["peak_flow_m3_s"] <= 1.02 * width_m * (9.81 * 2.0**3) ** 0.5


@pytest.mark.parametrize("x", [93, 100, 104, 111])
def test_a_spillway_at_a_bend_keeps_its_width(project, x):
    project.flat(step=20.0)
    lines = {f"[[0, 0], [{x}, 101]]": 9, f"[[{x}, 101], [{x + 6}, 101]]": 2, f"[[{x + 6}, 101], [150, 0]]": 9}
    setup = built(project, "".join(f"[[levee]]\nline = {line}\ncrest = {crest}\n" for line, crest in lines.items()))
    assert length_below(setup, 3) == pytest.approx(6, abs=0.01)


def test_a_ring_has_its_whole_length(project):
    project.flat()
    ring = 100 + 63 * np.column_stack([np.cos(np.arange(8) * 2 * np.pi / 7), np.sin(np.arange(8) * 2 * np.pi / 7)])
    setup = built(project, f"[[levee]]\nline = {ring.tolist()}\ncrest = 1")
    assert length_below(setup, 3) == pytest.approx(tracing.line_length(ring), rel=0.005)


@on_one_folder
@given(along_m=st.floats(-30, 30), turn=st.floats(0, 360), split=st.booleans(), **layouts)
@example(along_m=-10, turn=0, split=True, cell=(20.0, 20.0), bearing=0, shift=(0, -10.5))
def test_a_low_wall_that_ends_on_a_high_one_makes_no_hole_in_it(project, along_m, turn, split, cell, bearing, shift):
    dam = Dam(project, cell, bearing, shift)
    parts = [(-500, along_m), (along_m, 500)] if split else [(-500, 500)]
    foot = dam.centre + along_m * dam.heading
    spur = [foot.tolist(), (foot + 150 * np.array([np.sin(np.radians(turn)), np.cos(np.radians(turn))])).tolist()]
    setup = built(
        project, "".join(dam.levee(*part, "crest = 9") for part in parts) + f"[[levee]]\nline = {spur}\ncrest = 1"
    )
    between = set(tracing.face_keys(tracing.faces_towards(dam.pool, ~dam.pool)))
    *high, low = (set(tracing.face_keys(levee.faces)) for levee in setup.model.levees)
    assert between == set().union(*high)
    assert not between & low


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("crest = 1", "lies wholly under another levee"),
        ("crest = 5\nbreach_time = '0 s'\nbreach_width = 30\nbreach_at = [100, 50]", "opens 15 m of its 30 m"),
        ("crest = 5\nbreach_time = '0 s'\nbreach_width = 0", "nothing opens"),
    ],
)
def test_an_opening_that_is_not_as_asked_is_warned_of(project, keys, words):
    project.flat()
    tables = f"[[levee]]\nline = [[100, 0], [100, 200]]\ncrest = 3\n[[levee]]\nline = [[100, 50], [100, 150]]\n{keys}"
    assert words in built(project, tables).site.warnings[0]


def test_a_lone_levee_that_parts_no_cells_is_refused(project):
    project.flat()
    assert "Snap its ends" in project.refuse("[[levee]]\nline = [[100, 96], [100, 104]]\ncrest = 1")


def test_overtopping_is_reported_with_its_place_time_depth_and_flow(project):
    """2 m3/s fills a hectare from 2.9 m to a sill at 3 m in 500 s, then settles at (Q / 1.7 B)^(2/3) over it."""
    project.raster(np.where(np.arange(20) < 10, 0.0, -30.0) + np.zeros((10, 1)))
    lines = {"a": (0, 62, 5), "<b>Sill": (62, 68, 3), "c": (68, 100, 5)}
    tables = f"{project.walls}[initial]\nlevel = 2.9\npolygon = [[0, 0], [100, 0], [100, 100], [0, 100]]\n"
    tables += "[[inflow]]\nline = [[5, 1], [5, 99]]\ndischarge = 2\n"
    for name, (start, end, crest) in lines.items():
        tables += f"[[levee]]\nname = '{name}'\nline = [[100, {start}], [100, {end}]]\ncrest = {crest}\n"
    summary = project.run(tables, 'duration = "3 h"')
    (found,) = summary["overtopping"]
    head_m = (2 / (1.7 * 6)) ** (2 / 3)
    assert (found["levee"], found["overtopped"], found["breached"]) == ("levee[2] (<b>Sill)", True, False)
    assert (found["x"], found["y"]) == (100, 65)
    assert found["first_s"] == pytest.approx(500, abs=20)
    assert (found["max_depth_m"], found["peak_flow_m3_s"]) == pytest.approx((head_m, 2), rel=0.02)
    assert found["volume_m3"] == pytest.approx(2 * (10_800 - 500) - 1e4 * head_m, rel=0.01)
    assert any(text.startswith("levee[2] (<b>Sill) was overtopped") for text in summary["warnings"])
    report = (project.out / "report.html").read_text(encoding="utf-8")
    assert "Water over levees" in report
    assert "<b>Sill" not in report
