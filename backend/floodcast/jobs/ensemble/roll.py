"""What became of each member, and what the ensemble as a whole should say about that."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

from floodcast.jobs.ensemble.plan import Plan
from floodcast.verification.page import Check, Verdict

TABLE = "members.csv"
_MOST_NAMED = 5  # failures among the warnings; the summary and the table have them all


@dataclass
class Roll:
    """What became of each member, by its number."""

    notes: dict[int, dict[str, Any]] = field(default_factory=dict)  # of those that finished
    failures: dict[int, str] = field(default_factory=dict)
    reused: int = 0
    replaced: int = 0
    outdated: int = 0  # replaced because an earlier solver made them


def warnings_of(plan: Plan, roll: Roll, others: list[str]) -> list[str]:
    failed = [f"{plan.name(number)} failed: {cause}" for number, cause in sorted(roll.failures.items())]
    if failed:
        more = f" {TABLE} names every failure." if len(failed) > _MOST_NAMED else ""
        failed[_MOST_NAMED:] = [f"The probabilities rest on {len(roll.notes):,} of {plan.count:,} members.{more}"]
    if roll.replaced:
        others = [
            *others,
            f"{roll.replaced:,} earlier members here had other inputs or were damaged, and were run anew.",
        ]
    if roll.outdated:
        others = [
            *others,
            f"{roll.outdated:,} members here came from an earlier solver, whose river levels were too high. They were "
            "run anew, so that the ensemble does not mix two solvers.",
        ]
    if plan.setup.scenario.validation.fitted and plan.setup.references.maps:
        others = [*others, "The scenario was fitted to the observed extent, so the scores flatter it."]
    shared = plan.setup.site.warnings
    kinds: dict[
        str, dict[int, str]
    ] = {}  # the same words with other numbers are one kind, but levee[1] is not levee[2]
    for number, notes in sorted(roll.notes.items()):
        for text in notes["warnings"]:
            if text not in shared:
                kinds.setdefault(re.sub(r"(\[\d+\])|[^a-z]", r"\1", text)[:40], {}).setdefault(number, text)
    own = [
        f"{plan.name(min(texts))}{f' and {len(texts) - 1:,} more' if len(texts) > 1 else ''}: {texts[min(texts)]}"
        for texts in kinds.values()
    ]
    return list(dict.fromkeys([*failed, *others, *shared, *own]))


def member_checks(roll: Roll) -> list[Check]:
    """What the report of a single run would have said, and of how many members."""
    found: dict[tuple[Verdict, str], list[tuple[int, str]]] = {}
    for number, notes in sorted(roll.notes.items()):
        for check in notes["checks"]:
            found.setdefault((check["verdict"], check["title"]), []).append((number, check["text"]))
    return [
        Check(*kind, f"In {len(members):,} of {len(roll.notes):,} members. Member {members[0][0]}: {members[0][1]}")
        for kind, members in found.items()
    ]
