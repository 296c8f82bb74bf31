"""An ensemble or a sweep of the first solver is used whole, or run anew. It is never completed by today's."""

from pathlib import Path

import pytest

from floodcast.core.revision import SOLVER_REVISION
from floodcast.io.flood_maps import revision_of


def test_a_whole_ensemble_is_ranked_again(cli, told):
    summary = cli("ensemble", "plain.toml", "--members", 2, "--out", "plain-ensemble", "--percentile", 75)
    assert (summary["reused"], summary["solver_revision"], told(summary, "empty folder")) == (2, 1, 1)
    assert revision_of(Path("plain-ensemble/depth_p75.tif")) == 1


@pytest.mark.parametrize(("name", "members"), [("plain", 3), ("built", 2)])
def test_any_other_ensemble_is_run_anew(cli, told, name, members):
    command = "ensemble", f"{name}.toml", "--members", members, "--out", f"{name}-ensemble"
    summary = cli(*command)
    assert (summary["reused"], summary["solver_revision"], told(summary, "2 members")) == (0, SOLVER_REVISION, 1)
    assert {revision_of(path) for path in Path(f"{name}-ensemble").glob("*.tif")} == {SOLVER_REVISION}
    again = cli(*command)
    assert (again["reused"], told(again)) == (members, 0)


def test_a_whole_sweep_is_compared_again(cli, told):
    summary = cli("sweep", "plain.toml", "rows.csv", "--out", "plain-sweep")
    assert (summary["reused"], summary["solver_revision"], told(summary, "empty folder")) == (2, 1, 1)


def test_a_sweep_that_gains_a_row_is_run_anew(cli, told, edit):
    edit("rows.csv", "heavy,200", "heavy,200\nmiddling,100")
    command = "sweep", "plain.toml", "rows.csv", "--out", "plain-sweep"
    summary = cli(*command)
    assert (summary["reused"], summary["solver_revision"], told(summary, "2 rows")) == (0, SOLVER_REVISION, 1)
    again = cli(*command)
    assert (again["reused"], told(again)) == (3, 0)
