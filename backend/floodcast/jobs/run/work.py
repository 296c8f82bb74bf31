"""Prepares a scenario, simulates it, and publishes the outputs all at once."""

from __future__ import annotations

from contextlib import closing
from dataclasses import replace
from pathlib import Path

from floodcast.core.extras import require_torch
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY, with_caution
from floodcast.hydraulics.simulation import simulate
from floodcast.io.atomic import claimed
from floodcast.jobs.run import RunRequest, RunResult
from floodcast.jobs.run.outputs import Origin, Outputs
from floodcast.jobs.run.preparation import prepare
from floodcast.jobs.run.publication import Publication
from floodcast.jobs.run.recording import Recorder


def execute(request: RunRequest, progress: Progress) -> RunResult:
    out = Path(request.out)
    publication = Publication(request.scenario, out)
    scenario = replace(publication.scenario, scheme=request.scheme or publication.scenario.scheme)
    if scenario.scheme == "geopins":
        require_torch(progress, "GeoPINS networks")
        with IMPORT_LOCK:
            from floodcast.jobs.run.geopins.running import run_geopins

        return run_geopins(request, publication, progress)
    if scenario.geopins.reset_depths:
        publication.notes.append(f"geopins.reset_depths were not used, since the scheme is {scenario.scheme}.")
    title, scenario_name = publication.title, publication.scenario_name
    with claimed(out):
        with publication.staged() as stage:
            setup = prepare(scenario, stage, progress.part(0, 0.1), request.fallback_duration_s)
            setup.site.warnings += publication.notes
            with closing(Recorder(setup, out, stage, progress.part(0.1, 0.1))) as recorder:
                checkpoint = recorder.begin(request.resume)
                if recorder.journal.revision == 1:  # its water filled the channels' cells
                    setup = replace(setup, model=replace(setup.model, channels=None))
                result = simulate(
                    setup.model,
                    recorder.recording(),
                    progress.part(0.1, 0.93),
                    engine=request.engine,
                    device=scenario.solver.device,
                    threads=scenario.solver.threads,
                    resume=checkpoint,
                )
                revision = recorder.journal.revision
                origin = Origin(with_caution("", revision), {REVISION_KEY: revision})
                outputs = Outputs(setup, result, stage, progress.part(0.93, 0.93), origin)
                summary = outputs.write(title, scenario_name, [recorder.finish_mesh], progress.part(0.93, 0.99))
            progress.update(1, "Done")
        recorder.journal.clear()
    return replace(publication.result(summary), caution=origin.label)
