"""Files that the first release wrote, made by `scripts/stored_samples.py`. Never make this archive again."""

import zipfile
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pytest

from floodcast.hydraulics import model
from floodcast.jobs.run import preparation
from floodcast.jobs.sweep import rows

_HOME = "/tmp/floodcast-samples"  # where they were written


@dataclass(frozen=True)
class Model(model.Model):
    """Differs from the first release's in each way that would spoil a digest, whatever today's model is like."""

    theta: float = 0.9
    added: int = 0

    def __post_init__(self):
        levees = [replace(one, width_factor=one.width_factor * np.ones(len(one.faces))) for one in self.levees]
        vars(self).update(added=1, levees=tuple(levees))


@pytest.fixture(autouse=True)
def stored(tmp_path, monkeypatch):
    """The samples, in the working folder."""
    with zipfile.ZipFile(Path(__file__).with_name("revision-1.zip")) as archive:
        archive.extractall(tmp_path)
    here = tmp_path.resolve().as_posix()
    for path in tmp_path.rglob("*.toml"):
        path.write_text(path.read_text(encoding="utf-8").replace(_HOME, here), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    text, reshape = rows.scenario_text, preparation.cut_channels

    def cut_deeper(scenario, site):
        before, made = site.bed_m.copy(), reshape(scenario, site)
        site.bed_m[site.bed_m < before] -= 0.02
        return made

    monkeypatch.setattr(rows, "scenario_text", lambda scenario: text(scenario).replace(here, _HOME))
    monkeypatch.setattr(preparation, "Model", Model)
    monkeypatch.setattr(preparation, "cut_channels", cut_deeper)
    monkeypatch.setattr("floodcast.verification.report.render_run_report", lambda *_: "")
    return tmp_path


@pytest.fixture
def told():
    """Counts a summary's warnings that name the cause and hold these words."""

    def count(summary, words=""):
        return sum("river levels were too high" in text and words in text for text in summary["warnings"])

    return count


@pytest.fixture
def on_trust():
    return lambda summary: any("could not be checked in full" in text for text in summary["warnings"])


@pytest.fixture
def edit():
    def change(name, old, new):
        text = Path(name).read_text(encoding="utf-8")
        assert old in text
        Path(name).write_text(text.replace(old, new), encoding="utf-8")

    return change
