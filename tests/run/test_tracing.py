import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

from floodcast.jobs.run import barriers, tracing

DOMAIN = np.ones((12, 12), bool)
# Halves put vertices on the corners, sides and centres of cells, where ties arise.
positions = st.integers(0, 24).map(lambda half: half / 2) | st.floats(0, 12)
inner = st.integers(3, 21).map(lambda half: half / 2) | st.floats(1.5, 10.5)


@given(inner, st.lists(st.tuples(positions, inner), max_size=4), inner)
def test_a_line_from_side_to_side_is_watertight(first, bends, last):
    faces = tracing.faces_crossed(np.array([(0, first), *bends, (12, last)]), DOMAIN, (1, 1)).faces
    # Cells on the even places of a doubled lattice, and faces between them.
    passable = np.ones((23, 23), bool)
    passable[1::2, 1::2] = False
    rows, columns = tracing.neighbours(faces)
    passable[faces.rows + rows, faces.columns + columns] = False
    regions, _ = ndimage.label(passable)
    assert not set(regions[0]) & set(regions[-1]) - {0}


@given(st.lists(st.tuples(positions, positions), min_size=1, max_size=5))
def test_cells_under_a_line_join_side_to_side(points):
    under = np.zeros_like(DOMAIN)
    under[tracing.cells_crossed(np.array(points, float), DOMAIN)] = True
    assert ndimage.label(under)[1] == 1


@pytest.mark.parametrize("degrees", [0, 20, 45, 90, 160, 250])
def test_faces_of_a_slanting_line_add_up_to_its_length_and_face_its_left(degrees):
    east, north = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    size = (2.0, 3.0)
    line = (np.array([(300, 450), (300 + 200 * east, 450 - 200 * north)]) + 0.3) / size
    crossings = tracing.faces_crossed(line, np.ones((300, 300), bool), size)
    lengths = tracing.face_lengths(crossings.faces, size)
    spans = barriers.spans(barriers.Barrier(line * size, []), np.ones((300, 300), bool), size)
    assert (spans.end_m.clip(0, 200) - spans.start_m.clip(0, 200)).sum() == pytest.approx(200)
    assert lengths @ tracing.STEPS[crossings.faces.sides] == pytest.approx([-200 * north, -200 * east], abs=3)
