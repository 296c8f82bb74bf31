"""Runs the rows that a sweep's folder still lacks. Each becomes the folder of a whole run."""

from __future__ import annotations

import hashlib
import json
import shutil
import zlib
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.errors import Cancelled, FloodCastError, InputError
from floodcast.core.progress import Progress
from floodcast.core.results import FloodResult, Frame
from floodcast.core.revision import FIRST_REVISION, SOLVER_REVISION, is_earlier, revision_in
from floodcast.hydraulics.model import Checkpoint, Model
from floodcast.hydraulics.simulation import Recording, simulate
from floodcast.io.atomic import CLAIMED, claimed, scratch
from floodcast.io.checkpoints import write_state
from floodcast.io.mesh import FIELDS, MeshWriter, face_values
from floodcast.io.summaries import revision_beside
from floodcast.jobs import run
from floodcast.jobs.run import files
from floodcast.jobs.run.earlier import as_first_stepped
from floodcast.jobs.run.outputs import Outputs
from floodcast.jobs.run.portable import fingerprint, portable_model
from floodcast.jobs.run.preparation import Setup, prepare
from floodcast.jobs.run.publication import Publication
from floodcast.jobs.sweep.variations import Variation
from floodcast.jobs.tasks import Runner, Tally
from floodcast.scenario.files import scenario_text

_SEAL = ".floodcast-row"  # ties a finished run to all that it was made from


@dataclass
class Roll:
    """What became of each row, by its index."""

    summaries: dict[int, dict[str, Any]] = field(default_factory=dict)
    failures: dict[int, str] = field(default_factory=dict)
    reused: int = 0
    outdated: int = 0  # run anew because an earlier solver made them
    revision: int = SOLVER_REVISION  # the same in every row


@dataclass(frozen=True)
class _Simulated:
    result: FloodResult
    frames: list[tuple[float, bytes]]  # compressed `face_values`
    state: Checkpoint


def run_rows(variations: Sequence[Variation], runner: Runner, out: Path, progress: Progress) -> Roll:
    """The caller has claimed `out`. On a cluster only the solver runs elsewhere: files are read and written here."""
    if first := _first_made(variations, out, progress.part(0, 0)):
        return first
    roll, tally = Roll(), Tally(progress, len(variations), "rows")
    started: dict[int, tuple[str, Setup | None]] = {}

    def unfinished(stages: Path) -> Iterator[tuple[int, Any]]:
        for index, variation in enumerate(variations):
            stage, folder, part = stages / str(index), out / variation.folder, tally.current.part(0, 0)
            stage.mkdir()
            try:
                setup = prepare(variation.scenario, stage, part)
                model, scenario = portable_model(setup, part), setup.scenario
            except Cancelled:
                raise
            except FloodCastError as error:
                roll.failures[index] = str(error)
            else:
                key = fingerprint([model, scenario_text(scenario), setup.references], progress)
                if (summary := _finished(folder, key, SOLVER_REVISION)) is None:
                    roll.outdated += is_earlier(revision_beside(folder / files.PEAK))
                    started[index] = key, setup if runner.remote else None
                    task = model, Recording(scenario.output_interval, scenario.gauge_interval), scenario.solver.device
                    yield index, task if runner.remote else run.RunRequest(scenario=variation.scenario, out=folder)
                    continue
                roll.summaries[index] = summary
                roll.reused += 1
            shutil.rmtree(stage, ignore_errors=True)
            tally.advance()

    with scratch(out, CLAIMED) as stages:
        for finished in runner.run(_simulate if runner.remote else _run, None, unfinished(stages), tally):
            index, (key, setup) = finished.number, started.pop(finished.number)
            folder, stage = out / variations[index].folder, stages / str(index)
            if finished.failure:
                roll.failures[index] = finished.failure
            else:
                summary = finished.value
                if setup:
                    summary = _publish(
                        variations[index], setup, finished.value, stage, folder, tally.current.part(1, 1)
                    )
                roll.summaries[index] = summary
                (folder / _SEAL).write_text(_seal(folder, key), encoding="ascii")
            shutil.rmtree(stage, ignore_errors=True)
    for index in roll.failures:
        if (out / variations[index].folder / files.SUMMARY).exists():
            roll.failures[index] += " Its folder still holds an earlier run."
    return roll


def _first_made(variations: Sequence[Variation], out: Path, progress: Progress) -> Roll | None:
    """The first solver's rows, if they are all here. Beside today's, its error would pass for a row's effect."""
    roll = Roll(reused=len(variations), revision=FIRST_REVISION)
    if any(revision_beside(out / one.folder / files.PEAK) != FIRST_REVISION for one in variations):
        return None
    for index, variation in enumerate(variations):
        try:
            with scratch(out, CLAIMED) as stage:
                setup = prepare(variation.scenario, stage, progress)
                model = as_first_stepped(portable_model(setup, progress), setup.scenario)
        except InputError:
            return None
        key = fingerprint([model, scenario_text(setup.scenario), setup.references], progress, as_first=True)
        if (summary := _finished(out / variation.folder, key, FIRST_REVISION)) is None:
            return None
        roll.summaries[index] = summary
    return roll


def _seal(folder: Path, key: str) -> str:
    return hashlib.sha256(key.encode() + (folder / files.SUMMARY).read_bytes()).hexdigest()


def _finished(folder: Path, key: str, revision: int) -> dict[str, Any] | None:
    with suppress(OSError, ValueError):
        if (folder / _SEAL).read_text(encoding="ascii") == _seal(folder, key):
            summary = json.loads((folder / files.SUMMARY).read_bytes())
            whole = all((folder / name).exists() for name in summary["files"])
            return summary if whole and revision_in(summary, folder) == revision else None
    return None


def _run(shared: None, request: run.RunRequest, progress: Progress) -> dict[str, Any]:
    return run.JOB(request, progress).summary


def _simulate(shared: None, task: tuple[Model, Recording, str], progress: Progress) -> _Simulated:
    model, recording, device = task
    domain, frames, state = np.isfinite(model.bed_m), [], {}

    def keep(frame: Frame) -> None:
        values = face_values(frame, domain)
        frames.append((frame.time_s, zlib.compress(np.stack([values[name] for name in FIELDS]).tobytes(), 1)))

    def keep_state(final: Checkpoint) -> None:
        state.update({name: np.array(values) for name, values in final.items()})

    recording = replace(recording, on_frame=keep, on_final_state=keep_state)
    return _Simulated(simulate(model, recording, progress, device=device, threads=1), frames, state)


def _publish(
    variation: Variation, setup: Setup, made: _Simulated, prepared: Path, folder: Path, progress: Progress
) -> dict[str, Any]:
    publication, model = Publication(variation.scenario, folder), setup.model
    with claimed(folder), publication.staged() as stage:
        for path in list(prepared.iterdir()):
            shutil.move(path, stage / path.name)
        write_state(stage / files.STATE, made.state, model.grid, setup.site.domain)
        with closing(MeshWriter(stage / files.MESH, model.grid, model.bed_m, setup.scenario.start)) as mesh:
            for time_s, packed in made.frames:
                values = np.frombuffer(zlib.decompress(packed), np.float32).reshape(len(FIELDS), -1)
                mesh.append(time_s, dict(zip(FIELDS, values, strict=True)), progress)
            outputs = Outputs(setup, made.result, stage, progress)
            return outputs.write(publication.title, publication.scenario_name, [mesh.finish], progress)
