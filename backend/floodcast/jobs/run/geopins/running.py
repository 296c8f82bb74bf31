"""Trains a scenario's windows, and publishes the outputs of a run."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path

from floodcast.core.arrays import Floats
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY, with_caution
from floodcast.hydraulics.layout import Layout
from floodcast.hydraulics.recorder import Recording, multiples
from floodcast.hydraulics.state import initial_state
from floodcast.io.atomic import claimed
from floodcast.io.checkpoints import write_state
from floodcast.io.mesh import MeshWriter, face_values
from floodcast.jobs.run import RunRequest, RunResult, files
from floodcast.jobs.run.earlier import is_laid_anew
from floodcast.jobs.run.geopins.keeping import WindowJournal
from floodcast.jobs.run.geopins.planning import fingerprint, layout_of, refuse_unsupported, settings_of
from floodcast.jobs.run.geopins.windows_file import write_windows
from floodcast.jobs.run.outputs import Origin, Outputs
from floodcast.jobs.run.preparation import Setup, prepare
from floodcast.jobs.run.publication import Publication
from floodcast.learning.geopins.flood.books import Books
from floodcast.learning.geopins.flood.marching import March, Settings, Trained
from floodcast.learning.geopins.flood.report import Account
from floodcast.learning.geopins.flood.window_solution import WindowSolution
from floodcast.learning.geopins.flood.windows import window_edges
from floodcast.learning.training import choose_device


def run_geopins(request: RunRequest, publication: Publication, progress: Progress) -> RunResult:
    out, scenario = Path(request.out), replace(publication.scenario, scheme="geopins")
    refuse_unsupported(scenario, request.engine)
    device = choose_device(scenario.solver.device)
    with claimed(out):
        with publication.staged() as stage:
            setup = prepare(scenario, stage, progress.part(0, 0.02), request.fallback_duration_s)
            site, layout, settings = setup.site, layout_of(setup), settings_of(setup)
            site.warnings += publication.notes
            journal = WindowJournal(out, fingerprint(setup, settings, progress), progress)
            first = partial(fingerprint, setup, settings, progress, as_first=True)
            fits = partial(_fit, layout, settings) if is_laid_anew(scenario) else None
            trained, snapshot = journal.begin(request.resume, device, site.warnings, first, fits)
            march = March(layout_of(setup, journal.revision), settings, trained, device)
            books = Books(march, gauge_times(setup))
            solutions = march.solutions(
                progress.part(0.02, 0.97), partial(journal.keep_training, march.trained), snapshot
            )
            with closing(MeshWriter(stage / files.MESH, site.grid, site.bed_m, setup.scenario.start)) as mesh:
                for solution, times_s in with_frame_times(solutions, setup):
                    journal.keep_windows(march.trained)
                    books.add(solution)
                    for time_s in times_s:
                        mesh.append(time_s, face_values(books.frame(solution, time_s), site.domain), progress)
                write_state(stage / files.STATE, books.final_state(), site.grid, site.domain, journal.revision)
                write_windows(stage / files.WINDOWS, march.trained, setup, settings, journal.revision)
                account = Account(books.windows, books.resets)
                site.warnings[:0] = account.warnings()
                origin = origin_of(account, journal.revision)
                outputs = Outputs(setup, books.result(march), stage, progress.part(0.97, 0.97), origin)
                names = publication.title, publication.scenario_name
                summary = outputs.write(
                    *names, [partial(mesh.finish, revision=journal.revision)], progress.part(0.97, 0.99)
                )
            progress.update(1, "Done")
        journal.clear()
    return replace(publication.result(summary), caution=caution_of(account, journal.revision))


def _fit(layout: Layout, settings: Settings, trained: list[Trained]) -> bool:
    """All that windows themselves tell of their run."""
    most = len(window_edges(layout.model.duration_s, settings.step_s, list(settings.resets))) - 1
    cells = initial_state(layout)["depth"].size
    return len(trained) <= most and all(window.start.depth_m.numel() == cells for window in trained)


def gauge_times(setup: Setup) -> Floats:
    return Recording(setup.scenario.output_interval, setup.scenario.gauge_interval).gauge_times(setup.model.duration_s)


def with_frame_times(solutions: Iterable[WindowSolution], setup: Setup) -> Iterator[tuple[WindowSolution, list[float]]]:
    """Each window, with the times of the maps that fall in it."""
    duration_s = setup.model.duration_s
    waiting = deque(multiples(setup.scenario.output_interval or duration_s, duration_s).tolist())
    for solution in solutions:
        due = []
        while waiting and waiting[0] <= solution.window.end_s:
            due.append(waiting.popleft())
        yield solution, due


def caution_of(account: Account, revision: int) -> str:
    return with_caution("not converged" if account.unconverged else "", revision)


def origin_of(account: Account, revision: int) -> Origin:
    reset = "reset by observations" if account.resets else ""
    label = ", ".join(filter(None, ("GeoPINS", reset, caution_of(account, revision))))
    return Origin(label, {"geopins": account.summary(), REVISION_KEY: revision}, account.checks(), [account.section()])
