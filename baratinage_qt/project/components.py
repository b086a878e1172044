"""The parts of a project: frozen values that hold entries as they were typed."""

from __future__ import annotations

import uuid

from msgspec import Struct, field
from msgspec.structs import replace

from ..analysis.fit import DEFAULT_SEED
from ..analysis.stages import TableSettings
from ..common.messages import Message, Problem, Problems, tr
from ..common.numbers import Entry, require_not_negative, require_positive
from ..engine.distributions import Prior
from ..hydraulics.control import Control
from ..hydraulics.control_types import TypeName
from ..hydraulics.matrix import ControlMatrix
from ..hydraulics.priors import PriorEntry
from ..models.kac import KacModel
from ..models.structural import StructuralError
from ..records.gaugings import DEFAULT_UNCERTAINTY_PCT, Gauging, Point, to_points


def new_id() -> str:
    return uuid.uuid4().hex[:12]


class Component(Struct, frozen=True, kw_only=True, tag_field="kind"):
    id: str = field(default_factory=new_id)
    name: str = ""
    description: str = ""

    @property
    def parents(self) -> tuple[str | None, ...]:
        return ()


class Configuration(Component, frozen=True, tag="configuration"):
    """A hydraulic configuration. `table` is that of its prior curve."""

    matrix: ControlMatrix = ControlMatrix()
    controls: tuple[Control, ...] = (Control(),)
    table: TableSettings = TableSettings()

    def __post_init__(self) -> None:
        if len(self.matrix) != len(self.controls):
            raise ValueError("the matrix and the controls differ in number")

    def model(self) -> KacModel:
        """Raises InputError with every field that is wrong."""
        problems = Problems()
        priors: list[Prior] = []
        for index, control in enumerate(self.controls):
            with problems.at(Message.tr("control {number}", number=index + 1), "control", index):
                priors += control.priors()
        problems.raise_any()
        return KacModel(self.matrix, tuple(priors))

    def describe(self) -> list[str]:
        """One line for each control, with what was entered for it."""
        return [
            tr(
                "Control {number}, active in segments {number} to {last}: {entries}",
                number=index + 1,
                last=last + 1,
                entries=control.describe(),
            )
            for index, (control, last) in enumerate(
                zip(self.controls, self.matrix.last_segments, strict=True)
            )
        ]

    def with_control(self, index: int, control: Control) -> Configuration:
        return replace(self, controls=(*self.controls[:index], control, *self.controls[index + 1 :]))

    def with_new_control(self, index: int) -> Configuration:
        control = Control(manning=any(other.manning for other in self.controls))
        controls = (*self.controls[:index], control, *self.controls[index:])
        return replace(self, matrix=self.matrix.inserted(index), controls=controls)

    def without_control(self, index: int) -> Configuration:
        controls = (*self.controls[:index], *self.controls[index + 1 :])
        return replace(self, matrix=self.matrix.removed(index), controls=controls)

    def with_controls_swapped(self, first: int, second: int) -> Configuration:
        """The matrix stays as drawn."""
        return self.with_control(first, self.controls[second]).with_control(second, self.controls[first])

    def with_layout(self, rows: tuple[str, ...], types: tuple[TypeName, ...]) -> Configuration:
        """A common layout. Controls already described are reused, in order, where the type fits."""
        spare, controls = list(self.controls), []
        for name in types:
            same = next((control for control in spare if control.type == name), None)
            controls.append(spare.pop(spare.index(same)) if same else Control(name))
        return replace(self, matrix=ControlMatrix.from_rows(rows), controls=tuple(controls))


class GaugingSet(Component, frozen=True, tag="gaugings"):
    gaugings: tuple[Gauging, ...] = ()
    default_uncertainty_pct: Entry = DEFAULT_UNCERTAINTY_PCT
    zero_flow_half_width: Entry = None  # m³/s; blank follows the smallest gauged flow

    def points(self) -> tuple[tuple[Point, ...], tuple[Problem, ...]]:
        """The usable gaugings and the faults of the others. Raises InputError for a wrong setting."""
        problems, zero_flow = Problems(), None
        with problems.at(Message.tr("default uncertainty"), "default_uncertainty_pct"):
            default = require_not_negative(self.default_uncertainty_pct)
        if self.zero_flow_half_width is not None:
            with problems.at(Message.tr("uncertainty of zero flow"), "zero_flow_half_width"):
                zero_flow = require_positive(self.zero_flow_half_width)
        problems.raise_any()
        return to_points(self.gaugings, default, zero_flow)


class ErrorModel(Component, frozen=True, tag="error model"):
    gamma1: PriorEntry = PriorEntry("uniform", (0.0, 10000.0))
    gamma2: PriorEntry = PriorEntry("uniform", (0.0, 1.0))

    def structural_error(self) -> StructuralError:
        """Raises InputError with every field that is wrong."""
        problems, priors = Problems(), []
        for number, entry in enumerate((self.gamma1, self.gamma2), 1):
            with problems.at(f"γ{number}", f"gamma{number}"):
                priors.append(entry.prior(positive=True))
        problems.raise_any()
        return StructuralError(tuple(priors))


class RatingCurve(Component, frozen=True, tag="rating curve"):
    """Its parents are named by id. It may have no gaugings."""

    configuration: str | None = None
    gaugings: str | None = None
    error_model: str | None = None
    seed: Entry = float(DEFAULT_SEED)
    table: TableSettings = TableSettings()

    @property
    def parents(self) -> tuple[str | None, ...]:
        return (self.configuration, self.gaugings, self.error_model)


AnyComponent = Configuration | GaugingSet | ErrorModel | RatingCurve
# The components that have a curve to show: a configuration has its prior curve.
Rateable = Configuration | RatingCurve
