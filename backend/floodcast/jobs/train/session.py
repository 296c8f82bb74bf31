"""One training, from its libraries to its model file and report."""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import torch

from floodcast import __version__
from floodcast.core.errors import InputError
from floodcast.core.events import TEST, TRAINING, VALIDATION, Library
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY, learned_earlier, made_earlier, revision_in
from floodcast.core.units import format_duration
from floodcast.io.atomic import atomic_file, staged
from floodcast.io.destinations import protect_inputs
from floodcast.io.libraries import open_library
from floodcast.io.models import find_model, read_tensors, write_tensors
from floodcast.jobs.train import TrainRequest, TrainResult
from floodcast.jobs.train.models import load_model, rebuild, save_model
from floodcast.learning.card import Card, KnownSite, ranges_of
from floodcast.learning.evaluation import MODEL, evaluate
from floodcast.learning.events import digest_of
from floodcast.learning.parallel import Team, team_on
from floodcast.learning.report import render_model_report
from floodcast.learning.surrogates import surrogate_class
from floodcast.learning.surrogates.base import Surrogate
from floodcast.learning.training import Plan, Snapshot, choose_device, fit, seeded
from floodcast.learning.trust import check_site, check_skill

_FINE_TUNING_RATE = 0.3  # of the usual learning rate
_FEW_TEST_EVENTS = 3
_OTHER_FILES = (".html", ".json", ".npy", ".npz")  # the report, and the files of a library
_START_AFRESH = "Train without --resume to start from the beginning."
_NEW_LIBRARY = "The model learns the same fault. Make the library again in an empty folder, and train on that."
_WITHOUT_BASE = "A model that is fine-tuned from it may keep that fault. Train without a base."


def train(request: TrainRequest, progress: Progress) -> TrainResult:
    device = choose_device(request.device)
    with team_on(device) as team:
        return _train(request, device, team, progress)


def _train(request: TrainRequest, device: torch.device, team: Team, progress: Progress) -> TrainResult:
    out = Path(request.out)
    if out.is_dir() or out.suffix.lower() in _OTHER_FILES:
        raise InputError(out, "a model cannot be written under this name", "Give a name such as model.safetensors.")
    report = out.with_suffix(".html")
    libraries = _open_libraries(request)
    seen = [replace(one, events=[event for event in one.events if event.split != TEST]) for one in libraries]
    base, parent = _base(request, libraries, progress) if request.base else (None, None)
    taught = [one.solver_revision for one in libraries] + ([parent.solver_revision] if parent else [])
    checkpoint, warnings = _Checkpoint(out, request, seen, min(taught)), _earlier_teachers(request, libraries, parent)
    with staged(out.parent) as stage:
        began, snapshot = time.monotonic(), None
        if request.resume and checkpoint.path.exists():
            surrogate, snapshot = checkpoint.load(progress)
            if checkpoint.revision < min(taught):
                warnings += learned_earlier(checkpoint.revision, checkpoint.path, _START_AFRESH)
        else:
            if request.resume:
                warnings.append("There was no checkpoint to resume from, so training started from the beginning.")
            elif checkpoint.path.exists():
                warnings.append("The checkpoint of a stopped training was discarded, since resume was not asked for.")
            surrogate = _build(request, seen, progress.part(0, 0.02)) if base is None else base
        limits = request.time_budget, request.steps, request.patience
        team.require_same([checkpoint.fingerprint, limits, snapshot and snapshot.notes], "libraries and settings")
        objective = surrogate.to(device).objective(seen, progress.part(0.02, 0.02))
        rate_factor = _FINE_TUNING_RATE if parent else 1.0
        history = fit(
            surrogate,
            objective,
            Plan(request.time_budget, request.steps, request.seed, request.patience, rate_factor),
            progress.part(0.02, 0.92),
            on_checkpoint=lambda taken: checkpoint.save(surrogate, taken),
            resume=snapshot,
            spent_s=time.monotonic() - began,
            team=team,
        )
        if not team.leads:
            return TrainResult(silent=True)
        del objective
        scores = evaluate(surrogate, libraries, progress.part(0.92, 0.99))
        training = asdict(history) | {"seed": request.seed, "budget_s": request.time_budget}
        training |= {"events": sum(len(one.split(TRAINING)) for one in seen), "fine_tuned": parent is not None}
        training |= {"processes": team.size} if team.size > 1 else {}
        card = _card(request, surrogate, seen, parent, scores, training, checkpoint.revision, progress)
        warnings += check_skill(card)
        if scores["events"] < _FEW_TEST_EVENTS:
            warnings.append(f"The scores rest on {scores['events']} of the events. A library of 17 or more tests on 3.")
        save_model(stage / out.name, surrogate, card)
        (stage / report.name).write_text(render_model_report(card, out.stem, warnings), encoding="utf-8")
        progress.update(1, "Done")
    checkpoint.path.unlink(missing_ok=True)
    return _result(out, report, card, warnings)


def _open_libraries(request: TrainRequest) -> list[Library]:
    kind = surrogate_class(request.architecture)
    if request.variant and request.variant not in kind.variants:
        remedy = f"Use one of: {', '.join(kind.variants)}." if kind.variants else "Leave it out."
        raise InputError("variant", f"{request.architecture} has no variant {request.variant!r}", remedy)
    if kind.site_bound and len(request.libraries) > 1:
        raise InputError("libraries", f"{request.architecture} learns a single site", "Give one library.")
    libraries = [open_library(path) for path in request.libraries]
    for path, library in zip(request.libraries, libraries, strict=True):
        if lacking := [split for split in (TRAINING, VALIDATION, TEST) if not library.split(split)]:
            raise InputError(path, f"it has no {lacking[0]} event yet", "Run the library command again to complete it.")
        _check_interval(path, library, libraries[0].interval_s, "the first library")
    return libraries


def _earlier_teachers(request: TrainRequest, libraries: Sequence[Library], parent: Card | None) -> list[str]:
    warnings = learned_earlier(parent.solver_revision, f"The model {request.base}", _WITHOUT_BASE) if parent else []
    for path, library in zip(request.libraries, libraries, strict=True):
        warnings += made_earlier(library.solver_revision, path, _NEW_LIBRARY)
    return warnings


def _check_interval(subject: object, library: Library, interval_s: float, other: str) -> None:
    if library.interval_s != interval_s:
        wanted = format_duration(interval_s)
        cause = f"its frames are {format_duration(library.interval_s)} apart, and those of {other} {wanted}"
        raise InputError(subject, cause, f'Make the library with --interval "{wanted}".')


def _base(request: TrainRequest, libraries: Sequence[Library], progress: Progress) -> tuple[Surrogate, Card]:
    path = find_model(request.base or "")
    protect_inputs([Path(request.out)], [path])
    surrogate, card = load_model(path, progress)
    if card.architecture != request.architecture:
        raise InputError(path, f"it holds a {card.architecture} model", f"Train {card.architecture} to fine-tune it.")
    _check_interval(request.libraries[0], libraries[0], card.interval_s, "the model")
    if surrogate.site_bound:
        try:
            check_site(surrogate, card, libraries[0].site, has_levels=False)
        except InputError as error:
            raise InputError(path, f"it is tied to another site: {error.cause}", "Train without a base.") from None
    return surrogate, card


def _build(request: TrainRequest, libraries: Sequence[Library], progress: Progress) -> Surrogate:
    progress.update(0, "Preparing the network")
    with seeded(request.seed, progress):
        return surrogate_class(request.architecture).build(request.preset, libraries, progress, request.variant)


def _card(
    request: TrainRequest,
    surrogate: Surrogate,
    libraries: Sequence[Library],
    parent: Card | None,
    scores: dict[str, Any],
    training: dict[str, Any],
    revision: int,
    progress: Progress,
) -> Card:
    """A fine-tuned model claims neither the sites nor the ranges of its base, which it may have forgotten."""
    return Card(
        architecture=request.architecture,
        preset=(parent or request).preset,
        variant=(parent or request).variant,
        config=surrogate.config,
        parameters=sum(held.numel() * (1 + held.is_complex()) for held in surrogate.parameters()),
        interval_s=libraries[0].interval_s,
        steps=len(scores["lead_s"]),
        sites=[KnownSite.of(one) for one in libraries],
        ranges=ranges_of(libraries, progress),
        scores=scores,
        training=training,
        version=__version__,
        solver_revision=revision,
    )


def _result(out: Path, report: Path, card: Card, warnings: Sequence[str]) -> TrainResult:
    pooled = card.pooled_scores()
    ours = pooled.pop(MODEL)
    return TrainResult(
        model=out,
        report=report,
        csi=ours["csi"]["0.1"],
        mae_m=ours["mae_m"],
        baseline_mae_m=min(theirs["mae_m"] for theirs in pooled.values()),
        volume_error=ours["volume_error_percent"],
        speed_up=card.scores["speed_up"],
        summary={"format": 1, **card.as_json()},
        warnings=tuple(warnings),
    )


class _Checkpoint:
    """Lies beside the model file. The budget is no part of its fingerprint, so a resumed training may change it."""

    _KIND = "training checkpoint"

    def __init__(self, out: Path, request: TrainRequest, libraries: Sequence[Library], revision: int) -> None:
        self.revision = revision  # the earliest that the network has learned from
        self.path, self._architecture = out.with_name(f"{out.name}.checkpoint"), request.architecture
        settings = [request.architecture, request.preset, request.variant, request.seed, request.base is None]
        events = [(sorted(one.site.parts.items()), [event.solver_seconds for event in one.events]) for one in libraries]
        self.fingerprint = digest_of([settings, events])

    def save(self, surrogate: Surrogate, snapshot: Snapshot) -> None:
        notes: dict[str, Any] = {"fingerprint": self.fingerprint, "config": surrogate.config, "history": snapshot.notes}
        notes[REVISION_KEY] = self.revision
        with atomic_file(self.path) as temporary:
            write_tensors(temporary, self._KIND, snapshot.tensors, notes)

    def load(self, progress: Progress) -> tuple[Surrogate, Snapshot]:
        tensors, notes = read_tensors(self.path, self._KIND, _START_AFRESH)
        if notes.get("fingerprint") != self.fingerprint:
            cause = "it belongs to other libraries or settings"
            raise InputError(self.path, cause, f"Restore them to go on. {_START_AFRESH}")
        self.revision = min(self.revision, revision_in(notes, self.path))
        snapshot = Snapshot(tensors, notes["history"])
        return rebuild(self.path, self._architecture, notes["config"], snapshot.part("now"), progress), snapshot
