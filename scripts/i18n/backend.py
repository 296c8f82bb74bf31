"""The backend's strings: what its jobs declare, and the templates of its messages."""

from __future__ import annotations

import inspect
import re
from collections.abc import Iterator
from pathlib import Path

from floodcast.core.options import options_of
from floodcast.jobs import catalog
from floodcast.scenario import Scenario
from scripts.i18n.templates import templates_in
from scripts.package import ROOT

BACKEND = ROOT / "backend" / "floodcast"

# Modules, and then functions and constants, whose text goes only to reports, files and the command line.
_ENGLISH_MODULES = re.compile(
    r"cli|(?!learning/geopins).*(report|preview)s?|verification/(?!scores).*|io/(quantities|tables/(cells|measures))|jobs/calibrate/layers"
    r"|observation/roughness|learning/(surrogates/base|downsampling/(comparison|conditions))"
)
_ENGLISH_PARTS = {
    "io/rainfall/writers": ("write_hyetograph", "write_total"),
    "io/tables/usgs": ("_PARAMETERS", "_STATISTICS", "_json_table"),
    "jobs/calibrate/scoring": ("_NAMES", "changes"),
    "jobs/detect/pair": ("__post_init__",),
    "jobs/downsample/work": ("_DESCRIPTION",),
    "jobs/ensemble/outputs": ("_COLUMNS", "_report"),
    "jobs/ensemble/roll": ("member_checks",),
    "jobs/rain/work": ("_write_days",),
    "jobs/run/outputs": ("_REFERENCES", "_write_report"),
    "learning/geopins/flood/report": ("_LIMITS", "checks", "section", "_reset_tables", "_row"),
}
# Headers and names in files, which look like prose.
_NOT_MESSAGES = ("class code", "manning n", "manning's n", "mannings n", "Class {0}", "Zone {0}")
# The expressions that hold the backend's own words. Any other is taken for a value, which is the safe mistake.
_PHRASES = (
    r"(\w+\.)*(cause|remedy|reason|advice|text|message|warning|label|subject|span|caution)|_[A-Z_0-9]+"
    r"|(table|self|plan)\.name\(.*|(\w+\.)*failures\[.*|' (and|or) '\.join\(.*|quantity\.name"
)
_MORE_PHRASES = {
    "hydraulics/diagnostics": r"what|name|_place\(.*",
    "io/rainfall/granules": r"fault|_RUNS\[.*",
    "io/rainfall/stack": "first",
    "io/series/dates": "meanings",
    "io/series/hyetograph": r"samples\.column.*",
    "io/tables/table": "readings",
    "jobs/calibrate/work": r"ending|kept|.*\.explanation",
    "jobs/ensemble/outputs": r"texts\[.*",
    "jobs/ensemble/plan": "lacking",
    "jobs/exposure/reading": "names",
    "jobs/exposure/work": "name",
    "jobs/library/remote": "causes",
    "jobs/project/ground": "cells",
    "jobs/rain/events": r"field\.filling",
    "jobs/rain/fields": r"stack\.product",
    "jobs/rain/source": "name",
    "jobs/rain/survey": "when",
    "jobs/roughness/source": "given|other",
    "jobs/run/cautions": "places",
    "jobs/run/site": "extent",
    "jobs/tasks": r"self\._noun",
    "jobs/train/session": "other",
    "learning/calibration/search": "purpose",
    "learning/trust": r"known|amount|seen\.strip\(\)",
    "observation/rainfall/gaps": r"covered|outcome|_gaps\(.*|', '\.join\(spans\)",
    "scenario/values": "wanted",
}
# A word on its own cannot be told from a key, so those that messages hold are listed.
_WORDS = (
    "Cancelled.", "Done", "Forecasting", "Scored", "Simulating", "{a} and {b}", "{a} or {b}",
    "buildings", "discharge", "events", "inflow", "level", "lines", "members", "pit", "points", "polygons", "rain",
    "roads", "rows", "spike", "surrogate",
)  # fmt: skip


def declarations() -> Iterator[tuple[str, Path]]:
    """Titles, labels and help, each with its file. Choices are typed into scenarios, so they stay as they are."""
    for job in catalog().values():
        yield from ((text, _file_of(job.request)) for text in (job.title, job.help))
        yield from _declared_in(job.request)
        yield from _declared_in(job.result)
    yield from _declared_in(Scenario)


def messages() -> Iterator[tuple[str, Path]]:
    """The templates of errors, warnings and progress messages, each with its file."""
    declared: dict[Path, str] = {}
    for text, path in declarations():
        declared[path] = f"{declared.get(path, '')}\n{text}"
    for path in sorted(BACKEND.rglob("*.py")):
        module = path.relative_to(BACKEND).with_suffix("").as_posix()
        if _ENGLISH_MODULES.fullmatch(module):
            continue
        phrases = f"{_PHRASES}|{_MORE_PHRASES.get(module, '')}"
        for template in templates_in(path.read_text(encoding="utf-8"), phrases, _ENGLISH_PARTS.get(module, ())):
            is_declared = all(part in declared.get(path, "") for part in re.split(r"\{\w\}", template))
            if not is_declared and template not in _NOT_MESSAGES:
                yield template, path
    yield from ((word, Path(__file__)) for word in _WORDS)


def outdated_rules() -> list[str]:
    """The modules and parts named in this file that the backend no longer has."""
    outdated = []
    for module in sorted({*_ENGLISH_PARTS, *_MORE_PHRASES}):
        path = BACKEND / f"{module}.py"
        names = set(re.findall(r"\w+", path.read_text(encoding="utf-8"))) if path.exists() else set()
        outdated += [f"{module}: {part}" for part in _ENGLISH_PARTS.get(module, ()) if part not in names]
        outdated += [] if names else [module]
    return outdated


def _declared_in(record: type) -> Iterator[tuple[str, Path]]:
    for declared in options_of(record):
        yield from ((text, _file_of(record)) for text in (declared.label, declared.help) if text)
        if declared.table:
            yield from _declared_in(declared.table)


def _file_of(record: type) -> Path:
    return Path(inspect.getfile(record)).resolve()
