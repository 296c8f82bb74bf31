"""The values of a scenario that can be fitted, and the scenario with other values in their place."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.core.units import MM_PER_HOUR
from floodcast.io.sources import split_source
from floodcast.io.tables import write_csv
from floodcast.jobs.calibrate import CalibrateRequest
from floodcast.jobs.calibrate.layers import RoughLayer
from floodcast.jobs.roughness.source import read_cover
from floodcast.jobs.run.channels import cut_channels
from floodcast.jobs.run.preparation import Setup
from floodcast.jobs.run.surface import manning_of, read_map
from floodcast.learning.calibration.parameters import Parameter, Target
from floodcast.observation.roughness import TABLES, Cover
from floodcast.scenario import Channel, Scenario, Zone

TABLE = "roughness.csv"
_CLASS_RANGE = 4.0  # a class stays within this factor of its product's usual n
_BOUNDS = {
    "inflow": (0.25, 4.0),
    "rate": (0.01, 200.0),
    "conductivity": (0.01, 200.0),
    "curve_number": (30.0, 98.0),
    "losses": (0.05, 20.0),
}
_LOSS_NAMES: dict[Target, str] = {
    "rate": "Infiltration rate",
    "curve_number": "Curve number",
    "conductivity": "Conductivity",
}


@dataclass(frozen=True)
class _Place:
    """Where in the scenario a value of n is kept."""

    table: str  # "manning", "cover", "zone" or "channel"
    index: int = 0  # of the zone or channel, or the class's code
    features: tuple[int, ...] = ()  # of its layer, where they carry their own n


class Settings:
    def __init__(self, scenario: Scenario, setup: Setup, request: CalibrateRequest, scratch: Path) -> None:
        """Refuses a request that leaves nothing to fit."""
        self._scenario, self._setup, self._request = scenario, setup, request
        # The site has warned of everything once already.
        self._site = replace(
            setup.site, warnings=[], selected={}, progress=Progress(cancelled=setup.site.progress.cancelled)
        )
        self._places: dict[Parameter, _Place] = {}
        self._layers: dict[tuple[str, int], RoughLayer] = {}
        self._covers: dict[int, Cover] = {}
        self.warnings: list[str] = []
        found = [*(self._roughness() if request.fit_roughness else ()), *self._losses(), *self._inflow()]
        wanted = self._without_held(found)
        self.parameters = list(self._mapped([one for one in wanted if self._within_bounds(one)], scratch))
        if not self.parameters:
            remedy = " ".join(self.warnings) or "Hold fewer values, or also fit the losses or the inflow."
            raise InputError("hold", "nothing is left to fit", remedy)

    def scenario(self, values: Mapping[Parameter, float], stage: Path, home: Path) -> Scenario:
        """The files that it needs are written to `stage`, and named as if in `home`."""
        scenario, losses = self._scenario, self._scenario.losses
        changed = {parameter: value for parameter, value in values.items() if value != parameter.given}
        for parameter, value in changed.items():
            if parameter.target == "inflow":
                scenario = replace(scenario, inflow_factor=value)
            elif parameter.target == "losses":
                scenario = replace(scenario, losses=replace(losses, factor=value))
            elif parameter.target != "manning":
                keys: dict[str, Any] = {parameter.target: value, "factor": 1.0}
                scenario = replace(scenario, losses=replace(losses, **keys))
        return self._with_roughness(
            scenario, {one: n for one, n in changed.items() if one in self._places}, stage, home
        )

    def _with_roughness(
        self, scenario: Scenario, values: Mapping[Parameter, float], stage: Path, home: Path
    ) -> Scenario:
        roughness, covers = scenario.roughness, {}
        items: dict[str, list[Any]] = {"zone": list(roughness.zones), "channel": list(scenario.channel)}
        factors: dict[tuple[str, int], dict[int, float]] = {}
        for parameter, value in values.items():
            place = self._places[parameter]
            if place.table == "cover":
                covers[place.index] = value
            elif place.features:
                scaled = factors.setdefault((place.table, place.index), {})
                scaled |= dict.fromkeys(place.features, value / parameter.given)
            elif place.table in items:
                items[place.table][place.index] = replace(items[place.table][place.index], manning=value)
            elif isinstance(roughness.manning, Path):
                factor = roughness.manning_factor * value / parameter.given
                roughness = replace(roughness, manning_factor=float(f"{factor:.8g}"))
            else:
                roughness = replace(roughness, manning=value, manning_factor=1.0)
        if covers:
            rows = [(code, kind.name, covers.get(code, kind.manning)) for code, kind in self._covers.items()]
            write_csv(stage / TABLE, ("code", "name", "manning"), rows)
            roughness = replace(roughness, table=home / TABLE)
        for (table, index), scaled in factors.items():
            name = layer_name(table, index)
            self._layers[table, index].write(stage / name, scaled)
            items[table][index] = replace(items[table][index], **{"area" if table == "zone" else "file": home / name})
        roughness = replace(roughness, zones=tuple(items["zone"]))
        return replace(scenario, roughness=roughness, channel=tuple(items["channel"]))

    def _roughness(self) -> Iterator[Parameter]:
        roughness, site = self._scenario.roughness, self._site
        given = read_map(roughness, "manning", site)
        if isinstance(given, np.ndarray):
            name, given = "Mean n of the raster", float(np.nanmean(given[site.domain], dtype=float))
        else:
            name = "Default n"
        yield self._manning(name, given * roughness.manning_factor, _Place("manning"))
        if roughness.land_cover:
            tables = roughness.classes, roughness.table
            cover = read_cover(roughness.land_cover, *tables, site.grid, site.domain, site.progress)
            self._covers, usual = cover.table, TABLES.get(roughness.classes or "", {})
            for code in (code for code in cover.shares if code in cover.table):
                kind = cover.table[code]
                yield self._manning(kind.name, kind.manning, _Place("cover", code), usual.get(code, kind).manning)
        for index, zone in enumerate(roughness.zones):
            yield from self._of_feature(zone, zone.area, "zone", index)
        for index, channel in enumerate(self._scenario.channel):
            yield from self._of_feature(channel, channel.file, "channel", index)

    def _of_feature(self, item: Zone | Channel, path: Path | None, table: str, index: int) -> Iterator[Parameter]:
        name = item.name or (split_source(path)[0].stem if path else f"{table.capitalize()} {index + 1}")
        if item.manning is not None:
            yield self._manning(name, item.manning, _Place(table, index))
        elif path:
            layer = self._layers[table, index] = RoughLayer(item, path, name, self._site)
            for group, members in layer.groups(name, self._request.least_manning, self._request.most_manning).items():
                mean = float(f"{np.mean([layer.given[member] or 0.0 for member in members]):.9g}")
                yield self._manning(group, mean, _Place(table, index, tuple(members)))

    def _manning(self, name: str, given: float, place: _Place, usual: float | None = None) -> Parameter:
        low, high = self._request.least_manning, self._request.most_manning
        if usual:
            low, high = max(low, min(usual / _CLASS_RANGE, given)), min(high, max(usual * _CLASS_RANGE, given))
        taken = {parameter.name.casefold() for parameter in self._places}
        while name.casefold() in taken:
            name += f" ({place.table} {place.index + (place.table != 'cover')})"
        parameter = Parameter(name, "manning", given, low, high)
        self._places[parameter] = place
        return parameter

    def _losses(self) -> Iterator[Parameter]:
        if not self._request.fit_losses:
            return
        losses, in_model = self._scenario.losses, self._setup.model.losses
        used = [key for key in _LOSS_NAMES if getattr(losses, key) is not None] or ["rate"]
        key = used[0]
        if len(used) > 1 or isinstance(getattr(losses, key), Path):
            yield Parameter("Infiltration factor", "losses", losses.factor, *_BOUNDS["losses"])
            return
        if key == "curve_number" and not self._setup.model.rain:
            raise InputError("fit_losses", "a curve number acts only on rain, and there is none", "Use a rate instead.")
        given = in_model.curve_number if key == "curve_number" else getattr(in_model, f"{key}_m_s") / MM_PER_HOUR
        yield Parameter(_LOSS_NAMES[key], key, float(f"{given:.12g}"), *_BOUNDS[key])

    def _inflow(self) -> Iterator[Parameter]:
        model = self._setup.model
        if self._request.fit_inflow:
            if not (model.inflows or any(boundary.discharge for boundary in model.boundaries)):
                raise InputError("fit_inflow", "the scenario has no inflow", "Add one, or leave this option off.")
            yield Parameter("Inflow factor", "inflow", self._scenario.inflow_factor, *_BOUNDS["inflow"])

    def _without_held(self, parameters: list[Parameter]) -> list[Parameter]:
        held = {name.strip().casefold() for text in self._request.hold for name in text.split(";")} - {""}
        if unknown := held - {parameter.name.casefold() for parameter in parameters}:
            names = "; ".join(parameter.name for parameter in parameters)
            raise InputError("hold", f"nothing is named {min(unknown)!r}", f"The names here are: {names}.")
        return [parameter for parameter in parameters if parameter.name.casefold() not in held]

    def _within_bounds(self, parameter: Parameter) -> bool:
        """A value outside them, such as an n of 1 for buildings, is taken to be meant."""
        if parameter.low <= parameter.start <= parameter.high and (parameter.given or parameter.unit):
            return True
        remedy = " To fit it, change it or least_manning or most_manning." if parameter.target == "manning" else ""
        self.warnings.append(f"{parameter.name} was left at {parameter.given:g}, which is outside its bounds.{remedy}")
        return False

    def _mapped(self, parameters: list[Parameter], scratch: Path) -> Iterator[Parameter]:
        """The cells that each n acts on, found by doubling it in the scenario, so they are just those of a run."""
        given, given_banks = self._setup.model.manning, self._manning_maps(self._scenario)[1]
        for parameter in parameters:
            if parameter not in self._places:
                yield parameter
                continue
            self._site.progress.check()
            doubled, banks = self._manning_maps(self.scenario({parameter: 2 * parameter.given}, scratch, scratch))
            shares = np.where(self._site.domain, (doubled - np.asarray(given, float)) / parameter.given, 0).ravel()
            if len(cells := np.flatnonzero(shares > 1e-5)):
                on_banks = (banks - given_banks) / parameter.given
                mapped = replace(parameter, cells=cells, weights=shares[cells], bank_weights=on_banks)
                self._places[mapped] = self._places[parameter]
                yield mapped

    def _manning_maps(self, scenario: Scenario) -> tuple[float | Floats, float | Floats]:
        """The model's n, and that of the banks in each cell of its channels."""
        site, channels = replace(self._site, bed_m=self._site.bed_m.copy()), self._setup.model.channels
        unlined = manning_of(scenario.roughness, site)
        banks = np.broadcast_to(unlined, site.grid.shape)[channels.rows, channels.columns] if channels else 0.0
        return cut_channels(scenario, site).lined(site, unlined), banks


def layer_name(table: str, index: int) -> str:
    return f"{table}_{index + 1}.geojson"
