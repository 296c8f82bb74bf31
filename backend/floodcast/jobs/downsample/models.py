"""Downsampling networks to and from their files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY, SOLVER_REVISION, learned_earlier, revision_in
from floodcast.io.models import SUFFIX, read_tensors, write_tensors
from floodcast.learning.downsampling.networks import NETWORKS, Downsampler
from floodcast.learning.training import seeded

# In a folder of its own, so that it is not offered as a surrogate.
BUNDLED = Path(__file__).parents[2] / "weights" / "downsampling" / f"compact{SUFFIX}"
_KIND = "downsampler"
_REMEDY = "Give a file that scripts/train_downsampler.py wrote, or reinstall FloodCast for the bundled one."
_OTHER_METHODS = "Check its DEM with the downsample command's comparison, or use the method fit or mean."


def save_downsampler(path: Path, network: Downsampler, card: dict[str, Any]) -> None:
    write_tensors(
        path, _KIND, network.state_dict(), {REVISION_KEY: SOLVER_REVISION} | card | {"preset": network.preset}
    )


def load_downsampler(
    path: Path | None, progress: Progress, warnings: list[str] | None = None
) -> tuple[Downsampler, dict[str, Any]]:
    """The network and its card; the bundled ones by default. A doubt about what it learned from joins `warnings`."""
    subject = path or "The bundled downsampler"
    path = path or BUNDLED
    if not path.is_file():
        raise InputError(path, "there is no such model file", _REMEDY)
    tensors, card = read_tensors(path, _KIND, _REMEDY)
    try:
        with seeded(0, progress):  # leaves the generator as it was for a training in another thread
            network = NETWORKS[card["preset"]]()
        network.load_state_dict(tensors)
    except (KeyError, TypeError, RuntimeError) as error:
        raise InputError(path, "its weights do not fit any of this version's networks", _REMEDY) from error
    if not all(tensor.isfinite().all() for tensor in tensors.values()):
        raise InputError(path, "some of its weights are not numbers", _REMEDY)
    revision = revision_in(card, path)
    if warnings is not None:
        warnings += learned_earlier(revision, subject, _OTHER_METHODS)
    return network.eval(), card
