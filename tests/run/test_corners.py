"""Streams and embankments that run diagonally through a DEM, and the warnings about them."""

import numpy as np
import pytest

SIZE, CELL_M = 40, 10.0
SLOPE, MANNING, FLOW_M3_S = 0.002, 0.03, 5.0
ROWS, COLUMNS = np.indices((SIZE, SIZE))
BANK = ROWS + COLUMNS == SIZE - 1  # it meets the diagonal at a corner, (200, 200)
BEYOND = ROWS + COLUMNS >= SIZE
ACROSS = [[400.0, 397.0], [3.0, 0.0]]  # just beyond the bank, from the stream's left to its right
HELD = "touch only at a corner"
schemes = pytest.mark.parametrize("scheme", ["inertial", "full"])
bearings = pytest.mark.parametrize("bearing", [15, 30, 45, 65])


def centre(row, column):
    return [(column + 0.5) * CELL_M, (SIZE - row - 0.5) * CELL_M]


def valley(bearing=45):
    """A plane that falls at this angle south of east, the cells of a D8 stream down it, and that stream's slope."""
    down, across = np.sin(np.radians(bearing)), np.cos(np.radians(bearing))
    major, minor = (COLUMNS, ROWS) if bearing <= 45 else (ROWS, COLUMNS)
    drift = min(down, across) / max(down, across)
    stream = minor == SIZE // 2 + np.floor((major - SIZE // 2) * drift + 0.5)
    winding = (1 + (2**0.5 - 1) * drift) / np.hypot(1, drift)
    return 20 - SLOPE * CELL_M * (ROWS * down + COLUMNS * across), stream, SLOPE / winding


def run(project, bed_m, source, scheme, tables="", minutes=40):
    project.raster(bed_m)
    edges = '[edges]\nnorth = "wall"\nwest = "wall"\n'
    inflow = f"[[inflow]]\nat = {centre(*map(int, source))}\ndischarge = {FLOW_M3_S}\n"
    top = f'scheme = "{scheme}"\nduration = "{minutes} min"'
    return project.run(f"{edges}[roughness]\nmanning = {MANNING}\n{inflow}{tables}", top)


def warned(summary, words=HELD):
    return [text for text in summary["warnings"] if words in text]


def crossing():
    """A stream that meets an embankment, which may or may not have a culvert."""
    ground_m, stream, _ = valley()
    return ground_m - 2 * stream + 3 * BANK


@schemes
@bearings
def test_a_stream_keeps_to_its_banks_and_a_section_counts_it(quick, scheme, bearing):
    ground_m, stream, _ = valley(bearing)
    section = f'[[section]]\nname = "middle"\nline = {ACROSS}\n'
    summary = run(quick, ground_m - 2 * stream, np.argwhere(stream)[1], scheme, section)
    assert not quick.map("max_depth")[~stream].any()
    assert quick.table("discharges.csv")["middle_discharge_m3s"][-1] == pytest.approx(FLOW_M3_S, rel=0.02)
    assert not warned(summary)


@schemes
@bearings
def test_a_stream_runs_at_normal_depth(quick, scheme, bearing):
    ground_m, stream, slope = valley(bearing)
    run(quick, ground_m - 2 * stream, np.argwhere(stream)[1], scheme)
    normal_m = (FLOW_M3_S / CELL_M * MANNING / slope**0.5) ** 0.6
    middle = stream & (abs(ROWS + COLUMNS - SIZE) < 12)
    assert quick.map("final_depth")[middle].mean() == pytest.approx(normal_m, rel=0.1)


@schemes
def test_a_levee_across_a_stream_holds(quick, scheme):
    ground_m, stream, _ = valley()
    summary = run(quick, ground_m - 2 * stream, (1, 1), scheme, f"[[levee]]\nline = {ACROSS}\ncrest = 25\n", 20)
    assert quick.map("max_depth")[19, 19] > 2
    assert not quick.map("max_depth")[BEYOND].any()
    assert not warned(summary)


@schemes
def test_a_diagonal_embankment_leaks_nothing(quick, scheme):
    ground_m = valley()[0] + np.random.default_rng(0).normal(0, 0.03, BANK.shape)
    summary = run(quick, ground_m + 1.5 * BANK, (15, 15), scheme)
    assert quick.map("max_depth")[19, 19] > 0.2
    assert not quick.map("max_depth")[BEYOND].any()
    assert not warned(summary)


@schemes
def test_water_held_at_a_doubtful_corner_is_warned_of_once(quick, scheme):
    (warning,) = warned(run(quick, crossing(), (1, 1), scheme, minutes=15))
    assert "at 1 place " in warning
    assert "(200, 200)" in warning
    assert "draw a channel or a culvert" in warning
    assert not quick.map("max_depth")[BEYOND].any()


def test_an_ensemble_warns_of_a_doubtful_corner_too(quick, cli, tmp_path):
    run(quick, crossing(), (1, 1), "inertial", minutes=15)
    (warning,) = warned(cli("ensemble", quick.out / "scenario.toml", "--members", 2, "--out", tmp_path / "members"))
    assert warning.startswith("Member 1 and 1 more: ")
    assert "(200, 200)" in warning


def test_the_warning_counts_the_corners_and_names_the_worst(quick):
    bed_m = crossing() - 1.0 * (COLUMNS - ROWS == 20)
    quick.raster(bed_m)
    quick.raster(np.where(BEYOND, 0, np.maximum(19.3 - bed_m, 0)), "pool.tif")
    (warning,) = warned(quick.run(f'{quick.walls}[initial]\ndepth = "pool.tif"', 'duration = "10 s"'))
    assert "at 2 places " in warning
    assert "(200, 200)" in warning


@schemes
def test_a_doubtful_corner_that_stays_dry_is_no_cause(quick, scheme):
    assert not warned(run(quick, crossing(), (35, 25), scheme, minutes=5))


@schemes
def test_a_doubtful_corner_with_one_level_on_both_sides_is_no_cause(quick, scheme):
    quick.raster(crossing())
    summary = quick.run(f"{quick.walls}[initial]\nlevel = 19", f'scheme = "{scheme}"\nduration = "1 min"')
    assert quick.map("max_depth")[19, 19] > 1
    assert not warned(summary)


@schemes
@pytest.mark.parametrize(
    ("drawn", "passes"),
    [
        (f"[[levee]]\nline = {ACROSS}\ncrest = 25", False),
        (f"[[channel]]\nline = {[centre(17, 17), centre(22, 22)]}\nbed = 17.4", True),
        (f"[[culvert]]\ninlet = {centre(18, 18)}\noutlet = {centre(21, 21)}\ndiameter = 1", True),
    ],
    ids=["levee", "channel", "culvert"],
)
def test_drawing_what_is_there_ends_the_doubt(quick, scheme, drawn, passes):
    assert not warned(run(quick, crossing(), (1, 1), scheme, drawn, 15))
    assert quick.map("max_depth")[BEYOND].any() == passes


def test_what_is_drawn_elsewhere_leaves_the_doubt(quick):
    drawn = (
        f"[[levee]]\nline = [[300, 20], [380, 100]]\nheight = 1\n"
        f"[[channel]]\nline = {[centre(30, 20), centre(35, 20)]}\ndepth = 1\n"
        f"[[culvert]]\ninlet = {centre(8, 28)}\noutlet = {centre(11, 31)}\ndiameter = 1"
    )
    assert warned(run(quick, crossing(), (1, 1), "inertial", drawn, 15))


@pytest.mark.parametrize(
    ("scheme", "order", "words"),
    [("full", 1, "run too deep"), ("inertial", 1, "was not used"), ("full", 2, None), ("inertial", 2, None)],
)
def test_first_order_says_what_it_does(quick, scheme, order, words):
    warnings = warned(run(quick, valley()[0], (5, 5), scheme, f"[solver]\norder = {order}", 1), "solver.order")
    assert [words in text for text in warnings] == ([True] if words else [])
