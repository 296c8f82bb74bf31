from __future__ import annotations

import json
from typing import Any

from floodcast.core.errors import InputError
from floodcast.core.options import Kind, options_of
from floodcast.core.progress import Progress
from floodcast.core.revision import made_earlier, revision_in
from floodcast.io.formats import refuse_newer
from floodcast.jobs.compare.work import caution_of
from floodcast.jobs.run import RunResult, files
from floodcast.jobs.run.outputs import FORMAT
from floodcast.jobs.run.reopen import ReopenRequest
from floodcast.jobs.run.stored import REMEDY


def execute(request: ReopenRequest, progress: Progress) -> RunResult:
    folder = request.folder
    try:
        summary = json.loads((folder / files.SUMMARY).read_bytes())
        refuse_newer(folder, summary["format"], FORMAT)
        warnings = (*made_earlier(revision_in(summary, folder), folder), *map(str, summary["warnings"]))
        figures = {name: float(summary[name]) for name in ("cells", "peak_depth_m")}
        present = {path.name: path for path in sorted(folder.iterdir()) if path.name in summary["files"]}
        caution = caution_of(present[files.PEAK])
    except (OSError, ValueError, KeyError, TypeError):
        raise InputError(folder, "it holds no finished run", REMEDY) from None
    rasters = [one.name for one in options_of(RunResult) if one.kind is Kind.RASTER and not one.many]
    maps: dict[str, Any] = {name: present.get(f"{name}.tif") for name in rasters}
    return RunResult(
        **maps,
        extent_polygons=present.get(files.OUTLINE) or present.get("extent.geojson"),
        mesh=present.get(files.MESH),
        agreement=tuple(path for name, path in present.items() if name.startswith("agreement_")),
        summary=summary | figures,
        warnings=warnings,
        caution=caution,
    )
