"""The plots of a comparison."""

import numpy as np

from ...common.messages import tr
from ...common.units import titled, unit
from ...output.figure import Axis, Figure, Layer, series_layer
from ...project.project import Axes
from ..rating.figures.curve import Scene
from .ranking import percent_difference
from .result import ComparisonResult


def difference_figure(compared: ComparisonResult) -> Figure:
    reference = compared.ratings[0].table
    stage, flow = (
        unit("stage").shown(reference.stage),
        np.where(reference.maxpost > 0, reference.maxpost, np.nan),
    )
    low, high = (np.clip(100 * (bound / flow - 1), -1e4, 1e4) for bound in reference.widest)
    label = tr("95 % band of {name}", name=compared.names[0])
    layers = [Layer("band", label, "band", "series0", stage, low, high, opacity=0.18)]
    for index, (name, rating) in enumerate(zip(compared.names, compared.ratings, strict=True)):
        layers.append(
            series_layer(
                index, name, stage, np.clip(percent_difference(rating.table, reference), -1e4, 1e4), 1.6
            )
        )
    # Near zero flow percentages soar; the frame follows the bulk of them.
    sizes = np.abs(np.concatenate([*(layer.y for layer in layers[2:]), high]))
    reach = 1.3 * np.nanquantile(sizes, 0.9) if np.isfinite(sizes).any() else 10
    return Figure(
        f"differences {compared.component.id}",
        Axis.spanning(titled(tr("Stage"), "stage"), stage),
        Axis.spanning(tr("Difference (%)"), np.array([-min(reach, 100), reach])),
        tuple(layers),
    )


def comparison_scene(result: ComparisonResult, axes: Axes) -> Scene:
    overlays = tuple(zip(result.names, result.ratings, strict=True))
    return Scene(f"curve {result.component.id}", axes, overlays=overlays)
