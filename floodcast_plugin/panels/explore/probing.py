"""Turns what is picked on the map into plots."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMainWindow

from floodcast.core.errors import FloodCastError
from floodcast.core.progress import Progress
from floodcast.jobs.run import probe
from floodcast.verification.palette import LINES

from ...text import tr, tr_message
from ..background import Background
from ..chart import load_pyqtgraph
from .picking import Marks, Picked
from .runs import Run

MOST_POINTS = len(LINES)  # each has a colour of its own; a further one takes the place of the oldest
_HEIGHT_PX = 230


class Prober(QObject):
    said = pyqtSignal(str)
    failed = pyqtSignal(str)

    def __init__(self, canvas: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self.plots: Any = None  # made on first use
        self.marks, self.reader = Marks(canvas), Background(self)
        self._runs: list[Run] = []
        self._points: list[Picked] = []
        self._line: Picked | None = None
        self._asked: tuple[list[Picked], Picked | None, str] = ([], None, "")  # while it is being read

    def follow(self, runs: list[Run]) -> None:
        """Show these runs, the chosen one first."""
        if runs != self._runs:
            self._runs = runs
            self._read(*self._wanted if runs else ([], None), "")

    def add_point(self, point: Picked) -> None:
        points, line = self._wanted
        self._read([*points, point][-MOST_POINTS:], line, "points")

    def set_line(self, line: Picked) -> None:
        self._read(self._wanted[0], line, "line")

    def close(self) -> None:
        self.reader.stop()
        self._points, self._line = [], None
        self.marks.show([], None)
        if self.plots is not None:
            self._canvas.temporalRangeChanged.disconnect(self._show_time)
            self._canvas.destinationCrsChanged.disconnect(self._mark)
            self.plots.visibilityChanged.disconnect(self._mark)
            self.plots.hide()
            self.plots.deleteLater()
            self.plots = None

    @property
    def _wanted(self) -> tuple[list[Picked], Picked | None]:
        return self._asked[:2] if self.reader.busy else (self._points, self._line)

    def _clear(self, part: str) -> None:
        self._read([] if part == "points" else self._points, None if part == "line" else self._line, "")

    def _read(self, points: list[Picked], line: Picked | None, new: str) -> None:
        """`new` is the part that was just picked, if any."""
        self._asked = points, line, new
        if not (self._runs and (points or line)):
            self.reader.cancel()
            self._show({"points": {}, "line": {}})
            return
        launches = {
            run.name: run.launch(
                probe.JOB,
                POINTS=[point.texts(run.crs) for point in points],
                LINE=line.texts(run.crs, as_line=True) if line else None,
            )
            for run in self._runs
        }
        parts = {"points": points, "line": line}

        def work(progress: Progress) -> dict[str, Any]:
            from floodcast.jobs.run.probe.records import Water

            load_pyqtgraph()
            found = {name: launch.run(progress) for name, launch in launches.items()}
            water = {
                part: {name: Water.of(found[name].summary, part) for name in found if parts[part]} for part in parts
            }
            return {**water, "warnings": [text for result in found.values() for text in result.warnings]}

        self.said.emit(tr("Reading the results"))
        self.reader.start(work, self._show)

    def _show(self, found: Any) -> None:
        points, line, new = self._asked
        if isinstance(found, FloodCastError):
            if not new:  # the plots are of other runs
                self._read([], None, "")
            self.failed.emit(tr_message(str(found)))
        elif new == "points" and not any(len(points) - 1 in water.known for water in found[new].values()):
            self.failed.emit(tr("That point is outside the run. Click inside its area."))
        elif new == "line" and not any(water.known for water in found[new].values()):
            self.failed.emit(tr("That line is outside the run. Draw it across the run's area."))
        else:
            self._points, self._line = points, line
            self.said.emit("")
            if self.plots is None and new:
                self._make_plots()
            if self.plots is not None:
                self._plot(found, new)
            if found.get("warnings"):  # a run that came with a saved project has shown none yet
                self.failed.emit("\n".join(map(tr_message, found["warnings"])))

    def _plot(self, found: dict[str, dict[str, Any]], new: str) -> None:
        self.plots.show_water(found["points"], found["line"])
        if new:
            self.plots.folder = self._runs[0].folder
            self.plots.tabs.setCurrentIndex(int(new == "line"))
            self.plots.setUserVisible(True)
        self._mark()

    def _make_plots(self) -> None:
        from .plots import Plots

        self.plots, window = Plots(), self._canvas.window()
        if isinstance(window, QMainWindow):
            window.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.plots)
            window.resizeDocks([self.plots], [_HEIGHT_PX], Qt.Orientation.Vertical)
        self.plots.cleared.connect(self._clear)
        self.plots.visibilityChanged.connect(self._mark)
        self._canvas.temporalRangeChanged.connect(self._show_time)
        self._canvas.destinationCrsChanged.connect(self._mark)
        self._show_time()

    def _show_time(self) -> None:
        begin = self._canvas.temporalRange().begin()
        self.plots.show_time(begin.toMSecsSinceEpoch() / 1000 if begin.isValid() else None)

    def _mark(self) -> None:
        coloured = [(point, self.plots.depth.colour(index)) for index, point in enumerate(self._points)]
        self.marks.show(*([], None) if self.plots.isHidden() else (coloured, self._line))
