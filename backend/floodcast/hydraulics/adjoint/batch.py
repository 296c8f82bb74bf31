"""Floods run forwards and then backwards, in plain arrays. Only the eager engine needs torch."""

from __future__ import annotations

import importlib.util
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.extras import require_torch
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.progress import Progress
from floodcast.hydraulics.adjoint.prepared import MAP_NAMES, Inputs, Prepared, prepare
from floodcast.hydraulics.adjoint.rewinding import Depths, Run, Stepper
from floodcast.hydraulics.channels import OVERBANK, channel_table
from floodcast.hydraulics.layout import MARGIN
from floodcast.hydraulics.model import Model

CHECKPOINT_BYTES = 512 * 2**20  # for a whole batch
TAPE_BYTES = 512 * 2**20  # for the steps that the fused engine is undoing, on all threads
FORWARD_SHARE = 0.25  # of the progress, when a backward pass will follow
SLOW_NOTE = " (slowly: the compiled gradients do not cover this model)"
SIGNED_NAMES = ("bed_m", "crest_rise_m")


@dataclass
class Batch:
    members: list[Prepared]
    times_s: Floats
    dtype: Any
    reversible: bool
    eager: bool
    threads: int
    progress: Progress
    amplification: list[float] = field(default_factory=list)
    slow: bool = False  # whether any member took the eager engine

    @property
    def engine(self) -> str:
        return "eager" if self.slow else "fused"

    def forward(self, values: list[Floats | None]) -> list[Floats]:
        self._inputs = [_inputs_of(member, index, values) for index, member in enumerate(self.members)]
        memory = CHECKPOINT_BYTES // len(self.members) if self.reversible else 0
        self.runs = [Run(self._stepper(*pair), memory) for pair in zip(self.members, self._inputs, strict=True)]
        progress = self.progress.part(0, FORWARD_SHARE if self.reversible else 1)
        _drive([run.forward() for run in self.runs], self.threads, progress, "Simulating" + SLOW_NOTE * self.slow)
        found = []
        for run in self.runs:
            depths, (before, share) = run.stepper.depths(), _between(run.stepper.times_s, self.times_s)
            gauges = depths.gauges_m[before] * (1 - share) + depths.gauges_m[before + 1] * share
            found.append((depths.final_m, depths.max_m, gauges))
        return [np.array(each, dtype=self.dtype) for each in zip(*found, strict=True)]

    def _stepper(self, member: Prepared, inputs: Inputs) -> Stepper:
        self.progress.check()
        if not self.eager and member.fuses(inputs.rain_factor is not None):
            try:
                with IMPORT_LOCK:
                    from floodcast.hydraulics.adjoint.fused.stepper import FusedStepper
            except (ImportError, OSError):  # numba does not load
                if importlib.util.find_spec("torch") is None:
                    raise
            else:
                return FusedStepper(member, inputs, TAPE_BYTES // self.threads if self.reversible else 0, self.progress)
        if importlib.util.find_spec("torch") is None:
            require_torch(self.progress, "gradients with the full scheme, culverts, pumps or Green-Ampt losses")
        with IMPORT_LOCK:
            from floodcast.hydraulics.adjoint.eager import EagerStepper

        self.slow = True
        return EagerStepper(member, inputs, self.dtype)

    def backward(self, by_final: Floats, by_max: Floats, by_sample: Floats) -> list[Floats | None]:
        found = [Inputs()] * len(self.runs)
        self.by_overbank: list[Floats | None] = [None] * len(self.runs)

        def rewind(index: int) -> Iterator[float]:
            run, domain = self.runs[index], self.members[index].layout.domain
            before, share = _between(run.stepper.times_s, self.times_s)
            by_step = np.zeros((run.steps + 1, by_sample.shape[2]))
            np.add.at(by_step, before, by_sample[index] * (1 - share))
            np.add.at(by_step, before + 1, by_sample[index] * share)
            by_maps = np.where(domain, by_final[index], 0), np.where(domain, by_max[index], 0)
            yield from run.backward(Depths(*by_maps, by_step))
            by_input, by_weight, self.by_overbank[index] = run.stepper.gradients()
            found[index] = _through_inlets(self.members[index], self._inputs[index], by_input, by_weight)

        passes = [rewind(index) for index in range(len(self.runs))]
        message = "Tracing the flood backwards" + SLOW_NOTE * self.slow
        _drive(passes, self.threads, self.progress.part(FORWARD_SHARE, 1), message)
        self.amplification[:] = [run.amplification for run in self.runs]
        return [None if each[0] is None else np.array(each) for each in zip(*found, strict=True)]


class Trace:
    """One flood and its gradients, as `differentiate` gives them. `inputs` are broadcast to the grid."""

    def __init__(self, model: Model, inputs: Inputs, progress: Progress, sample_times_s: Sequence[float] = ()) -> None:
        times_s = np.asarray(sample_times_s, dtype=float)
        self._batch = Batch([prepare(model)], times_s, np.float64, True, eager=False, threads=1, progress=progress)
        found = self._batch.forward([None if value is None else np.asarray(value, float)[None] for value in inputs])
        self.final_depth_m, self.max_depth_m, self.gauge_depth_m = (values[0] for values in found)
        self.engine, self.steps = self._batch.engine, self._batch.runs[0].steps

    def gradients(self, by_final: Floats, by_max: Floats, by_gauge: Floats) -> Any:
        """As `Inputs`, given a number's derivatives by the three depths."""
        found = self._batch.backward(by_final[None], by_max[None], by_gauge[None])
        return Inputs._make(None if values is None else values[0] for values in found)

    def effect_of_smoothness(self, other: Model) -> float:
        """After `gradients`: the number's change, to first order, if the channels had the smoothness of this model's.

        The eager engine does not follow this, and gives zero.
        """
        layout, by_overbank = self._batch.members[0].layout, self._batch.by_overbank[0]
        if by_overbank is None:
            return 0.0
        change = channel_table(other, layout.borders, MARGIN)["values"] - layout.channels["values"]
        return float((by_overbank * change[:, OVERBANK : OVERBANK + 2]).sum())


def _inputs_of(member: Prepared, index: int, values: list[Floats | None]) -> Inputs:
    found: dict[str, Any] = {}
    for name, batch in zip(Inputs._fields, values, strict=True):
        if batch is None:
            continue
        found[name] = np.where(member.layout.domain, batch[index], 0.0) if name in MAP_NAMES else float(batch[index])
        if not np.isfinite(found[name]).all():
            raise InputError(name, f"it is not finite in member {index}", "Give a value everywhere in the domain.")
        if name not in SIGNED_NAMES and np.min(found[name]) < 0:
            raise InputError(name, f"it is negative in member {index}", "Keep it at zero or above.")
    return Inputs(**found)


def _between(step_times_s: Floats, times_s: Floats) -> tuple[Any, Floats]:
    """For each sample, the last step's end before it, and its share of the way to the next as a column."""
    place = np.interp(times_s, step_times_s, np.arange(len(step_times_s)))
    before = np.minimum(place.astype(int), len(step_times_s) - 2)
    return before, (place - before)[:, None]


def _through_inlets(member: Prepared, inputs: Inputs, found: Inputs, by_weight: Floats) -> Inputs:
    bed = member.model.bed_m if inputs.bed_m is None else inputs.bed_m
    factor = 1.0 if inputs.inflow_factor is None else inputs.inflow_factor
    for inlet in member.inlets:
        by_bed, by_factor = inlet.pull_back(bed, factor, by_weight[inlet.faces])
        if found.bed_m is not None:
            np.add.at(found.bed_m, inlet.cells, by_bed)
        if found.inflow_factor is not None:
            found = found._replace(inflow_factor=found.inflow_factor + by_factor)
    return found


def _drive(passes: list[Iterator[float]], threads: int, progress: Progress, message: str) -> None:
    """Run each pass to its end. Progress is only ever called on this thread."""
    if threads == 1:
        for index, one in enumerate(passes):
            for share in one:
                progress.update((index + share) / len(passes), message)
        return
    shares, stopped = [0.0] * len(passes), threading.Event()

    def work(index: int) -> None:
        while not stopped.is_set() and (share := next(passes[index], None)) is not None:
            shares[index] = share

    with ThreadPoolExecutor(threads, thread_name_prefix="floodcast-gradient") as pool:
        try:
            pending = {pool.submit(work, index) for index in range(len(passes))}
            while pending:
                finished, pending = wait(pending, timeout=0.1, return_when=FIRST_EXCEPTION)
                for future in finished:
                    future.result()
                progress.update(sum(shares) / len(passes), message)
        finally:
            stopped.set()
