"""Decides which stretches of crest stand on each face, where levees end, meet or lie over each other."""

from __future__ import annotations

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.hydraulics.model import Side
from floodcast.jobs.run import barriers, tracing
from floodcast.jobs.run.embankments import Ways
from floodcast.jobs.run.site import Site

_ALONGSIDE = 0.7  # the cosine of the widest angle at which one line lies along another
_SLIVER_M = 1e-3
_ROUNDING = 1e-5  # of a face


@dataclass(frozen=True)
class Profile:
    """A levee's line, in metres east and south of the grid's corner, and its crest."""

    line_m: Floats
    crest_m: float | None  # a level, or else
    height_m: float  # above the ground
    breach_m: tuple[float, float] | None  # from and to, along the line
    breach_level_m: float

    def levels(self, ground_m: float, in_breach: bool) -> tuple[float, float]:
        """The crest before and after the breach. Neither is below the ground."""
        crest_m = ground_m + self.height_m if self.crest_m is None else max(ground_m, self.crest_m)
        return crest_m, min(max(self.breach_level_m, ground_m), crest_m) if in_breach else crest_m


class Face(NamedTuple):
    """Named from the cell to its west or north."""

    row: int
    column: int
    side: int


Home = tuple[Face, float]  # the nearest face that a line crosses, and the ground there


class Stretch(NamedTuple):
    levee: int
    face: Face
    in_breach: bool
    ground_m: float
    crest_m: float
    floor_m: float


@dataclass(frozen=True)
class _Claim:
    """A levee's claim on part of a face, between two shares of the face's length."""

    stretch: Stretch
    start: float
    end: float
    span_m: float  # of line, for the whole face
    heading: tuple[float, float]
    crossed: bool  # its line parts the two cells
    past_end: bool  # it has no length, and only closes the rest of the face on which a line ends
    home: Home | None  # for a face that its line only reaches towards

    def length_m(self, share: float) -> float:
        return 0.0 if self.past_end else share * self.span_m

    def lies_along(self, other: _Claim) -> bool:
        return abs(self.heading[0] * other.heading[0] + self.heading[1] * other.heading[1]) > _ALONGSIDE


class Crests(NamedTuple):
    standing: dict[Stretch, float]  # with their lengths (m)
    drawn: set[Stretch]  # as each levee has them, also where another is higher


def lay_crests(profiles: list[Profile], ways: Ways, site: Site) -> Crests:
    """Every face that a line crosses is closed, and every metre of crest that is not under another stands on one."""
    by_face: dict[Face, list[_Claim]] = defaultdict(list)
    crossers: dict[Face, set[int]] = defaultdict(set)
    for number, barrier in enumerate(barriers.joined([one.line_m for one in profiles], site.grid.cell_size_m)):
        site.progress.check()
        for claim in _claims(barrier, profiles, ways, site):
            by_face[claim.stretch.face].append(claim)
            if claim.crossed:
                crossers[claim.stretch.face].add(number)
    crests, tips = Crests(defaultdict(float), set()), []
    for claims in by_face.values():
        site.progress.check()
        tips += _settle(claims, crests)
    for own, (face, ground_m), length_m in tips:
        # The tip of a line goes on its last face, unless that would open a higher levee there.
        moved = Stretch(own.levee, face, own.in_breach, ground_m, *profiles[own.levee].levels(ground_m, own.in_breach))
        if moved in crests.standing or len(crossers[face]) == 1:
            crests.standing[moved] += length_m
            crests.drawn.add(moved)
    return crests


def _settle(claims: list[_Claim], crests: Crests) -> list[tuple[Stretch, Home, float]]:
    """Give each part of one face to the highest claim. Returns the tips of lines that find no place, with lengths."""
    tips = []
    for start, end in pairwise(sorted({share for claim in claims for share in (claim.start, claim.end)})):
        if end - start < _ROUNDING:
            continue
        here = [claim for claim in claims if claim.start <= start and end <= claim.end]
        rivals = _rivals(here)
        for claim in here:
            if claim.crossed or claim in rivals:
                crests.drawn.add(claim.stretch)
            elif claim.home:
                tips.append((claim.stretch, claim.home, claim.length_m(end - start)))
        if rivals:
            # A breach cuts whatever lies under it, which holds until then.
            top = max(rivals, key=lambda one: (one.stretch.floor_m < one.stretch.crest_m, one.stretch.crest_m))
            highest_m = max(one.stretch.crest_m for one in rivals)
            crests.standing[top.stretch._replace(crest_m=highest_m)] += top.length_m(end - start)
    return tips


def _rivals(claims: list[_Claim]) -> list[_Claim]:
    """Those of the claims on one part of a face that count."""
    crossing = [claim for claim in claims if claim.crossed]
    rivals = [claim for claim in crossing if not claim.past_end]
    for claim in claims:
        hosts = [] if claim.crossed else [host for host in crossing if host.lies_along(claim)]
        # Past the end of its host, a lower line would make a hole. That is meant only if it has no face of its own.
        if any(not host.past_end or not claim.home or claim.stretch.crest_m >= host.stretch.crest_m for host in hosts):
            rivals.append(claim)
    return rivals + [claim for claim in crossing if claim.past_end and not any(map(claim.lies_along, rivals))]


def _pieces(barrier: barriers.Barrier, profiles: list[Profile]) -> tuple[list[float], list[tuple[int, bool]]]:
    """Distances (m) along a barrier at which its crest changes, and from each on the levee and whether it breaches."""
    pieces = []
    for levee, first_m, last_m in barrier.members:
        low_m, high_m = sorted((first_m, last_m))
        edges_m = [first_m + (one if last_m > first_m else -one) for one in profiles[levee].breach_m or (0.0, 0.0)]
        cuts_m = [low_m, *np.clip(sorted(edges_m), low_m, high_m).tolist(), high_m]
        pieces += [(start, (levee, part == 1)) for part, (start, end) in enumerate(pairwise(cuts_m)) if end > start]
    return [start for start, _ in pieces], [owner for _, owner in pieces]


def _claims(barrier: barriers.Barrier, profiles: list[Profile], ways: Ways, site: Site) -> Iterator[_Claim]:
    spans, length_m = ways.spans(barrier, site), barrier.length_m
    starts_m, owners = _pieces(barrier, profiles)
    near, far = (spans.faces.rows, spans.faces.columns), tracing.neighbours(spans.faces)
    grounds_m = np.maximum(site.bed_m[near], site.bed_m[far]).tolist()
    sides = np.where(spans.faces.sides % 2, Side.EAST, Side.SOUTH)
    faces = [Face(*face) for face in np.column_stack([*np.minimum(near, far), sides]).tolist()]
    crossed = np.flatnonzero(spans.crossed)
    for index, face in enumerate(faces):
        start_m, end_m, ground_m = float(spans.start_m[index]), float(spans.end_m[index]), grounds_m[index]
        end_m, is_crossed, home = max(end_m, start_m + 1e-6), bool(spans.crossed[index]), None
        if not is_crossed and len(crossed):
            nearest = crossed[np.abs(crossed - index).argmin()]
            if abs(spans.start_m[nearest] - start_m) < 2 * sum(site.grid.cell_size_m):
                home = faces[nearest], grounds_m[nearest]
        inner = starts_m[bisect(starts_m, start_m) : bisect(starts_m, end_m)]
        cuts_m = [cut for cut in (*inner, length_m) if start_m + _SLIVER_M < cut < end_m - _SLIVER_M]
        for low_m, high_m in pairwise([start_m, *cuts_m, end_m]):
            middle_m = (low_m + high_m) / 2
            past_end = not 0 <= middle_m <= length_m
            if past_end and not is_crossed:
                continue
            levee, in_breach = owners[max(bisect(starts_m, middle_m) - 1, 0)]
            stretch = Stretch(levee, face, in_breach, ground_m, *profiles[levee].levels(ground_m, in_breach))
            shares = [(cut - start_m) / (end_m - start_m) for cut in (low_m, high_m)]
            if spans.faces.sides[index] != face.side:  # the line runs the other way
                shares = [1 - shares[1], 1 - shares[0]]
            east, south = spans.headings[index].tolist()
            yield _Claim(stretch, shares[0], shares[1], end_m - start_m, (east, south), is_crossed, past_end, home)
