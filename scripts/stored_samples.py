"""Makes one small sample of all that a release stores, for the tests in `tests/upgrading`. All inputs are generated.

Run it with that release's code: `PYTHONPATH=RELEASE/backend python scripts/stored_samples.py OUT.zip`.
To keep the archive small, reports are emptied, and the weights of GeoPINS's networks are zeroed.
"""

from __future__ import annotations

import io
import os
import shutil
import sys
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

from floodcast.cli import main
from floodcast.core.errors import Cancelled
from floodcast.core.grid import Grid
from floodcast.io.checkpoints import Journal
from floodcast.io.rasters import write_raster
from floodcast.jobs.train import session

HOME = Path("/tmp/floodcast-samples")  # stored scenarios name their files in full
PLAIN = """\
duration = "10 min"
output_interval = "150 s"
checkpoint_interval = "0 s"
[terrain]
dem = "dem.tif"
[rain]
rate = 120
duration = "5 min"
[[inflow]]
at = [15, 45]
discharge = 2
[[gauge]]
name = "bridge"
at = [65, 45]
"""
CHANNEL = "[[channel]]\nline = [[5, 35], [115, 55]]\nwidth = 12\ndepth = 0.4\nmanning = 0.025\n"
LEVEE = "[[levee]]\nline = [[70, 0], [100, 80]]\nheight = 0.3\n"
GEOPINS = 'scheme = "geopins"\n{}[geopins]\nupdates = 1\ntime_step = "60 s"\n'
SCENARIOS = {
    "plain": PLAIN,
    "built": PLAIN + CHANNEL + LEVEE,
    "gentle": PLAIN + "[solver]\nstep_factor = 0.5\n",
    "geopins": GEOPINS.format(PLAIN + CHANNEL),
    "observed": PLAIN + '[validation]\ndepth = "plain-run/max_depth.tif"\n',
}


def command(line: str) -> None:
    if main(line.split()):
        raise RuntimeError(f"floodcast {line} failed")


def stop(line: str, owner: type, when: Callable[..., bool]) -> None:
    """Cancel a command once it has saved a checkpoint."""
    save = owner.save  # type: ignore[attr-defined]

    def save_and_cancel(self: Any, *given: Any, **named: Any) -> None:
        save(self, *given, **named)
        if when(*given):
            raise Cancelled

    with patch.object(owner, "save", save_and_cancel):
        if main(line.split()) != 130:
            raise RuntimeError(f"floodcast {line} did not stop")


def make() -> None:
    rows, columns = np.indices((8, 12))
    write_raster(Path("dem.tif"), 10 - 0.03 * columns + 0.1 * abs(rows - 3.5), Grid(8, 12, 0, 80, 10, 10), "Ground")
    Path("rows.csv").write_text("name,rain.rate\nlight,60\nheavy,200\n")
    for name, text in SCENARIOS.items():
        Path(f"{name}.toml").write_text(text)
    for name in ("plain", "built", "gentle"):
        stop(f"run {name}.toml --out {name}-stopped", Journal, lambda state, *_: state["time_s"] > 200)
    for name in ("plain", "built"):
        command(f"run {name}.toml --out {name}-run")
        command(f"library {name}.toml --events 3 --interval 150s --out {name}-library")
        command(f"ensemble {name}.toml --members 2 --out {name}-ensemble")
    command("sweep plain.toml rows.csv --out plain-sweep")
    command("calibrate observed.toml --out calibration")
    command("train ldnet built-library --steps 2 --out built.safetensors")
    stop("train ldnet plain-library --steps 2 --out stopped.safetensors", session._Checkpoint, lambda *_: True)
    command("predict built.safetensors built.toml --out built-forecast")
    command("ensemble built.toml --members 2 --model built.safetensors --out built-surrogate-ensemble")
    command("run geopins.toml --out geopins-run")
    stop("run geopins.toml --out geopins-stopped", Journal, lambda state, *_: state["windows"] > 0)


def slimmed(path: Path) -> bytes:
    if path.suffix == ".html":
        return b""
    if "window" not in path.name:
        return path.read_bytes()
    with np.load(path) as stored:
        kept = {name: np.zeros_like(held) if "/weights/" in name else held for name, held in stored.items()}
    np.savez(buffer := io.BytesIO(), **kept)
    return buffer.getvalue()


if __name__ == "__main__":
    out = Path(sys.argv[1]).absolute()
    HOME.mkdir()
    try:
        os.chdir(HOME)
        make()
        with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=9) as archive:
            for file in sorted(path for path in HOME.rglob("*") if path.is_file()):
                archive.writestr(file.relative_to(HOME).as_posix(), slimmed(file))
    finally:
        with suppress(OSError):
            shutil.rmtree(HOME)
