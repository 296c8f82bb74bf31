"""A small generated valley with every source, sink and structure on."""

import numpy as np
from scipy.ndimage import gaussian_filter

from benchmarks.flumes import across, edge, flume
from floodcast.core.series import RainOnGrid, Series
from floodcast.core.units import MM_PER_HOUR
from floodcast.hydraulics.model import Boundary, Culvert, Inflow, Levee, Losses, Pump, Side

MAPS = ("final_depth_m", "max_depth_m", "max_speed_m_s", "arrival_s", "duration_s", "hazard")


def rough_ground(seed, shape=(21, 37), relief=2.0):
    noise = gaussian_filter(np.random.default_rng(seed).standard_normal(shape), 2)
    return relief * (noise - noise.min()) / np.ptp(noise)


def busy_valley(scheme, duration=300.0, datum=0.0, **settings):
    rows, columns = np.indices((27, 41))
    bed = datum + rough_ground(3, rows.shape, 0.6) + 0.02 * (41 - columns) + 0.004 * (rows - 13) ** 2
    bed[:3, :5] = bed[18:20, 8:10] = np.nan
    showers = np.random.default_rng(1).uniform(0, 150 * MM_PER_HOUR, (2, *bed.shape))
    tide = Series(np.array([0, 150.0, 300]), datum + np.array([0.4, 0.9, 0.2]))
    crest = np.maximum(bed[:, 25], bed[:, 26])
    features = {
        "manning": np.where(columns > 20, 0.03, 0.05),
        "initial_depth_m": np.maximum(datum + 0.5 - bed, 0),
        "rain": RainOnGrid(np.array([10.0, 100, 220]), showers.__getitem__),
        "inflows": (
            Inflow("spring", np.array([8, 9]), np.array([15, 15]), Series(np.array([0, 99.0]), np.array([0, 2.0]))),
        ),
        "boundaries": (
            Boundary("north", edge(bed, Side.NORTH)),
            Boundary("south", edge(bed, Side.SOUTH), slope=0.01),
            Boundary("river", edge(bed, Side.WEST), discharge=Series.constant(12.0)),
            Boundary("sea", edge(bed, Side.EAST), level=tide),
        ),
        "losses": Losses(
            5 * MM_PER_HOUR, 8 * MM_PER_HOUR, np.where(rows > 10, 95.0, 99.0), 0.2, 10 * MM_PER_HOUR, 0.03
        ),
        "levees": (
            Levee(
                "dike", across(27, 25), crest + 0.2, 1.7, 1.0, np.where(rows[:, 0] == 12, crest, crest + 0.2), 200, 30
            ),
            Levee("notch", across(27, 25), crest + 0.1, 1.5, np.linspace(0.0, 0.2, 27)),
        ),
        "culverts": (Culvert("pipe", (13, 24), (13, 28), 1.0, 0.5, float(bed[13, 24])),),
        "pumps": (
            Pump("away", (14, 20), None, Series.constant(0.3)),
            Pump("over", (12, 22), (6, 33), Series.constant(0.2)),
        ),
        "gauges": {"upper": (13, 10), "lower": (13, 35)},
        "sections": {"middle": across(27, 20)},
    }
    return flume(bed, 4.0, duration, 5.0, scheme=scheme, **(features | settings))


def assert_identical(one, other):
    for name in MAPS:
        np.testing.assert_array_equal(getattr(one, name), getattr(other, name), err_msg=name)
    assert (one.steps, one.budget, one.overtopping) == (other.steps, other.budget, other.overtopping)
