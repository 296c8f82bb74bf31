"""Today's commands, scenario keys and Python names against the list of those that were released."""

import dataclasses

import pytest

from floodcast import scenario
from floodcast.core.options import Kind, option
from floodcast.jobs import storm
from scripts import interface


def broken():
    released = {name: one for name, one in interface.read().items() if not name.startswith(interface.ALGORITHM)}
    return interface.breaks(released, interface.of_backend())


def test_all_that_was_released_is_still_there():
    assert broken() == []


def test_a_flag_that_is_removed_is_noticed(monkeypatch):
    fields = dict(storm.StormRequest.__dataclass_fields__)
    del fields["out"]
    monkeypatch.setattr(storm.StormRequest, "__dataclass_fields__", fields)
    assert [text.split(":")[:2] for text in broken()] == [["[command storm] lost or changed", " --out"]]


def test_a_python_name_that_is_removed_is_noticed(monkeypatch):
    monkeypatch.setattr(scenario, "__all__", [name for name in scenario.__all__ if name != "Pump"])
    assert broken() == ["[python floodcast.scenario.Pump] is gone"]


@pytest.mark.parametrize(
    ("key", "change", "lost"),
    [
        ("step_factor", {"default": 0.5}, "step_factor: number = 1"),
        ("step_factor", {"minimum": 0.1}, "step_factor is at least 0.01"),
        ("step_factor", {"minimum": 0.001, "maximum": None}, None),
        ("device", {"choices": ("cpu", "cuda")}, "device accepts mps"),
        ("device", {"choices": ("xpu", "cpu", "cuda", "mps")}, None),
    ],
)
def test_a_scenario_key_may_only_accept_more(monkeypatch, key, change, lost):
    field = scenario.Solver.__dataclass_fields__[key]
    monkeypatch.setattr(field, "metadata", {"option": dataclasses.replace(field.metadata["option"], **change)})
    assert broken() == ([f"[scenario.solver] lost or changed: {lost}"] if lost else [])


@pytest.mark.parametrize(("default", "problems"), [({"default": 1}, 0), ({}, 1)])
def test_a_new_key_must_be_optional(monkeypatch, default, problems):
    added = dataclasses.make_dataclass("Added", [("extra", int, option(Kind.INTEGER, "Extra", **default))])
    fields = scenario.Solver.__dataclass_fields__ | added.__dataclass_fields__
    monkeypatch.setattr(scenario.Solver, "__dataclass_fields__", fields)
    monkeypatch.setattr(scenario.Solver, "extra", 1, raising=False)
    assert [text for text in broken() if "demands" in text] == [
        "[scenario.solver] now demands: extra: integer, required"
    ] * problems
    assert bool(broken()) == bool(problems)


def test_the_list_grows_and_never_shrinks(tmp_path):
    path = tmp_path / "interface.txt"
    assert not interface.extend(path, {"a": ["x = 1"]})
    assert not interface.extend(path, {"a": ["y = 2", "x = 1"], "b": []})
    assert interface.extend(path, {"a": ["y = 2"], "b": []}) == ["[a] lost or changed: x = 1"]
    assert interface.read(path) == {"a": ["x = 1", "y = 2"], "b": []}
