"""Surrogates to and from their files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import torch

from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.core.revision import revision_in
from floodcast.io.models import Tensors, find_model, read_tensors, write_tensors
from floodcast.learning.card import Card
from floodcast.learning.surrogates import ARCHITECTURES, surrogate_class
from floodcast.learning.surrogates.base import Surrogate
from floodcast.learning.training import seeded

_KIND = "surrogate"
_REMEDY = "Copy the model file again, or train it anew."


def save_model(path: Path, surrogate: Surrogate, card: Card) -> None:
    write_tensors(path, _KIND, surrogate.state_dict(), card.as_json())


def load_model(given: Path | str, progress: Progress | None = None) -> tuple[Surrogate, Card]:
    """From a file or a bundled model's name, on the CPU."""
    path = find_model(given)
    tensors, stored = read_tensors(path, _KIND, _REMEDY)
    try:
        revision_in(stored, path)
        card = Card.from_json(stored)
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise InputError(path, f"its card cannot be read ({error!r})", _REMEDY) from error
    return rebuild(path, card.architecture, card.config, tensors, progress or Progress()), card


def rebuild(path: Path, architecture: str, config: dict[str, Any], tensors: Tensors, progress: Progress) -> Surrogate:
    if architecture not in ARCHITECTURES:
        raise InputError(path, f"this version has no architecture {architecture!r}", "Update FloodCast.")
    kind = surrogate_class(architecture)
    try:
        with torch.device("meta"):  # takes no memory, whatever sizes the card claims
            shapes = {name: tensor.shape for name, tensor in kind(config).state_dict().items()}
    except (ArithmeticError, LookupError, RuntimeError, TypeError, ValueError) as error:
        raise InputError(path, f"it does not describe this version's {architecture} ({error!r})", _REMEDY) from error
    if shapes != {name: tensor.shape for name, tensor in tensors.items()}:
        raise InputError(path, f"its weights do not fit this version's {architecture}", _REMEDY)
    with seeded(0, progress):  # leaves the generator as it was for a training in another thread
        surrogate = kind(config)
    surrogate.load_state_dict(tensors)
    return surrogate.eval()
