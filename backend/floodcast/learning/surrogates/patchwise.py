"""What FNO, U-Net and PeFNN share: they learn on patches, and forecast any grid as a blend of patches."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Iterator, Sequence

import numpy as np
import torch

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.events import DEPTH, TRAINING, VALIDATION, Drivers, Event, Library, Site
from floodcast.core.progress import Progress
from floodcast.learning.held_water import depth_holding_m, held_m
from floodcast.learning.surrogates.base import Config, Question, Surrogate
from floodcast.learning.surrogates.inputs import Inputs
from floodcast.learning.surrogates.patches import Batch, Maps, blend, cut, stack
from floodcast.learning.training import Objective

MOST_LEADS = 12
_LARGEST_PATCH = 1024
_POOL_CELLS = 2**20  # of patches that wait to be trained on; about 300 MB
_USES = 3  # of a patch on average, each time with other leads or another turn
_VALIDATION_WINDOWS, _VALIDATION_CELLS = 24, 2**17
_LEVEL_TOLERANCE_M = 0.01


class PatchSurrogate(Surrogate):
    """Its config has `preset`, `patch` (cells along a side) and `leads` (steps that one pass forecasts)."""

    def __init__(self, config: Config) -> None:
        super().__init__(config)
        self.compact = config["preset"] == "compact"
        self.patch, self.leads = int(config["patch"]), int(config["leads"])
        if not (8 <= self.patch <= _LARGEST_PATCH and 1 <= self.leads <= MOST_LEADS):
            raise ValueError("the patch or the number of leads is out of range")

    @abstractmethod
    def maps(self, inputs: Inputs, drivers: Drivers, past_m: Floats, start: int) -> Maps:
        """All that `predict` reads, on the whole grid."""

    @abstractmethod
    def predict(self, batch: Batch, progress: Progress) -> torch.Tensor:
        """The depth at every lead, (patches, leads, side, side)."""

    @abstractmethod
    def lesson(self, random: np.random.Generator, done: float) -> tuple[int, list[int]]:
        """The number of patches and the leads for one update."""

    @abstractmethod
    def loss(self, batch: Batch, leads: list[int]) -> torch.Tensor:
        """`batch["truth"]` has the solver's depth now and at each lead."""

    def objective(self, libraries: Sequence[Library], progress: Progress) -> Objective:
        for library in libraries:
            _check(library, self.leads)
        return _PatchObjective(self, libraries, progress)

    def forecast(self, question: Question, progress: Progress) -> Iterator[Floats]:
        """Beyond its leads it goes on from its own forecast."""
        site, past_m, inputs = question.site, question.past[:, DEPTH], Inputs(question.site, progress)

        def predict(patches: list[Maps]) -> Floats:
            return self.predict(stack(patches, self.device), progress).cpu().numpy()

        for done in range(0, question.steps, self.leads):
            maps = self.maps(inputs, question.drivers, past_m, question.start + done)
            depths_m = blend(maps, site.domain, self.patch, 8 if self.compact else 1, predict, progress)
            np.maximum(depths_m, 0, out=depths_m)
            if self.compact and not question.drivers.level_m.size:
                _balance(depths_m, maps, site)
            yield from depths_m[: question.steps - done, None]
            past_m = np.concatenate([past_m, depths_m[-len(past_m) :]])[-len(past_m) :]


def leads_for(libraries: Sequence[Library]) -> int:
    return min(MOST_LEADS, *(library.events[0].frames - 1 for library in libraries))


def relative_bed(batch: Batch) -> torch.Tensor:
    """Metres above the mean of each patch."""
    bed_m, inside = batch["bed"], batch["inside"]
    return (bed_m - bed_m.sum((2, 3), keepdim=True) / inside.sum((2, 3), keepdim=True)) * inside


def _balance(depths_m: Floats, maps: Maps, site: Site) -> None:
    """Scales each map so that it holds no more water than there is; and no less, if none can leave."""
    closed = not (site.open_edge.any() or site.loss_m_s.any() or {"losses", "pumps"} & set(site.parts))
    first_m = held_m(site, maps["depth"][-1]).sum(dtype=float)
    available_m = first_m + np.cumsum(maps["supply"].sum((1, 2), dtype=float))
    for depth_m, most_m in zip(depths_m, available_m, strict=True):
        water_m = held_m(site, depth_m)
        if (total_m := water_m.sum(dtype=float)) > (0 if closed else most_m):
            depth_m[:] = depth_holding_m(site, water_m * (most_m / total_m))


def _check(library: Library, leads: int) -> None:
    if library.events[0].frames <= leads:
        cause = f"its events have {library.events[0].frames - 1} steps, and the model forecasts {leads}"
        raise InputError(library.name, cause, "Build the library from a longer scenario.")
    if library.events[0].drivers().level_m.size:
        levels_m = np.concatenate([event.drivers().level_m for event in library.events])
        if np.ptp(levels_m, axis=0).max() > _LEVEL_TOLERANCE_M:
            cause = "a water level at its edges changes, and FNO, U-Net and PeFNN do not see such levels"
            raise InputError(library.name, cause, "Train cldnet on it.")


class _PatchObjective(Objective):
    """A first guess needs the whole grid, so each one is cut into many patches, which wait in a pool.

    The pool is in no checkpoint: a resumed training fills it anew.
    """

    def __init__(self, surrogate: PatchSurrogate, libraries: Sequence[Library], progress: Progress) -> None:
        self._surrogate, self._progress = surrogate, progress
        self.learning_rate, self.weight_decay = surrogate.config["learning_rate"], surrogate.config["weight_decay"]
        sites = [Inputs(library.site, progress) for library in libraries]
        self._training, validation = (
            [(inputs, event) for inputs, one in zip(sites, libraries, strict=True) for event in one.split(split)]
            for split in (TRAINING, VALIDATION)
        )
        self._pool: list[Maps] = []
        self._owed = 0.0  # patches that are due to be replaced
        random = np.random.default_rng(0)
        patches = _VALIDATION_CELLS // surrogate.patch**2 if surrogate.compact else 2
        most_windows = _VALIDATION_WINDOWS * _POOL_CELLS // (8 * max(one.site.bed_m.size for one in libraries))
        windows = max(min(_VALIDATION_WINDOWS, most_windows, patches, 6 * len(validation)), 1)
        self._validation = [
            patch
            for number in range(windows)
            for patch in self._patches(*validation[number % len(validation)], random, patches // windows)
        ]

    def sample(self, random: np.random.Generator, done: float) -> tuple[Batch, list[int]]:
        count, leads = self._surrogate.lesson(random, done)
        room = _POOL_CELLS // self._surrogate.patch**2
        self._owed += count / (_USES if len(self._pool) >= room // 4 else 1)
        while self._owed > 0:
            fresh = self._patches(*self._training[random.integers(len(self._training))], random, room // 8)
            self._owed -= len(fresh)
            self._pool = [*self._pool, *fresh][-room:]
        chosen = [self._turned(self._pool[index], random) for index in random.integers(len(self._pool), size=count)]
        return stack(chosen, self._surrogate.device), leads

    def loss(self, batch: tuple[Batch, list[int]]) -> torch.Tensor:
        if self._surrogate.compact:
            return self._surrogate.loss(*batch)
        # An update of a paper-sized network takes many seconds, so look at the cancel button between its layers.
        with torch.autograd.graph.saved_tensors_hooks(self._checked, self._checked):
            return self._surrogate.loss(*batch)

    def validate(self, progress: Progress) -> float:
        """The mean absolute error in metres, over all leads."""
        error_m = cells = 0.0
        for first in range(0, len(self._validation), 8):
            progress.check()
            batch = stack(self._validation[first : first + 8], self._surrogate.device)
            depth_m = self._surrogate.predict(batch, progress).clamp(min=0)
            error_m += float(((depth_m - batch["truth"][:, 1:]).abs().mean(1, keepdim=True) * batch["inside"]).sum())
            cells += float(batch["inside"].sum())
        return error_m / cells

    def _checked(self, tensor: torch.Tensor) -> torch.Tensor:
        self._progress.check()
        return tensor.detach()

    def _patches(self, inputs: Inputs, event: Event, random: np.random.Generator, most: int) -> list[Maps]:
        """From one moment of an event: about as many as cover the site."""
        surrogate, site, side = self._surrogate, inputs.site, self._surrogate.patch
        start = int(random.integers(event.frames - surrogate.leads))
        first = start + 1 - surrogate.past_frames
        depths_m = event.read(slice(max(first, 0), start + surrogate.leads + 1), channels=1)[:, DEPTH]
        past_m = depths_m[np.maximum(np.arange(first, start + 1), 0) - max(first, 0)]
        maps = surrogate.maps(inputs, event.drivers(), past_m, start) | {"truth": depths_m[-surrogate.leads - 1 :]}
        cells = np.flatnonzero(site.domain)
        centres = np.unravel_index(random.choice(cells, min(math.ceil(len(cells) / side**2), most)), site.grid.shape)
        corners = [
            np.clip(centre - side // 2, 0, length - side) if length > side else 0 * centre + (length - side) // 2
            for centre, length in zip(centres, site.grid.shape, strict=True)
        ]
        return [cut(maps, corner, side) for corner in zip(*corners, strict=True)]

    def _turned(self, patch: Maps, random: np.random.Generator) -> Maps:
        """Water flows the same way on a turned or mirrored terrain. The papers do not make use of that."""
        if not self._surrogate.compact:
            return patch
        down, across = random.choice((1, -1), 2)
        axes = (0, 2, 1) if random.random() < 0.5 else (0, 1, 2)
        return {name: values[:, ::down, ::across].transpose(axes) for name, values in patch.items()}
