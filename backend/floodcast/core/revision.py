"""Which solver made a stored result, or taught a stored network, and what to say when it was an earlier one.

What holds results of several revisions carries the earliest of them.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from floodcast.core.errors import InputError

SOLVER_REVISION = 2  # raised when a correction changes results; the warnings below then need its cause
FIRST_REVISION = 1  # that of whatever records none
REVISION_KEY = "solver_revision"
EARLIER_SOLVER = "earlier solver"  # in the names of layers and the descriptions of maps
RUN_AGAIN = "Run its scenario again with this version's solver, and use the new results."


def revision_in(stored: Mapping[str, Any], subject: object) -> int:
    """Refuses that of a later solver, since nothing here can say how its results differ."""
    found = str(stored.get(REVISION_KEY, FIRST_REVISION))
    if not found.isdecimal() or int(found) < FIRST_REVISION:
        raise InputError(subject, "its solver revision is damaged", "Copy it again, or make it anew.")
    if int(found) > SOLVER_REVISION:
        raise InputError(subject, "a newer FloodCast wrote it", "Update FloodCast.")
    return int(found)


def is_earlier(revision: int | None) -> bool:
    """None is for what no solver of FloodCast's made."""
    return revision is not None and revision < SOLVER_REVISION


def made_earlier(revision: int | None, subject: object, remedy: str = RUN_AGAIN) -> list[str]:
    """The warning about a result, if it needs one."""
    text = f"{subject} holds results of an earlier solver, whose river levels were too high. {remedy}"
    return [text] if is_earlier(revision) else []


def learned_earlier(revision: int, subject: object, remedy: str) -> list[str]:
    """The warning about a network, if it needs one."""
    text = f"{subject} learned from an earlier solver, whose river levels were too high. {remedy}"
    return [text] if is_earlier(revision) else []


def two_solvers(first: int | None, second: int | None) -> list[str]:
    """The warning for results that are measured against each other, if they need one."""
    if first is None or second is None or first == second:
        return []
    return [
        "These two results come from different revisions of the solver, and the earlier one's river levels were too "
        "high. Part of their difference is due to that alone. Make both with the same solver, and compare those."
    ]


def unverified(subject: object) -> str:
    """For stored data that is used although its digest cannot be made again."""
    return (
        f"{subject} could not be checked in full against this scenario, because the earlier solver laid levees and "
        "channels on the grid in another way. Make sure that the scenario and its inputs have not changed since."
    )


def with_caution(caution: str, revision: int | None) -> str:
    """The few words of warning on a layer."""
    return "; ".join(filter(None, (caution, EARLIER_SOLVER if is_earlier(revision) else "")))
