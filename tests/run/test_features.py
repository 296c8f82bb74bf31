"""Each feature of a scenario, against a closed-form answer or a volume."""

import json

import numpy as np
import pytest

HOUR = 'duration = "1 h"'
INFLOW = "[[inflow]]\nat = [105, 105]\n"


def layer(project, name, kind, *features):
    listed = [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": points}, "properties": fields}
        for points, fields in features
    ]
    return project.file(name, json.dumps({"type": "FeatureCollection", "features": listed}))


def box(west, south, east, north):
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


def sloping(project, slope=0.002):
    """600 m by 50 m, falling to the east."""
    project.raster(np.tile(slope * 10 * np.arange(60)[::-1], (5, 1)))


@pytest.mark.parametrize(
    "place", ["at = [105, 95]", "at = [100, 100]\nradius = 30", "line = [[0, 20], [0, 90]]", 'edge = "east"']
)
@pytest.mark.parametrize("size", [4, 25])
def test_inflow_volume_is_the_same_at_any_cell_size(quick, place, size):
    quick.flat()
    summary = quick.run(
        f"{quick.walls}[[inflow]]\n{place}\ndischarge = 40", 'duration = "1 min"', f"cell_size = {size}"
    )
    assert np.nansum(quick.map("final_depth")) * size**2 == pytest.approx(2400, rel=1e-5)
    assert summary["selected_cells"]["inflow[1]"] >= 1


@pytest.mark.parametrize("masked", [False, True])
def test_a_river_enters_at_the_lowest_point_of_its_edge_and_does_not_fall_out(quick, masked):
    rows, columns = np.mgrid[:21, :40]
    ground = 0.3 * np.maximum(np.abs(rows - 6), 2) - 0.05 * columns
    ground[:, 0] -= 0.2  # the river's bed falls towards the edge, as it may in any survey
    ground[6, 0] -= 0.01
    quick.raster(np.pad(ground, ((0, 0), (5 * masked, 0)), constant_values=np.nan))
    summary = quick.run(
        '[[inflow]]\nedge = "west"\ndischarge = 10\n[[section]]\nname = "s"\nline = [[200, 210], [200, 0]]', HOUR
    )
    assert f"({5 + 50 * masked}, 145)" in summary["warnings"][0]
    assert quick.table("discharges.csv")["s_discharge_m3s"][-1] == pytest.approx(10, rel=0.01)


@pytest.mark.parametrize(
    "outlet",
    [
        "east = { slope = 0.002 }",
        "[[boundary]]\nline = [[604, -30], [597, 80]]\nslope = 0.002",
        "[[boundary]]\nline = [[505, -5], [505, 55]]\nslope = 0.002",
    ],
)
def test_a_channel_between_a_discharge_and_a_slope_runs_at_normal_depth(quick, outlet):
    sloping(quick)
    edges = f'[edges]\nnorth = "wall"\nsouth = "wall"\nwest = {{ discharge = 25 }}\n{outlet}'
    summary = quick.run(edges + "\n[[section]]\nline = [[250, 50], [320, 0]]", HOUR)
    assert quick.map("final_depth")[2, 20:50] == pytest.approx((0.5 * 0.035 / 0.002**0.5) ** 0.6, rel=0.02)
    assert quick.table("discharges.csv")["section 1_discharge_m3s"][-1] == pytest.approx(25, rel=0.005)
    assert summary["cells"] == (295 if "505" in outlet else 300)
    assert summary["selected_cells"]["edges.north"] >= 59


@pytest.mark.parametrize("scheme", ["inertial", "full"])
def test_a_section_on_the_border_counts_what_crosses_it(quick, scheme):
    sloping(quick)
    lines = {"in": "[0, 50], [0, 0]", "out": "[600, 50], [600, 0]", "back": "[600, 0], [590, 50]"}
    sections = "".join(f'[[section]]\nname = "{name}"\nline = [{line}]\n' for name, line in lines.items())
    edges = '[edges]\nnorth = "wall"\nsouth = "wall"\nwest = { discharge = 25 }\n'
    quick.run(edges + sections, f'{HOUR}\nscheme = "{scheme}"')
    flows = quick.table("discharges.csv")
    assert [flows[f"{name}_discharge_m3s"][-1] for name in lines] == pytest.approx([25, 25, -25], rel=0.005)


def test_an_inflow_near_an_open_edge_is_warned_of(quick):
    quick.flat()
    assert "close to an open border" in quick.run("[[inflow]]\nat = [25, 105]\ndischarge = 1")["warnings"][0]


def test_a_dated_tide_in_feet_and_local_time_fills_a_basin(quick):
    quick.flat(6, 6)
    quick.file("tide.csv", "time,level\n01/02/2024 05:00,0\n01/02/2024 05:40,5\n01/02/2024 07:00,5\n")
    tide = 'level = "tide.csv"\nunit = "ft"\ntime_zone = "+05:00"\ndate_order = "dmy"'
    line = f"{quick.walls}[[boundary]]\nline = [[0, 10], [0, 40]]\n{tide}"
    summary = quick.run(line, f"start = 2024-02-01T00:00:00Z\n{HOUR}")
    assert quick.map("final_depth") == pytest.approx(5 * 0.3048, abs=0.02)
    assert summary["selected_cells"]["boundary[1]"] == 3
    assert quick.run(line, HOUR)["start"] == "2024-02-01T00:00:00Z"
    assert "2024-02-01T02:00:00Z" in quick.refuse(line, f"start = 2024-03-01T00:00:00Z\n{HOUR}")


def test_a_sea_that_starts_dry_or_has_open_sides_is_warned_of(quick):
    quick.raster(np.tile(0.2 * np.arange(30) - 3, (10, 1)))
    sea, sides = "[edges]\nwest = { level = 1 }\n", 'north = "wall"\nsouth = "wall"\n'
    full = "[initial]\nlevel = 1"
    assert "starts 4 m above" in quick.run(sea + sides)["warnings"][0]
    assert quick.map("max_depth")[5, 22] > 0.1  # ground at 1.4 m
    draining, meeting, *_ = quick.run(sea + full)["warnings"]
    assert "open border at 40 cell sides" in draining
    assert "edges.west meets an open border" in meeting
    assert not quick.run(sea + sides + full)["warnings"]
    assert quick.map("max_depth")[5, 22] == 0


@pytest.mark.parametrize("upstream", ["open", "wall"])
def test_an_inflow_that_escapes_upstream_is_warned_of(quick, upstream):
    rows, columns = np.mgrid[:21, :60]
    quick.raster(0.3 * np.maximum(np.abs(rows - 10), 3) - 0.01 * columns)
    river = "[[inflow]]\nat = [85, 105]\ndischarge = 50\n[[section]]\nname = 's'\nline = [[300, 210], [300, 0]]"
    summary = quick.run(f'[edges]\nwest = "{upstream}"\n{river}', HOUR)
    lost = quick.table("discharges.csv")["s_discharge_m3s"][-1] < 49
    assert any("on higher ground, at (5, " in warning for warning in summary["warnings"]) == lost


def test_a_culvert_whose_inlet_is_on_the_embankment_is_warned_of(quick):
    quick.raster(np.tile(3.0 * (np.arange(20) == 10), (5, 1)))
    lake = "[initial]\nlevel = 2\npolygon = [[0, 0], [100, 0], [100, 50], [0, 50]]\n"
    pipe = "[[culvert]]\nname = '{}'\ninlet = [{}, 25]\noutlet = [115, 25]\ndiameter = 1\n"
    summary = quick.run(quick.walls + lake + pipe.format("high", 101) + pipe.format("low", 99))
    assert summary["warnings"][0].startswith("No water passed through high.")


def test_a_series_that_ends_early_is_refused_unless_it_is_held_or_has_run_dry(quick):
    quick.flat()
    inflow = f'{quick.walls}{INFLOW}discharge = "q.csv"\n'
    quick.file("q.csv", "time_s,discharge_m3s\n0,2\n300,2\n")
    assert "hold_ends" in quick.refuse(inflow)
    assert quick.run(inflow + "hold_ends = true")["volume_m3"]["inflow"] == pytest.approx(1200)
    quick.file("q.csv", "time_s,discharge_m3s\n0,2\n300,0\n")
    summary = quick.run(inflow)
    assert summary["volume_m3"]["inflow"] == pytest.approx(300)
    assert "covers 0 s to 5 min" in summary["warnings"][0]


DIKE = "[[levee]]\nline = [[0, 0], [200, 200]]\ncrest = 2\n"
LAKE = "[initial]\nlevel = 1\npolygon = [[0, 15], [185, 200], [0, 200]]\n"


def test_a_diagonal_levee_holds_until_it_breaches(quick):
    quick.flat()
    behind = "[[gauge]]\nname = 'behind'\nat = [125, 75]\n"
    quick.run(quick.walls + LAKE + behind + DIKE)
    assert quick.map("max_depth")[np.add(*np.mgrid[:20, :20]) > 19].max() == 0
    summary = quick.run(quick.walls + LAKE + behind + DIKE + 'breach_time = "5 min"\nbreach_width = 30')
    assert 300 < summary["gauges"]["behind"]["arrival_s"] < 450
    assert summary["selected_cells"]["levee[1] breach"] == 6  # four sides of 7.07 m, and a part of two more


def test_a_breach_that_the_dem_blocks_is_warned_of_and_opens_through_a_channel(quick):
    quick.raster(np.tile(3.0 * (np.abs(np.arange(20) - 10) <= 1), (20, 1)))
    lake = "[initial]\nlevel = 2\npolygon = [[0, 0], [90, 0], [90, 200], [0, 200]]\n"
    dike = '[[levee]]\nline = [[100, 0], [100, 200]]\ncrest = 3.2\nbreach_time = "5 min"\nbreach_level = 0\n'
    case = f"{quick.walls}{lake}[[gauge]]\nname = 'behind'\nat = [145, 105]\n{dike}"
    assert "breach stops at the ground, 3.00 m" in quick.run(case)["warnings"][0]
    summary = quick.run(case + "[[channel]]\nline = [[80, 105], [130, 105]]\nbed = 0\nwidth = 30")
    assert 300 < summary["gauges"]["behind"]["arrival_s"] < 400
    assert not any("breach" in warning for warning in summary["warnings"])


@pytest.mark.parametrize("order", [1, -1])
def test_a_breach_drawn_over_a_levee_opens_it(quick, order):
    quick.flat()
    breach = '[[levee]]\nline = [[118, 118], [82, 82]]\nheight = 0.5\nbreach_time = "5 min"\n'
    behind = "[[gauge]]\nname = 'behind'\nat = [125, 75]\n"
    summary = quick.run(quick.walls + LAKE + behind + "".join([breach, DIKE][::order]))
    assert 300 < summary["gauges"]["behind"]["arrival_s"] < 450


@pytest.mark.parametrize(("x", "leaks"), [(58, True), (70, False)])
def test_a_sea_wall_holds_or_is_said_to_stray_onto_the_coast(quick, x, leaks):
    rows, columns = np.mgrid[:20, :20]
    quick.raster(np.where(columns < 5 + rows // 5 % 2, np.nan, 0))
    sea = quick.walls.replace('nodata = "wall"', "nodata = { level = 1 }")
    summary = quick.run(f"{sea}[[levee]]\nline = [[{x}, -5], [{x}, 205]]\ncrest = 3")
    assert (quick.map("max_depth")[10, 10] > 0) == leaks
    assert any("runs onto the border" in warning for warning in summary["warnings"]) == leaks


def test_overflow_of_a_slanting_levee_follows_the_weir_law_for_its_true_length(quick):
    quick.raster(np.full((10, 30), 50.0))
    edges = '[edges]\nnorth = "wall"\nsouth = "wall"\nwest = { level = 53.2 }\neast = { slope = 0.05 }\n'
    line = "line = [[100, 100], [200, 0]]\n"
    quick.run(f"{edges}[[levee]]\n{line}height = 3\n[[section]]\nname = 'over'\n{line}", HOUR)
    flow = quick.table("discharges.csv")["over_discharge_m3s"]
    assert flow[-100:].mean() == pytest.approx(1.7 * 100 * 2**0.5 * 0.2**1.5, rel=0.06)


def test_a_pipe_under_a_levee_carries_its_orifice_flow(quick):
    quick.flat(6, 20)
    edges = (
        '[edges]\nnorth = "wall"\nsouth = "wall"\nwest = { level = 3 }\neast = { level = 2 }\n[initial]\nlevel = 2\n'
    )
    pipe = "[[culvert]]\nname = 'pipe'\ninlet = [85, 35]\noutlet = [115, 35]\ndiameter = 1\n"
    quick.run(f"{edges}{pipe}[[levee]]\nline = [[100, 0], [100, 60]]\ncrest = 9", HOUR)
    flow = quick.table("discharges.csv")["pipe_discharge_m3s"]
    assert flow[-100:].mean() == pytest.approx(0.6 * np.pi / 4 * (2 * 9.81) ** 0.5, rel=0.02)


def test_text_fields_of_a_layer_count_as_its_numbers_do(quick):
    quick.flat()
    quick.file("flow.csv", "time_s,flow\n0,100\n600,100\n")
    layer(quick, "in.geojson", "Point", ([105, 105], {"discharge": "flow.csv", "unit": "cfs"}))
    layer(quick, "rim.geojson", "LineString", (box(0, 0, 200, 200), {"kind": "Wall"}))
    breach = {"height": 1, "breach_time": "1 min", "breach_width": 20, "breach_at": "150, 30"}
    layer(quick, "dike.geojson", "LineString", ([[150, 0], [150, 200]], breach))
    files = {"inflow": "in", "boundary": "rim", "levee": "dike"}
    summary = quick.run("".join(f'[[{table}]]\nfile = "{name}.geojson"\n' for table, name in files.items()))
    assert summary["volume_m3"]["final"] == pytest.approx(100 * 0.3048**3 * 600, rel=1e-5)
    assert quick.map("max_depth")[:, 15].argmax() >= 16


@pytest.mark.parametrize(
    ("table", "kind", "parts"),
    [
        ("inflow", "MultiPoint", [[55, 55], [155, 155]]),
        ("inflow", "MultiLineString", [[[55, 50], [55, 80]], [[55, 100], [55, 150]]]),
        ("boundary", "MultiLineString", [[[0, 50], [0, 80]], [[0, 100], [0, 150]]]),
    ],
)
def test_the_parts_of_a_feature_share_its_discharge(quick, table, kind, parts):
    quick.flat()
    layer(quick, "in.geojson", kind, (parts, {"discharge": 2}), (np.add(parts, (0, 30)).tolist()[:1], {"discharge": 1}))
    summary = quick.run(f'{quick.walls}[[{table}]]\nfile = "in.geojson"')
    assert summary["volume_m3"]["final"] == pytest.approx(3 * 600, rel=1e-5)


def test_a_pump_takes_its_capacity_out(quick):
    quick.flat()
    summary = quick.run(f"{quick.walls}[initial]\ndepth = 1\n[[pump]]\ninlet = [55, 55]\ncapacity = 2")
    assert summary["volume_m3"]["final"] == pytest.approx(40_000 - 1200, rel=1e-6)
    assert summary["discharges"]["pump 1"]["peak_m3_s"] == pytest.approx(2)


def test_a_diagonal_channel_conveys_water_and_a_building_stays_dry(quick):
    quick.flat()
    channel = "[[channel]]\nline = [[15, 15], [185, 185]]\nbed = -2\nbed_end = -3\n"
    quick.run(f"{quick.walls}{channel}[[inflow]]\nat = [15, 15]\ndischarge = 1", HOUR)
    assert quick.map("final_depth")[1, 18] > 0.1
    assert np.count_nonzero(quick.map("max_depth")) == 35
    summary = quick.run(f"{quick.walls}[initial]\nlevel = 1\n[[building]]\npolygon = {box(50, 50, 80, 70)}")
    assert summary["selected_cells"]["building[1]"] == np.count_nonzero(quick.map("max_depth") == 0) == 6


@pytest.mark.parametrize(
    ("losses", "key", "lost_mm"),
    [
        ("rate = 20", "infiltration", 20),
        ('rate = "half.tif"', "infiltration", 10),
        ("drainage = 15", "outflow", 15),
        ("curve_number = 80", "infiltration", 60 - (60 - 12.7) ** 2 / (60 + 50.8)),
        # F - S ln(1 + F / S) = K t, with S = 30 mm and K t = 1 mm; ponding is almost immediate.
        ("conductivity = 1\nsuction = 100\nmoisture_deficit = 0.3", "infiltration", 8.43),
    ],
)
def test_losses_take_their_closed_form_depth_whatever_the_output_options(quick, losses, key, lost_mm):
    quick.flat(10, 10)
    quick.raster(np.array([[20, 0], [20, 0]]), "half.tif", step=50)
    tables = f"{quick.walls}[rain]\nrate = 60\n[losses]\n{losses}"
    volumes = quick.run(tables, HOUR)["volume_m3"]
    assert volumes[key] / 10 == pytest.approx(lost_mm, rel=0.02)
    assert quick.run(tables, f'{HOUR}\noutput_interval = "7 min"\ngauge_interval = "11 s"')["volume_m3"] == volumes


def test_roughness_comes_from_zones_over_land_cover(quick):
    sloping(quick)
    quick.raster(np.full((5, 60), 10), "cover.tif", dtype="uint8")
    quick.file("n.csv", "code,manning\n10,0.1\n")
    layer(quick, "zone.geojson", "Polygon", ([box(300, 0, 600, 50)], {"Manning": 0.05}))
    roughness = '[roughness]\nland_cover = "cover.tif"\ntable = "n.csv"\nzones = [{ area = "zone.geojson" }]\n'
    quick.run(
        roughness + '[edges]\nnorth = "wall"\nsouth = "wall"\nwest = { discharge = 2 }\neast = { slope = 0.002 }',
        'duration = "4 h"',
    )
    normal_m = (0.04 * np.array([0.1, 0.05]) / 0.002**0.5) ** 0.6
    assert quick.map("final_depth")[2, [8, 45]] == pytest.approx(normal_m, rel=0.02)


def test_features_come_from_a_geopackage_layer_in_another_crs(quick):
    gdal = pytest.importorskip("osgeo.gdal")
    quick.flat(crs="EPSG:32633")
    points = [
        ([500_055, 4_000_055], {"name": "mill", "discharge": 1}),
        ([500_155, 4_000_155], {"name": "=1+1", "discharge": 2}),
    ]
    source, package = layer(quick, "points.geojson", "Point", *points), quick.folder / "all.gpkg"
    for name, mode in (("springs", None), ("other", "update")):
        gdal.VectorTranslate(
            str(package), str(source), srcSRS="EPSG:32633", dstSRS="EPSG:4326", layerName=name, accessMode=mode
        )
    assert "springs, other" in quick.refuse('[[gauge]]\nfile = "all.gpkg"')
    file = 'file = "all.gpkg|layername=springs"\n'
    summary = quick.run(f"{quick.walls}[[inflow]]\n{file}[[gauge]]\n{file}")
    assert summary["volume_m3"]["inflow"] == pytest.approx(1800)
    assert summary["gauges"]["=1+1"]["peak_depth_m"] == pytest.approx(quick.map("max_depth")[4, 15])
    assert list(quick.table("gauges.csv"))[1:4] == ["mill_depth_m", "mill_level_m", "'=1+1_depth_m"]


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        (
            "[[inflow]]\nname = 'Indus'\nat = [900, 5]\ndischarge = 1",
            ["inflow[1] (Indus)", "outside the domain", "x 0 to 200"],
        ),
        ("[[gauge]]\nat = [5, 5]\n[[gauge]]\nat = [5, -50]", ["gauge[2]", "no cell"]),
        ("[[gauge]]\nname = 'a'\nat = [5, 5]\n[[gauge]]\nname = 'a'\nat = [5, 50]", ["gauge[2]", "same name"]),
        ("[[levee]]\nline = [[900, 0], [1e15, 50]]\ncrest = 1", ["levee[1]", "no cell"]),
        ("[[levee]]\nline = [[90, 0], [90, 50]]", ["levee[1]", "crest or height"]),
        (DIKE + "breach_width = 3", ["levee[1]", "breach_time"]),
        ("[[boundary]]\nline = [[900, 0], [900, 50]]\nlevel = 1", ["boundary[1]", "no cell"]),
        ("[[boundary]]\nline = [[100, 0], [100, 200]]\ndischarge = 1", ["boundary[1]", "[[inflow]]"]),
        ("[[section]]\nline = [[1, 1], [2, 2]]", ["section[1]", "no cell"]),
        ("[[culvert]]\ninlet = [1, 1]\noutlet = [2, 2]\ndiameter = 1", ["culvert[1]", "one cell"]),
        ("[[building]]\npolygon = [[1, 1], [2, 2], [1, 2]]", ["building[1]", "no cell"]),
        ("[edges]\nnodata = { level = 1 }", ["edges.nodata", "no cell"]),
        ("[edges]\nwest = { level = 1, slope = 0.1 }", ["edges.west", "both"]),
        (INFLOW, ["inflow[1]", "no discharge"]),
        (INFLOW + "discharge = 100\nunit = 'cfs'", ["inflow[1].unit", "m3/s"]),
        (INFLOW + "discharge = 'absent.csv'", ["inflow[1].discharge", "absent.csv", "does not exist"]),
        ("[losses]\nconductivity = 3", ["losses.suction", "missing"]),
        ("[roughness]\nmanning = 'far.tif'", ["far.tif", "does not overlap"]),
        ("[roughness]\nmanning = 'codes.tif'", ["codes.tif", "from 50 to 50"]),
        ("[initial]\ndepth = 'far.tif'", ["far.tif", "does not overlap"]),
        ("[initial]\ndepth = 'cut.tif'", ["cut.tif", "truncated"]),
        ("[initial]\ndepth = 1\nlevel = 2", ["initial", "both depth and level"]),
        ("[initial]\nsar_after = 'far.tif'", ["initial.sar_before", "missing"]),
        ("[validation]\nextent = 'far.tif'", ["far.tif", "no value"]),
        ("[[gauge]]\nfile = 'cut.geojson'", ["cut.geojson", "truncated"]),
    ],
)
def test_bad_input_is_named_before_the_solver_starts(quick, monkeypatch, tables, words):
    monkeypatch.setattr("floodcast.jobs.run.work.simulate", None)
    quick.file("cut.tif", "").write_bytes(quick.flat().read_bytes()[:900])
    quick.flat(name="far.tif", crs="EPSG:32633")
    quick.raster(np.full((20, 20), 50), "codes.tif")
    quick.file("cut.geojson", '{"type": "FeatureCollection", "features": [{"ty')
    message = quick.refuse(tables)
    assert all(word in message for word in words), message
    assert not list(quick.out.glob("*"))


def test_a_key_in_the_scenario_beats_the_layers_field_even_at_its_usual_value(quick):
    quick.flat(6, 20)
    edges = '[edges]\nnorth = "wall"\nsouth = "wall"\nwest = { level = 3 }\neast = { level = 2 }\n'
    fields = {"name": "pipe", "diameter": 1, "one_way": True, "coefficient": 0.9}
    layer(quick, "pipe.geojson", "LineString", ([[115, 35], [85, 35]], fields))  # drawn against the flow
    pipe = '[[culvert]]\nfile = "pipe.geojson"\none_way = false\ncoefficient = 0.6\n'
    quick.run(f"{edges}[initial]\nlevel = 2\n{pipe}[[levee]]\nline = [[100, 0], [100, 60]]\ncrest = 9", HOUR)
    flow = quick.table("discharges.csv")["pipe_discharge_m3s"]
    assert flow[-100:].mean() == pytest.approx(-0.6 * np.pi / 4 * (2 * 9.81) ** 0.5, rel=0.02)


def test_zeros_in_a_roughness_map_are_pointed_out(quick):
    quick.flat()
    quick.raster(np.repeat([[0.0], [0.03]], 10, 0) * np.ones(20), "n.tif")
    warnings = quick.run('[roughness]\nmanning = "n.tif"\n[initial]\ndepth = 0.1')["warnings"]
    assert any("n.tif is 0 on 50 % of the domain" in warning for warning in warnings)
