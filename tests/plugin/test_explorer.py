import csv
import json
import shutil
import sys
from types import SimpleNamespace

import netCDF4
import numpy as np
import pytest
import rasterio
from qgis import core, gui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDateTime, QSize, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QLabel, QMainWindow

from floodcast.io.rasters import write_raster
from floodcast.jobs.run import JOB, RunRequest

PATIENCE_MS = 60_000
WALLS = '[edges]\nnorth = "wall"\neast = "wall"\nsouth = "wall"\nwest = "wall"\n'
LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


@pytest.fixture(scope="module")
def runs(qapp, valley, tmp_path_factory):
    """A lake at rest at 101 m with no date, and a dated storm on a lake at 102 m whose last interval is short."""
    folder = tmp_path_factory.mktemp("runs é")
    write_raster(folder / "dem.tif", valley.bed, valley.grid, "Ground")
    storm = '[rain]\nrate = 600\nduration = "7 min"\n[[gauge]]\nname = "g"\nat = [500405, 5000405]\n'
    for name, top, tables in (
        ("lake", 'duration = "4 min"', "[initial]\nlevel = 101\n"),
        ("storm", "start = 2024-05-08T06:00:00Z", "[initial]\nlevel = 102\n" + storm),
    ):
        scenario = folder / f"{name}.toml"
        scenario.write_text(f'{top}\noutput_interval = "2 min"\n[terrain]\ndem = "dem.tif"\n{tables}{WALLS}')
        JOB(RunRequest(scenario=scenario, out=folder / name))
    return folder


@pytest.fixture
def desk(qtbot, project, runs, tmp_path):
    """An explorer beside a map in Web Mercator, which is not the runs' CRS."""
    from floodcast_plugin.panels.explore import Explorer

    shutil.copytree(runs, tmp_path, dirs_exist_ok=True)
    window, canvas, controller = QMainWindow(), gui.QgsMapCanvas(), core.QgsTemporalNavigationObject()
    window.setCentralWidget(canvas)
    window.resize(900, 900)
    canvas.setTemporalController(controller)
    mercator, utm = (core.QgsCoordinateReferenceSystem(code) for code in ("EPSG:3857", "EPSG:32633"))
    to_map = core.QgsCoordinateTransform(utm, mercator, project)
    canvas.setDestinationCrs(mercator)
    explorer = Explorer(canvas)
    window.show()
    explorer.show()
    canvas.setExtent(to_map.transformBoundingBox(core.QgsRectangle(499_900, 4_999_900, 500_900, 5_000_900)))

    def open_run(name):
        explorer.open_folder(tmp_path / name)
        qtbot.waitUntil(lambda: bool(explorer.runs) and explorer.run.name == name, timeout=PATIENCE_MS)

    def settle():
        qtbot.waitUntil(lambda: not (explorer.prober.reader.busy or explorer.animator.busy), timeout=PATIENCE_MS)
        return explorer.prober.plots

    def click(x, y, button=LEFT):
        pixel = canvas.getCoordinateTransform().transform(to_map.transform(500_000 + x, 5_000_000 + y))
        qtbot.mouseClick(canvas.viewport(), button, pos=pixel.toQPointF().toPoint())
        return settle()

    yield SimpleNamespace(
        explorer=explorer, canvas=canvas, controller=controller, open=open_run, click=click, settle=settle
    )
    explorer.close_tools()
    controller.pause()
    for widget in (explorer, window):
        sip.delete(widget)


def text_of(widget):
    return "\n".join(label.text() for label in widget.findChildren(QLabel))


def shown(project):
    return [layer.name() for layer in project.layerTreeRoot().checkedLayers()]


def picture(layer, period):
    settings = core.QgsMapSettings()
    settings.setLayers([layer])
    settings.setBackgroundColor(QColor(0, 0, 0, 0))
    settings.setOutputSize(QSize(400, 400))
    settings.setExtent(core.QgsRectangle(500_000, 5_000_000, 500_800, 5_000_800))
    settings.setIsTemporal(True)
    settings.setTemporalRange(period)
    job = core.QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return np.frombuffer(image.constBits().asstring(400 * 400 * 4), np.uint8).reshape(400, 400, 4)  # BGRA


@pytest.mark.parametrize(("name", "start"), [("lake", "1970-01-01T00"), ("storm", "2024-05-08T06")])
def test_one_click_plays_every_map_once(desk, project, tmp_path, name, start):
    desk.open(name)
    desk.explorer.animate_button.click()
    desk.settle()
    controller = desk.controller
    assert controller.animationState() == type(controller.animationState()).Forward
    controller.pause()
    assert shown(project) == ["Animation"]
    assert ("no start date" in text_of(desk.explorer)) == (name == "lake")
    assert controller.temporalExtents().begin() == QDateTime.fromString(f"{start}:00:00Z", Qt.DateFormat.ISODate)
    (layer,) = project.mapLayersByName("Animation")
    frames = [controller.dateTimeRangeForFrameNumber(frame) for frame in range(controller.totalFrameCount())]
    played = [layer.datasetValue(layer.activeScalarDatasetAtTime(period), 0).scalar() for period in frames]
    with netCDF4.Dataset(tmp_path / name / "results.nc") as file:
        first_flooded = np.argmax(file["depth"][-1] > 0.05)
        assert played == file["depth"][:, first_flooded].tolist()
    desk.explorer.maximum_button.click()
    assert shown(project) == ["Maximum depth"]
    desk.explorer.animate_button.click()
    assert (shown(project), len(project.mapLayersByName("Animation"))) == (["Animation"], 1)


def test_dry_ground_has_neither_colour_nor_arrows(desk, project):
    desk.open("storm")
    desk.explorer.animate_button.click()
    desk.settle()
    period = desk.controller.dateTimeRangeForFrameNumber(2)
    (whole,), (played,) = map(project.mapLayersByName, ("Depth and velocity over time", "Animation"))
    slopes = np.r_[0:70, 330:400]  # where the rain runs off as a film
    for layer in (whole, played):
        drawn = picture(layer, period)
        assert not drawn[:, slopes, 3].any()
        assert drawn[:, 120:280, 3].all()
    arrows = (drawn[..., 2] > 200) & (drawn[..., 0] < 100)
    assert arrows.sum() > 200


def test_clicks_plot_and_export_the_gauges_series(qtbot, desk, tmp_path):
    desk.open("storm")
    desk.explorer.point_button.click()
    assert desk.click(-50, 400) is None
    assert "outside the run" in text_of(desk.explorer)
    desk.click(405, 405)
    plots = desk.click(305, 205)
    gauge = np.genfromtxt(tmp_path / "storm" / "gauges.csv", delimiter=",", names=True)
    minutes, levels = plots.level.lines["0/0"].getData()
    assert minutes.tolist() == [0, 2, 4, 6, 7]
    assert levels == pytest.approx(np.interp(60 * minutes, gauge["time_s"], gauge["g_level_m"]), abs=1e-5)
    assert plots.depth.lines["0/1"].getData()[1][0] == pytest.approx(2 - 0.95, abs=1e-4)
    plots.export(tmp_path / "points.csv")
    qtbot.waitUntil(lambda: "Saved" in plots.note.text())
    rows = list(csv.DictReader((tmp_path / "points.csv").read_text().splitlines()))
    assert [float(row["level_m"]) for row in rows if row["point"] == "1"] == pytest.approx(levels, abs=1e-4)
    plots.clear_button.click()
    assert (plots.level.lines, desk.explorer.prober.marks.items) == ({}, [])


def test_a_drawn_profile_follows_the_controller_and_shows_both_runs(desk):
    desk.open("lake")
    desk.open("storm")
    desk.explorer.line_button.click()
    desk.click(5, 405)
    desk.click(795, 405)
    lines = desk.click(700, 700, RIGHT).profile.lines
    distance, ground = lines["ground"].getData()
    assert (len(distance), distance[-1]) == (80, pytest.approx(788, abs=3))
    assert ground == pytest.approx(100 + 0.1 * np.abs(np.arange(80) - 39.5))
    assert "now/0" not in lines
    desk.explorer.animate_button.click()
    desk.settle()
    desk.controller.pause()
    desk.controller.setCurrentFrameNumber(0)
    assert lines["now/0"].getData()[1][21:59] == pytest.approx(102, abs=1e-4)
    assert np.isnan(lines["now/0"].getData()[1][ground > 102]).all()
    desk.controller.setCurrentFrameNumber(4)
    assert lines["now/0"].getData()[1][40] > 102.05
    desk.explorer.baseline_box.setCurrentText("lake")
    desk.settle()
    assert lines["highest/1"].getData()[1][31:49] == pytest.approx(101, abs=1e-4)
    assert "now/1" not in lines  # the lake has no map in 2024


def test_a_selected_line_in_degrees_gives_its_profile(desk, features):
    desk.open("lake")
    layer = features("", ("MultiLineString((405 5, 405 405), (405 405, 795 405))",))
    desk.canvas.setCurrentLayer(layer)
    desk.explorer.selected_button.click()
    assert "Select one" in text_of(desk.explorer)
    layer.selectAll()
    desk.explorer.selected_button.click()
    distance, ground = desk.settle().profile.lines["ground"].getData()
    assert ground == pytest.approx([100.05] * 40 + list(100.05 + 0.1 * np.arange(40)))
    assert distance[-1] == pytest.approx(787.5, abs=0.5)


def test_two_runs_are_compared_on_the_map(qtbot, desk, project):
    desk.open("storm")
    desk.open("lake")
    assert not desk.explorer.compare_button.isEnabled()
    desk.explorer.baseline_box.setCurrentText("storm")
    card = desk.explorer.compare()
    qtbot.waitUntil(lambda: card.outcome is not None, timeout=PATIENCE_MS)
    assert card.outcome.newly_flooded_km2 == 0
    assert card.outcome.spared_km2 == pytest.approx(2 * 0.11 * 0.8, abs=0.017)
    assert shown(project) == ["Change in depth"]
    assert "lake, measured from storm" in text_of(card)


def test_runs_are_found_in_a_reopened_project_and_closing_leaves_nothing(qtbot, desk, project, tmp_path):
    explorer, bare = desk.explorer, len(desk.canvas.scene().items())
    desk.open("lake")
    explorer.point_button.click()
    desk.click(405, 405)
    assert len(desk.canvas.scene().items()) == bare + 1
    project.write(str(tmp_path / "saved.qgs"))
    project.clear()
    qtbot.waitUntil(lambda: not explorer.runs)
    assert (len(desk.canvas.scene().items()), desk.canvas.mapTool()) == (bare, None)
    project.read(str(tmp_path / "saved.qgs"))
    qtbot.waitUntil(lambda: [run.name for run in explorer.runs] == ["lake"])
    explorer.open_folder(tmp_path)
    qtbot.waitUntil(lambda: "no finished run" in text_of(explorer))
    explorer.line_button.click()
    desk.click(405, 405)
    explorer.close_tools()
    assert (len(desk.canvas.scene().items()), desk.canvas.mapTool()) == (bare, None)


def test_a_run_of_an_earlier_solver_is_warned_of_when_opened_and_when_plotted(desk, tmp_path):
    with rasterio.open(tmp_path / "lake" / "max_depth.tif", "r+") as peak:
        peak.update_tags(solver_revision=1)
    summary = tmp_path / "lake" / "summary.json"
    summary.write_text(json.dumps(json.loads(summary.read_bytes()) | {"solver_revision": 1}))
    desk.open("lake")
    assert "river levels were too high" in text_of(desk.explorer)
    desk.open("storm")
    desk.explorer.point_button.click()
    desk.click(405, 405)
    assert "river levels were too high" not in text_of(desk.explorer)
    desk.explorer.baseline_box.setCurrentText("lake")
    desk.settle()
    assert "lake holds results of an earlier solver" in text_of(desk.explorer)


def test_without_pyqtgraph_the_numbers_are_text(desk, monkeypatch):
    from floodcast_plugin.panels.curves import Curves

    monkeypatch.setitem(sys.modules, "pyqtgraph", None)
    desk.open("lake")
    desk.explorer.point_button.click()
    assert "Point 1: peak depth 0.95 m" in text_of(desk.click(405, 405))
    curves = Curves()
    curves.extend([("rain", 60, 1e-5), ("volume", 60, 2.5e6), ("level:<b>weir", 60, 101.234)])
    for text in ("Rain: 36 mm/h", "2.5 million m³", "&lt;b&gt;weir: level 101.23 m"):
        assert text in text_of(curves)


def test_live_curves_keep_their_height_on_a_page_that_scrolls(qtbot):
    from floodcast_plugin.panels.curves import Curves
    from floodcast_plugin.panels.widgets import column, plain_label, scrolling

    curves = Curves()
    qtbot.addWidget(page := scrolling(column(curves, plain_label("An earlier job's warning. " * 100))))
    page.resize(370, 300)
    page.show()
    curves.extend([("rain", 60, 1e-5), ("volume", 60, 2.5e6), ("level:weir", 60, 101.234)])
    qtbot.wait(200)
    assert [chart.rect().contains(chart.plot.geometry()) for chart in curves.charts.values()] == [True] * 3
