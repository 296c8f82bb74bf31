"""How the kernel's parts are compiled: inlined into one function that allocates nothing and raises nothing."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from numba.extending import overload, register_jitable

from floodcast.hydraulics.equations import channels, full, godunov, inertial, losses, structures  # noqa: F401
from floodcast.hydraulics.equations.ops import EQUATIONS
from floodcast.hydraulics.numba_engine import lanes  # noqa: F401  (it defines the equations' primitives)

Function = TypeVar("Function", bound=Callable[..., Any])

OPTIONS = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}
_INLINED = OPTIONS | {"forceinline": True}


def inlined(function: Function) -> Function:
    return register_jitable(**_INLINED)(function)


def by_scheme(implementations: dict[type, Any]) -> Callable[..., Any]:
    """A function whose body is chosen at compile time, by the class of its first argument."""

    def chosen(*arguments: Any) -> Any:
        return implementations[type(arguments[0])](*arguments)

    overload(chosen, jit_options=_INLINED, strict=False)(lambda *kinds: implementations[kinds[0].instance_class])
    return chosen


def source_digest() -> str:
    """numba's cache watches only the kernel's own file, so the kernel closes over a digest of all its parts."""
    package = Path(__file__).parents[1]
    paths = [
        package / "layout.py",
        package / "state.py",
        package / "channels.py",
        package / "corner_flow.py",
        package / "weirs.py",
        *package.glob("equations/*.py"),
        *package.glob("numba_*/**/*.py"),
    ]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(paths))).hexdigest()


for _equation in EQUATIONS:  # the modules imported above have filled it
    inlined(_equation)
