"""Compares a site with one that the first solver stored, whose digests cannot all be made again."""

from __future__ import annotations

from collections.abc import Mapping

from floodcast.core.events import Site

_FIRST_PARTS = (
    "terrain", "roughness", "edges", "inflow places", "losses", "levees", "culverts", "pumps", "initial water",
    "scheme",
)  # fmt: skip
_ON_THE_BED = ("terrain", "roughness", "initial water", "culverts")  # all follow the bed of a drawn channel


def as_first_stored(site: Site, stored: Mapping[str, str]) -> tuple[dict[str, str], bool]:
    """A site's parts as that solver would have had them, and whether any had to be taken on trust from `stored`."""
    ours = {name: digest for name, digest in site.parts.items() if name in _FIRST_PARTS}
    laid_anew = ("levees", *(_ON_THE_BED if site.drawn_channels else ()))
    trusted = {name: stored[name] for name in laid_anew if name in ours and ours[name] != stored.get(name, ours[name])}
    return ours | trusted, bool(trusted)
