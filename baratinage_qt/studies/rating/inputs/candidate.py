"""One of the sets of controls that a suggestion weighs."""

from msgspec import Struct

from ....common.messages import tr
from ....hydraulics.control import Control
from ....hydraulics.matrix import ControlMatrix
from ....models.kac import KacModel


class Candidate(Struct, frozen=True):
    """k-a-c controls with complete priors."""

    matrix: ControlMatrix
    controls: tuple[Control, ...]
    score: float = 0.0  # once ranked: ln evidence, minus 1 a control
    medians: tuple[float, ...] = ()  # once ranked: of k, a and c of each control in turn, given the gaugings

    def __post_init__(self) -> None:
        if len(self.matrix) != len(self.controls) or len(self.medians) not in (0, 3 * len(self.controls)):
            raise ValueError("the parts of a candidate differ in number")

    def model(self) -> KacModel:
        return KacModel(self.matrix, tuple(prior for control in self.controls for prior in control.priors()))

    @property
    def title(self) -> str:
        """Its layout in words. The gaugings cannot tell what the controls are, so none is named."""
        return {
            (0,): tr("One control"),
            (0, 1): tr("Two controls: the second replaces the first"),
            (1, 1): tr("Two controls: the second adds to the first"),
            (0, 2, 2): tr("Three controls: the second replaces the first, and the third adds to it"),
            (0, 1, 2): tr("Three controls: each replaces the one below"),
        }.get(self.matrix.last_segments, "/".join(self.matrix.rows))
