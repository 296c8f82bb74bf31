"""The controls: which run, what to show of it, and which run to compare it with."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from floodcast.core.errors import FloodCastError
from floodcast.jobs.run import reopen
from floodcast.jobs.run.files import PEAK
from floodcast.verification.palette import ORANGE

from ...layers.results import show_layers
from ...text import tr, tr_message
from ..background import Background
from ..card import Card
from ..jobs import Jobs
from ..opener import Opened, Opener
from ..widgets import button, column, icon_button, notice, plain_label, row
from .animation import Animator
from .picking import LineTool, Picked, PointTool
from .probing import Prober
from .runs import Run, find_runs, launch_on


class Explorer(QWidget):
    compared = pyqtSignal()

    def __init__(self, canvas: Any = None) -> None:
        super().__init__()
        self._canvas = canvas
        self.runs: list[Run] = []
        self.animator, self.prober = Animator(canvas, self), Prober(canvas, self)
        self._reader, self._opener, self._jobs = Background(self), Opener(self), Jobs(canvas)
        self._tools: dict[QPushButton, Any] = {}
        self._hint, self._problem = plain_label(), notice("", ORANGE)
        for source in (self.animator, self.prober):
            source.said.connect(self._say)
            source.failed.connect(self._complain)
        self._jobs.succeeded.connect(self._show_change)
        self._lay_out()
        self._soon = QTimer(self)  # a job adds many layers at once
        self._soon.setSingleShot(True)
        self._soon.setInterval(0)
        self._soon.timeout.connect(self.refresh)
        project = QgsProject.instance()
        root = project.layerTreeRoot()
        self._watched = [(signal, self._refresh_soon) for signal in (root.addedChildren, root.removedChildren)]
        self._watched += [(project.readProject, self._refresh_soon), (project.cleared, self._stop)]
        for signal, slot in self._watched:
            signal.connect(slot)
        self._say("")
        self.refresh()

    @property
    def run(self) -> Run:
        return self.runs[self.run_box.currentIndex()]

    @property
    def baseline(self) -> Run | None:
        return next((run for run in self.runs if str(run.folder) == self.baseline_box.currentData()), None)

    def refresh(self) -> None:
        """List the project's runs. One that is new becomes the chosen one."""
        earlier, chosen = {run.folder for run in self.runs}, self.run_box.currentData()
        self.runs = find_runs(QgsProject.instance())
        new = [str(run.folder) for run in self.runs if run.folder not in earlier]
        _fill(self.run_box, [(run.name, str(run.folder)) for run in self.runs], new[0] if new else chosen)
        self._choose()

    def open_folder(self, folder: Path) -> None:
        """Add the layers of an earlier run, or choose it if they are here."""
        if (index := self.run_box.findData(str(folder))) >= 0:
            self.run_box.setCurrentIndex(index)
            return

        def opened(layers: Opened, warnings: list[str], doubts: tuple[str, ...]) -> None:
            show_layers(layers, folder.name, QgsProject.instance(), self._canvas)
            self.refresh()  # now, since choosing the new run clears the messages
            self._complain("\n".join([*map(tr_message, doubts), *warnings]))

        def read(result: Any) -> None:
            if isinstance(result, FloodCastError):
                self._complain(tr_message(str(result)))
            else:
                self._opener.open(result, lambda layers, warnings: opened(layers, warnings, result.warnings))

        self._say(tr("Opening the layers"))
        self._reader.start(launch_on(folder, reopen.JOB).run, read)

    def compare(self) -> Card | None:
        if (baseline := self.baseline) is None:
            return None
        parameters = {"DEPTH": str(self.run.folder / PEAK), "BASELINE": str(baseline.folder / PEAK)}
        card = self._jobs.start("compare", parameters, self.run.folder.parent)
        card.describe(tr("{run}, measured from {baseline}").format(run=self.run.name, baseline=baseline.name))
        return card

    def profile_selected_line(self) -> None:
        layer = self._canvas.currentLayer()
        selected = isinstance(layer, QgsVectorLayer) and layer.selectedFeatureCount() == 1
        geometry = QgsGeometry(layer.selectedFeatures()[0].geometry() if selected else QgsGeometry())
        geometry.convertToStraightSegment()
        merged = geometry.mergeLines()  # null unless it is a line
        merged = merged if not merged.isMultipart() or merged.constGet().numGeometries() == 1 else QgsGeometry()
        if merged.isEmpty() or not merged.convertToSingleType():
            self._complain(tr("Select one unbroken line in the active layer first."))
        else:
            self.prober.set_line(Picked(tuple(merged.asPolyline()), layer.crs()))

    def close_tools(self) -> None:
        """Leave nothing on the map or connected to the project. For when the plugin unloads."""
        self._soon.stop()
        while self._watched:
            signal, slot = self._watched.pop()
            signal.disconnect(slot)
        self._stop()
        while self._tools:
            self._tools.popitem()[1].deleteLater()

    def _stop(self) -> None:
        self._drop_tool()
        self._jobs.stop()
        self.prober.close()
        for worker in (self.animator, self._reader, self._opener):
            worker.stop()
        self._say("")

    def _lay_out(self) -> None:
        self.run_box, self.baseline_box = _box(tr("Simulation")), _box(tr("Compare with"))
        self.run_box.currentIndexChanged.connect(self._choose)
        self.baseline_box.currentIndexChanged.connect(self._follow)
        self.animate_button = button(tr("Animate"), lambda: self.animator.play(self.run))
        self.animate_button.setToolTip(tr("Play depth and velocity in the Temporal Controller"))
        self.maximum_button = button(tr("Show the maximum"), lambda: self.animator.show_instead(self.run.folder / PEAK))
        hint = tr("Click on the map to plot the water there over time.")
        self.point_button = self._tool_button(tr("Hydrograph"), hint, PointTool, self.prober.add_point)
        hint = tr("Click along a line on the map, and right-click to end it.")
        self.line_button = self._tool_button(tr("Profile"), hint, LineTool, self.prober.set_line)
        tip = tr("Plot the profile along the selected line")
        self.selected_button = icon_button("/mActionSelectRectangle.svg", tip, self.profile_selected_line)
        self.compare_button = button(tr("Map the change"), self.compare)
        probes = row(self.point_button, self.line_button, self.selected_button)
        probes.setEnabled(self._canvas is not None)
        self._comparing = row(QLabel(tr("Compare with")), self.baseline_box, self.compare_button)
        opening = icon_button("/mActionFileOpen.svg", tr("Open an earlier run…"), self._ask_for_folder)
        self._controls = column(
            row(QLabel(tr("Simulation")), self.run_box, opening),
            row(self.animate_button, self.maximum_button),
            probes,
            self._comparing,
        )
        self._empty = button(tr("Open an earlier run…"), self._ask_for_folder)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._controls, self._empty, self._hint, self._problem, self._jobs):
            layout.addWidget(widget)

    def _tool_button(self, text: str, hint: str, kind: type, picked: Any) -> QPushButton:
        made = QPushButton(text)
        made.setCheckable(True)
        made.setToolTip(hint)

        def switch(on: bool) -> None:
            if made not in self._tools:
                self._tools[made] = tool = kind(self._canvas)
                tool.setButton(made)
                tool.picked.connect(picked)
            (self._canvas.setMapTool if on else self._canvas.unsetMapTool)(self._tools[made])
            self._say(hint if on else "")

        made.clicked.connect(switch)
        return made

    def _drop_tool(self) -> None:
        for tool in self._tools.values():
            self._canvas.unsetMapTool(tool)

    def _show_change(self, card: Card) -> None:
        self.animator.show_instead(card.outcome.change)
        self.compared.emit()

    def _refresh_soon(self) -> None:
        self._soon.start()

    def _choose(self) -> None:
        others = [(run.name, str(run.folder)) for run in self.runs if run is not self.run]
        _fill(self.baseline_box, [(tr("No other run"), ""), *others], self.baseline_box.currentData())
        self._controls.setVisible(bool(self.runs))
        self._empty.setVisible(not self.runs)
        self._comparing.setVisible(bool(others))
        if not self.runs:
            self._drop_tool()
        self._follow()

    def _follow(self) -> None:
        self.compare_button.setEnabled(self.baseline is not None)
        self.prober.follow([run for run in (self.run, self.baseline) if run] if self.runs else [])

    def _ask_for_folder(self) -> None:
        near = self.run.folder.parent if self.runs else QgsProject.instance().homePath()
        if chosen := QFileDialog.getExistingDirectory(self, tr("Open an earlier run…"), str(near)):
            self.open_folder(Path(chosen))

    def _say(self, hint: str, problem: str = "") -> None:
        for label, text in ((self._hint, hint), (self._problem, problem)):
            label.setText(text)
            label.setVisible(bool(text))

    def _complain(self, problem: str) -> None:
        self._say("", problem)


def _box(name: str) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(6)
    return box


def _fill(box: QComboBox, items: list[tuple[str, str]], chosen: str | None) -> None:
    box.blockSignals(True)
    box.clear()
    for item in items:
        box.addItem(*item)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    box.blockSignals(False)
