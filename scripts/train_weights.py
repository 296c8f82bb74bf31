"""Trains the bundled nowcasting models: `python -m scripts.train_weights fno pefnn`.

Sites are split as events are elsewhere, so the scores on a card are from sites and storms that it never saw.
"""

from __future__ import annotations

import argparse
from dataclasses import asdict
from pathlib import Path

from benchmarks.commands import reference_folder
from floodcast import __version__
from floodcast.core.events import TEST, TRAINING, Library
from floodcast.core.progress import Progress
from floodcast.core.revision import SOLVER_REVISION
from floodcast.io.atomic import atomic_file
from floodcast.jobs.train.models import save_model
from floodcast.learning.card import Card, KnownSite, ranges_of
from floodcast.learning.evaluation import evaluate
from floodcast.learning.surrogates import surrogate_class
from floodcast.learning.training import Plan, fit, seeded
from scripts.package import ROOT
from scripts.training_sites import INTERVAL_S, training_library

WORK = ROOT / "build" / f"training-sites-{SOLVER_REVISION}"  # the runs of another solver must not be taken up


def train(architecture: str, libraries: list[Library], budget_s: float, out: Path) -> Card:
    seen, progress = [library for library in libraries if not library.split(TEST)], Progress()
    trained_on = [library for library in seen if library.split(TRAINING)]
    with seeded(0, progress):
        surrogate = surrogate_class(architecture).build("compact", seen, progress)
    history = fit(surrogate, surrogate.objective(seen, progress), Plan(budget_s, patience=25))
    scores = evaluate(surrogate, libraries)
    card = Card(
        architecture=architecture,
        preset="compact",
        variant=None,
        config=surrogate.config,
        parameters=sum(held.numel() for held in surrogate.parameters()),
        interval_s=INTERVAL_S,
        steps=len(scores["lead_s"]),
        sites=[KnownSite.of(library) for library in trained_on],
        ranges=ranges_of(trained_on, progress),
        scores=scores,
        training=asdict(history) | {"seed": 0, "budget_s": budget_s, "events": len(trained_on), "fine_tuned": False},
        version=__version__,
        solver_revision=min(library.solver_revision for library in libraries),
    )
    with atomic_file(out) as temporary:
        save_model(temporary, surrogate, card)
    return card


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("architectures", nargs="*", help="fno, pefnn or both; with none, it only runs the solver")
    parser.add_argument("--minutes", type=float, default=8, help="of training, for each")
    parser.add_argument("--sites", type=int, default=210)
    parser.add_argument("--work", type=Path, default=WORK, help="keeps the solver's runs")
    parser.add_argument("--out", type=Path, default=ROOT / "backend" / "floodcast" / "weights")
    arguments = parser.parse_args()
    terrain = reference_folder() / "data" / "terrain"
    libraries = [training_library(number, terrain, arguments.work / str(number)) for number in range(arguments.sites)]
    for architecture in arguments.architectures:
        card = train(architecture, libraries, 60 * arguments.minutes, arguments.out / f"{architecture}.safetensors")
        errors = {name: round(scores["all"]["mae_m"], 5) for name, scores in card.scores["forecasts"].items()}
        print(f"{architecture}: {card.training['steps']:,} updates; MAE in m on unseen sites: {errors}", flush=True)


if __name__ == "__main__":
    main()
