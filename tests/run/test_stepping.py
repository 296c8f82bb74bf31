import numpy as np
import pytest


def test_a_shorter_step_leaves_a_steady_stream_as_it_is(quick):
    """A generated ditch, one cell wide, zigzags down a slope. Damping per step would dam it more with each step."""
    bed = np.full((12, 12), 30.0)
    for place in range(11):
        bed[place, place], bed[place, place + 1] = 10 - 0.2 * place, 9.9 - 0.2 * place
    quick.raster(bed, step=30.0)
    inflow = "[[inflow]]\nat = [15, 345]\ndischarge = 40\n"
    steps, depths_m = [], []
    for factor in (1, 0.2):
        summary = quick.run(f"{inflow}[solver]\nstep_factor = {factor}", top='duration = "30 min"')
        steps.append(summary["steps"])
        depths_m.append(quick.map("final_depth"))
    assert steps[1] / steps[0] == pytest.approx(5, rel=0.1)
    assert depths_m[0].max() > 0.5
    assert depths_m[1] == pytest.approx(depths_m[0], abs=0.001)
