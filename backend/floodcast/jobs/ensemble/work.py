"""Runs the members that the output folder still lacks, and then ranks them all."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from floodcast.core.errors import InputError, SimulationError
from floodcast.core.progress import Progress
from floodcast.core.revision import FIRST_REVISION
from floodcast.io.atomic import CLAIMED, claimed, scratch
from floodcast.io.members import MemberStore
from floodcast.jobs.ensemble import EnsembleRequest, EnsembleResult
from floodcast.jobs.ensemble.findings import Levels, find
from floodcast.jobs.ensemble.members import Member, run_member
from floodcast.jobs.ensemble.outputs import Outputs
from floodcast.jobs.ensemble.plan import Plan, plan_for
from floodcast.jobs.ensemble.roll import TABLE, Roll
from floodcast.jobs.run.publication import Publication
from floodcast.jobs.tasks import Runner, Tally, runner_for

MEMBERS = "members"
_CELL_BYTES, _FINAL_BYTES = 6, 4  # kept of each member


def execute(request: EnsembleRequest, progress: Progress) -> EnsembleResult:
    out = Path(request.out)
    publication = Publication(request.scenario, out, TABLE)
    levels, store = Levels.of(request, publication.scenario), MemberStore(out / MEMBERS)
    outputs = Outputs(request, publication, levels)
    with runner_for(request.scheduler, progress.part(0, 0)) as runner, claimed(out):
        with scratch(out, CLAIMED) as stage:
            plan = plan_for(request, publication.scenario, runner, stage, progress.part(0, 0.02))
        plan = _as_stored(plan, store, progress.part(0.02, 0.02))
        _check_room(plan, store, out)
        roll = _run_members(plan, runner, store, progress.part(0.02, 0.93))
        if not roll.notes:
            number, cause = min(roll.failures.items())
            raise SimulationError(f"Every member failed. {plan.name(number)}: {cause}")
        findings = find(plan.setup, store, sorted(roll.notes), levels, progress.part(0.93, 0.98))
        return outputs.write(plan, roll, findings, progress.part(0.98, 1))


def _as_stored(plan: Plan, store: MemberStore, progress: Progress) -> Plan:
    """The first solver's members are used only if they are all here: ranked among today's, they would skew the odds."""
    if store.revision(1) != FIRST_REVISION:
        return plan
    first = plan.as_first_made(progress)
    with suppress(InputError):
        keys = ((number, first.member(number, progress)[1]) for number in range(1, plan.count + 1))
        if all(store.notes(number, key, first.revision) is not None for number, key in keys):
            return first
    return plan


def _run_members(plan: Plan, runner: Runner, store: MemberStore, progress: Progress) -> Roll:
    roll, tally = Roll(), Tally(progress, plan.count, "members")
    started: dict[int, tuple[str, tuple[str, ...]]] = {}

    def unfinished() -> Iterator[tuple[int, Member]]:
        for number in range(1, plan.count + 1):
            try:
                member, key, warnings = plan.member(number, tally.current.part(0, 0))
            except InputError as error:
                roll.failures[number] = str(error)
            else:
                if (notes := store.notes(number, key, plan.revision)) is None:
                    started[number] = key, warnings
                    yield number, member
                    continue
                roll.notes[number] = notes
                roll.reused += 1
            tally.advance()
            tally.current.update(0, "")

    for finished in runner.run(run_member, (plan.common, plan.forecaster), unfinished(), tally):
        number, (key, warnings) = finished.number, started.pop(finished.number)
        if finished.failure:
            roll.failures[number] = finished.failure
            continue
        arrays, notes = finished.value
        roll.notes[number] = notes | {"warnings": [*warnings, *notes["warnings"]]}
        if (store.revision(number) or plan.revision) < plan.revision:
            roll.outdated += 1
        else:
            roll.replaced += store.has(number)
        store.save(number, key, arrays, roll.notes[number], plan.revision)
    return roll


def _check_room(plan: Plan, store: MemberStore, out: Path) -> None:
    missing = sum(not store.has(number) for number in range(1, plan.count + 1))
    needed = missing * int(plan.setup.site.domain.sum()) * (_CELL_BYTES + _FINAL_BYTES * plan.common.keep_final)
    if needed > (free := shutil.disk_usage(out).free):
        cause = f"the members need {needed / 1e9:,.1f} GB, and {free / 1e9:,.1f} GB is free"
        raise InputError(out, cause, "Use fewer members, larger cells or another disk.")
