"""The public interface as lines of text, and how it departs from the list of what was released.

`python -m scripts.interface` adds what is new to that list. It never removes or rewrites a line.
"""

from __future__ import annotations

import argparse
import dataclasses
import importlib
import inspect
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from floodcast import cli
from floodcast.core.errors import FloodCastError
from floodcast.core.options import Kind, Option, options_of
from floodcast.jobs import JobResult, catalog
from floodcast.scenario import Scenario
from scripts.package import ROOT, build_zip
from scripts.qgis_profile import Profile

Interface = dict[str, list[str]]  # the entries under each heading

RELEASED = ROOT / "tests" / "release" / "interface.txt"
ALGORITHM = "algorithm "
_PREAMBLE = """\
# The public interface of every release so far. Tests fail when an entry goes or changes.
# `python -m scripts.interface` adds to this list; see docs/releasing.md. Durations are in seconds.
"""
_MODULES = ("jobs", "scenario", "core.errors", "core.progress", "cli")
_PUBLIC_BASES = (Exception, FloodCastError, JobResult)
_PRIVATE_FIELDS = ("plot", "silent", "fallback_duration_s")  # of public classes, but only for the front ends
_LIMIT = re.compile(r"(.* is at (least|most)) (\S+)")
_REQUIRED = ", required"


def of_backend() -> Interface:
    """Commands, scenario keys and Python names."""
    found = dict(_commands()) | dict(_tables(Scenario, "scenario"))
    for name in (*_MODULES, *(f"jobs.{command}" for command in catalog())):
        module = importlib.import_module(f"floodcast.{name}")
        for public in module.__all__:
            found[f"python {module.__name__}.{public}"] = list(_python(getattr(module, public)))
    return found


def of_processing(registry: Any) -> Interface:
    """The algorithms, as QGIS's Processing registry has them."""
    algorithms = sorted(registry.providerById("floodcast").algorithms(), key=lambda one: one.id())
    return {ALGORITHM + one.id(): list(_algorithm(one)) for one in algorithms}


def breaks(released: Interface, now: Interface) -> list[str]:
    """What would stop a user's script. Additions are allowed unless they are required, and limits may widen."""
    found = []
    for heading, entries in released.items():
        if heading not in now:
            found.append(f"[{heading}] is gone")
            continue
        found += [f"[{heading}] lost or changed: {one}" for one in entries if not _holds(one, now[heading])]
        added = [one for one in now[heading] if one not in entries]
        found += [f"[{heading}] now demands: {one}" for one in added if one.endswith(_REQUIRED)]
    return found


def read(path: Path = RELEASED) -> Interface:
    found: Interface = {}
    entries: list[str] = []
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            entries = found.setdefault(line[1:-1], [])
        elif line and not line.startswith("#"):
            entries.append(line)
    return found


def extend(path: Path, now: Interface) -> list[str]:
    """Returns the breaks, if there are any, and then writes nothing."""
    released = read(path) if path.exists() else {}
    if problems := breaks(released, now):
        return problems
    blocks = ["\n".join([f"[{name}]", *dict.fromkeys([*released.get(name, ()), *now[name]])]) for name in now]
    path.write_text("\n\n".join([_PREAMBLE.rstrip(), *blocks]) + "\n", encoding="utf-8")
    return []


def _holds(entry: str, entries: list[str]) -> bool:
    if not (then := _LIMIT.fullmatch(entry)):
        return entry in entries
    limits = [float(now[3]) for one in entries if (now := _LIMIT.fullmatch(one)) and now[1] == then[1]]
    return all(limit <= float(then[3]) if then[2] == "least" else limit >= float(then[3]) for limit in limits)


def _commands() -> Iterator[tuple[str, list[str]]]:
    """From the parser itself, so that a change in how declarations become flags shows too."""
    jobs = catalog()
    parser = cli._parser(jobs)
    (commands,) = (action for action in parser._actions if isinstance(action, argparse._SubParsersAction))
    codes = [f"exit code {getattr(cli, name)}: {name.lower()}" for name in ("FAILED", "BAD_INPUT", "CANCELLED")]
    yield "command", [*(flag for action in parser._actions for flag in action.option_strings), *codes]
    for name, command in commands.choices.items():
        declared = {one.name: one for one in options_of(jobs[name].request)}
        entries = [f"environment variable {key.upper()}" for key, one in declared.items() if one.kind is Kind.SECRET]
        positional = [action for action in command._actions if not action.option_strings]
        for action in command._actions:
            names = action.option_strings or [f"argument {positional.index(action) + 1} ({action.dest})"]
            if action.dest in declared:
                one = dataclasses.replace(declared[action.dest], choices=tuple(action.choices or ()))
                entries += _option(names[0], one)
            entries += names[action.dest in declared :]
        yield f"command {name}", entries


def _tables(record: type, path: str) -> Iterator[tuple[str, list[str]]]:
    yield path, [entry for one in options_of(record) for entry in _option(one.name, one)]
    for one in options_of(record):
        if one.table:
            yield from _tables(one.table, f"{path}.{one.name}")


def _option(name: str, declared: Option) -> Iterator[str]:
    kind = "list of " * declared.many + declared.kind.name.lower().replace("_", " ")
    yield f"{name}: {kind}{f' in {declared.unit}' if declared.unit else ''}{_default(declared.default)}"
    yield from (f"{name} accepts {choice}" for choice in (*declared.choices, *declared.names))
    yield from _limits(name, declared.minimum, declared.maximum)


def _limits(name: str, least: float | None, most: float | None) -> Iterator[str]:
    for word, limit in (("least", least), ("most", most)):
        if limit is not None:
            yield f"{name} is at {word} {limit:.12g}"


def _default(value: Any) -> str:
    return _REQUIRED if value is dataclasses.MISSING or value is inspect.Parameter.empty else f" = {_shown(value)}"


def _shown(value: Any) -> str:
    """A table shows only what it sets, so that it may gain keys."""
    if dataclasses.is_dataclass(value):
        held = {one.name: (getattr(value, one.name), one.default) for one in dataclasses.fields(value)}
        given = [f"{name}={_shown(ours)}" for name, (ours, usual) in held.items() if ours != usual]
        return f"{type(value).__name__}({', '.join(given)})"
    if isinstance(value, Path):
        return repr(value.as_posix())
    if callable(value):
        return "a function"
    return f"{value:.12g}" if isinstance(value, float) else repr(value)


def _python(public: Any) -> Iterator[str]:
    if inspect.isfunction(public):
        yield from _arguments(public)
    elif not inspect.isclass(public):  # a job
        yield from (f"name = {public.name!r}", f"request = {public.request.__name__}")
        yield f"result = {public.result.__name__}"
    else:
        yield from (f"is a {base.__name__}" for base in public.__mro__[1:] if base in _PUBLIC_BASES)
        if inspect.isfunction(public.__init__):
            yield from _arguments(public, "field" if dataclasses.is_dataclass(public) else "argument")
        if "__call__" in vars(public):
            yield from _arguments(public.__call__, "called with argument", skip=1)


def _arguments(function: Any, word: str = "argument", skip: int = 0) -> Iterator[str]:
    for place, one in enumerate(list(inspect.signature(function).parameters.values())[skip:], start=1):
        name = one.name if one.kind is one.KEYWORD_ONLY else f"{place} ({one.name})"
        if one.name not in _PRIVATE_FIELDS:
            yield f"{word} {name}{_default(one.default)}"


def _algorithm(algorithm: Any) -> Iterator[str]:
    for one in algorithm.parameterDefinitions():
        name, default = f"parameter {one.name()}", one.defaultValue()
        required = default is None and not one.flags() & one.FlagOptional
        yield f"{name}: {one.type()}{_REQUIRED if required else _default(default)}"
        if one.type() == "enum":
            # Models and scripts hold a choice by its number, unless the parameter takes texts.
            for number, choice in enumerate(one.options()):
                yield f"{name} accepts {choice}" + ("" if one.usesStaticStrings() else f" as {number}")
            if one.allowMultiple():
                yield f"{name} accepts several"
        elif one.type() == "number":
            yield from _limits(name, *(end if abs(end) < 1e300 else None for end in (one.minimum(), one.maximum())))
    for one in algorithm.outputDefinitions():
        yield f"output {one.name()}: {one.type()}"


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        application = Profile(Path(folder) / "profile").install(build_zip(Path(folder))).start_headless()
        problems = extend(RELEASED, of_backend() | of_processing(application.processingRegistry()))
        application.exitQgis()
    print("\n".join(problems) or f"{RELEASED.relative_to(ROOT)} lists today's interface.")
    return bool(problems)


if __name__ == "__main__":
    sys.exit(main())
