"""The cross-section that the controls imply."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....common.arrays import Array
from ....hydraulics.control import Control
from .rating import Rating


@dataclass(frozen=True)
class Reach:
    """Where a control acts on the MaxPost curve, in m of stage. `top` is capped at the table's last stage."""

    offset: float
    start: float
    top: float


def reaches(rating: Rating) -> list[Reach]:
    """One a control; none for a formula."""
    controls, highest = rating.fit.input.model.controls, float(rating.table.stage[-1])
    if controls is None:
        return []
    starts = [rating.parameter(f"k{j + 1}").maxpost for j in range(len(controls.matrix))]
    tops = [*starts[1:], math.inf]
    return [
        Reach(rating.parameter(f"b{j + 1}").maxpost, starts[j], max(starts[j], min(highest, tops[last])))
        for j, last in enumerate(controls.matrix.last_segments)
    ]


def width_at(control: Control, depth: Array) -> Array | None:
    """The width of the water in m, at depths in m. None if the control has no shape: direct priors, an orifice."""
    if control.direct or control.type == "orifice":
        return None

    def value(key: str) -> float:
        return control.estimate(key).mean_and_sd(positive=True)[0]

    if "angle" in control.quantities:
        return 2 * depth * math.tan(math.radians(value("angle")) / 2)
    return value("width") * (
        np.sqrt(depth / value("height")) if "height" in control.quantities else np.ones(len(depth))
    )


def outlines(rating: Rating, controls: Sequence[Control]) -> dict[int, tuple[Array, Array]]:
    """Each control's outline as distances across and stages, in m, by its index.

    A control that replaces others is centred on them; one that is added stands beside those still acting.
    """
    found: dict[int, tuple[Array, Array]] = {}
    spans = reaches(rating)
    for index, (control, reach) in enumerate(zip(controls, spans, strict=False)):
        depth = (reach.top - reach.offset) * np.linspace(0, 1, 25) ** 2
        if (width := width_at(control, depth)) is not None:
            acting = [x.max() for other, (x, _) in found.items() if spans[other].top > reach.start]
            centre = max(acting) + width[-1] / 2 if acting else 0.0
            found[index] = (
                centre + np.concatenate([-width[::-1], width]) / 2,
                reach.offset + np.concatenate([depth[::-1], depth]),
            )
    return found
