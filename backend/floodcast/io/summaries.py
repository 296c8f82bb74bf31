"""A folder of outputs whose summary lists them, so that the next job there leaves none that would pass for its own."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from floodcast.core.errors import InputError
from floodcast.core.revision import FIRST_REVISION, REVISION_KEY, SOLVER_REVISION, revision_in
from floodcast.io.atomic import staged
from floodcast.io.destinations import protect_inputs

SUMMARY = "summary.json"


@contextmanager
def summarised(
    out: Path, summary: dict[str, Any], optional: str, inputs: Iterable[Path | None], prefix: str = ".floodcast-"
) -> Iterator[Path]:
    """A stage, as from `staged`. At its end `summary` gains the list of `files`, and is written.

    Files that the earlier summary lists, that match the pattern `optional` and that were not written again are removed.
    """
    earlier, kept = listed(out), list(inputs)
    with staged(out, prefix) as stage:
        yield stage
        write_summary(stage, summary)
    for path in list(out.iterdir()):
        if path.name in earlier - set(summary["files"]) and re.fullmatch(optional, path.name):
            with suppress(OSError, InputError):
                protect_inputs([path], kept)
                path.unlink()


def write_summary(stage: Path, summary: dict[str, Any]) -> None:
    """Last of all: `summary` gains the list of the stage's `files`, and today's solver revision unless it has one."""
    summary.setdefault(REVISION_KEY, SOLVER_REVISION)
    summary["files"] = sorted([SUMMARY, *(path.name for path in stage.iterdir())])
    (stage / SUMMARY).write_text(json.dumps(summary, indent=2, allow_nan=False) + "\n", encoding="utf-8")


def require_own_folder(out: Path, table: str) -> None:
    """Another job's maps would stay, beside a report that is not theirs. Only this job writes `table`."""
    if (out / SUMMARY).exists() and not (out / table).exists() and table not in listed(out):
        raise InputError(out, "it holds another job's summary and report", "Choose a folder of its own.")


def listed(folder: Path) -> set[str]:
    """The files that the summary in this folder names."""
    with suppress(TypeError):
        return set(read_summary(folder).get("files", ()))
    return set()


def revision_beside(path: Path) -> int | None:
    """The solver revision in the summary that lists this file, if one does."""
    summary = read_summary(path.parent)
    if path.name not in listed(path.parent) or summary.get(REVISION_KEY, FIRST_REVISION) is None:
        return None
    return revision_in(summary, path.parent)


def read_summary(folder: Path) -> dict[str, Any]:
    """Empty if it is missing or damaged."""
    with suppress(OSError, ValueError, TypeError):
        return dict(json.loads((folder / SUMMARY).read_bytes()))
    return {}
