"""Libraries and model files know their site by digests. If these changed, every stored one would be refused.

They follow the fields of the solver's records, so a new field must stay out of them while it has its default.
"""

import numpy as np

from floodcast.core.grid import Grid
from floodcast.core.series import Series
from floodcast.hydraulics.model import Boundary, Culvert, Faces, Inflow, Levee, Losses, Model, Pump
from floodcast.jobs.library.work import _recipe
from floodcast.learning.events import site_of
from floodcast.learning.storms import Sampler


def test_the_digests_of_format_1_never_change():
    one, line = np.array([1]), Series.constant(2)
    model = Model(
        Grid(3, 4, 0, 30, 10, 10),
        np.arange(12.0).reshape(3, 4),
        manning=0.03125,
        duration_s=600,
        theta=0.8,
        initial_depth_m=np.ones((3, 4)),
        inflows=(Inflow("river", one, one, line),),
        boundaries=(Boundary("sea", Faces(one, 0 * one, 3 * one), level=line),),
        losses=Losses(curve_number=80),
        levees=(Levee("bank", Faces(one, one, one), np.array([9.0])),),
        culverts=(Culvert("pipe", (0, 0), (0, 2), 1, 1, 0),),
        pumps=(Pump("station", (2, 0), None, line),),
    )
    site = site_of(model)
    assert site.parts == {
        "terrain": "9b4610391020dd94",
        "roughness": "11f7325bd2917694",
        "edges": "941dce922ee0cfc4",
        "inflow places": "64b8d6b0102139d9",
        "losses": "4d74840cc419df0d",
        "levees": "1cc82cf598d1d00a",
        "culverts": "364f5fe377691f31",
        "pumps": "69af33e10970c373",
        "initial water": "9543248564ea1e2f",
        "scheme": "55ef607a8744ec9a",
    }
    assert _recipe(Sampler(model, site, 60, 0, (0.01, 0.1), (60, 300), 0.5, (0.5, 2))) == "7d7e665f173c1f38"
