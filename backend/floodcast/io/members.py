"""The finished members of an ensemble, one file each, read back across all members a strip of cells at a time."""

from __future__ import annotations

import json
import struct
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.errors import FloodCastError, InputError
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY, SOLVER_REVISION, revision_in
from floodcast.io.checkpoints import Arrays, load_arrays, save_arrays

STRIP_BYTES = 16_000_000
_ZIP_HEADER = struct.Struct("<26xHH")  # ends with the lengths of the two fields that lie before an entry's data


class MemberStore:
    """Each member carries a key, which stands for all that it was made from."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def has(self, number: int) -> bool:
        return self._path(number).exists()

    def revision(self, number: int) -> int | None:
        """That of its solver. None unless the member is there and passes its checksums."""
        try:
            return revision_in(load_arrays(self._path(number), ""), self._path(number))
        except InputError:
            return None

    def notes(self, number: int, key: str, revision: int = SOLVER_REVISION) -> dict[str, Any] | None:
        """None unless the member is there, has this key and solver revision, and passes its checksums."""
        try:
            stored = load_arrays(self._path(number), "")
            found = str(stored.get("key")), revision_in(stored, self._path(number))
        except InputError:
            return None
        return json.loads(stored["notes"].tobytes()) if found == (key, revision) else None

    def save(
        self, number: int, key: str, arrays: Arrays, notes: dict[str, Any], revision: int = SOLVER_REVISION
    ) -> None:
        """`arrays` have one axis, and the same length and type in every member. `notes` are plain JSON values."""
        text = np.frombuffer(json.dumps(notes).encode(), np.uint8)
        save_arrays(self._path(number), {**arrays, "key": key, "notes": text, REVISION_KEY: revision})

    def first(self, name: str, numbers: Sequence[int]) -> np.ndarray:
        return load_arrays(self._path(numbers[0]), "Run the ensemble again.")[name]

    def strips(self, name: str, numbers: Sequence[int], progress: Progress) -> Iterator[np.ndarray]:
        """Arrays of (members, values). The more members, the narrower the strip, so that its size stays the same."""
        like = self.first(name, numbers)
        paths, starts = [self._path(number) for number in numbers], []
        for path in paths:
            progress.check()
            starts.append(_end_of(path, name) - like.nbytes)
        width = max(STRIP_BYTES // (len(numbers) * like.itemsize), 1)
        for first in range(0, max(like.size, 1), width):
            progress.update(first / max(like.size, 1), "Ranking the members")
            strip = np.empty((len(numbers), min(width, like.size - first)), like.dtype)
            for path, start, row in zip(paths, starts, strip, strict=True):
                progress.check()
                with path.open("rb") as file:
                    file.seek(start + first * like.itemsize)
                    if file.readinto(row.data) != row.nbytes:
                        raise FloodCastError(f"{path} changed while it was read. Run the ensemble again.")
            yield strip

    def _path(self, number: int) -> Path:
        return self.folder / f"member-{number:05d}.npz"


def _end_of(path: Path, name: str) -> int:
    """Where an array ends in its file, which is not compressed."""
    with path.open("rb") as file, zipfile.ZipFile(file) as archive:
        entry = archive.getinfo(f"{name}.npy")
        file.seek(entry.header_offset)
        fields = sum(_ZIP_HEADER.unpack(file.read(_ZIP_HEADER.size)))
    return entry.header_offset + _ZIP_HEADER.size + fields + entry.file_size
