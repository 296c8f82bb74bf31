"""The algorithms in real QGIS against the list of those that were released."""

from types import SimpleNamespace

from scripts import interface


def broken(registry):
    released = {name: one for name, one in interface.read().items() if name.startswith(interface.ALGORITHM)}
    return interface.breaks(released, interface.of_processing(registry))


def test_all_that_was_released_is_still_there(qapp):
    assert broken(qapp.processingRegistry()) == []


def test_an_algorithm_or_a_parameter_that_is_removed_is_noticed(qapp):
    registry = qapp.processingRegistry()
    kept = {one.name(): one for one in registry.providerById("floodcast").algorithms() if one.name() != "storm"}
    kept["forecast"] = registry.createAlgorithmById("floodcast:forecast")  # a copy
    kept["forecast"].removeParameter("DEM")
    provider = SimpleNamespace(algorithms=kept.values)
    assert broken(SimpleNamespace(providerById=lambda name: provider)) == [
        "[algorithm floodcast:forecast] lost or changed: parameter DEM: raster, required",
        "[algorithm floodcast:storm] is gone",
    ]
