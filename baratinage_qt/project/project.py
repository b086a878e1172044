"""A project: a frozen collection of components. Every edit returns a new one."""

from __future__ import annotations

from itertools import count
from typing import Annotated, TypeVar

from msgspec import Meta, Struct
from msgspec.structs import replace

from ..common.messages import Message
from ..common.numbers import Entry
from ..common.units import Units
from ..studies.exercise.component import Exercise
from ..studies.exercise.river import River
from ..studies.floods.component import FloodFrequency
from ..studies.rating.component import (
    AnyComponent,
    AnyConfiguration,
    Approval,
    Comparison,
    ErrorModel,
    GaugingSet,
    Ingredients,
    RatingCurve,
)
from ..studies.rating.fitting.fit import METHOD
from ..studies.rating.inputs.configuration import Configuration
from ..studies.rating.inputs.formula_configuration import FormulaConfiguration
from ..studies.rating.inputs.special_configurations import (
    HysteresisConfiguration,
    TwinGaugeConfiguration,
    VegetationConfiguration,
)
from ..studies.series.component import CurveSpan, DischargeSeries, StageSeries
from ..studies.shifts.component import ShiftDetection
from .component import Component, new_id

Kind = TypeVar("Kind", bound=Component)

DEFAULT_NAMES: dict[type[Component], Message] = {
    Configuration: Message.tr("Configuration"),
    FormulaConfiguration: Message.tr("Q = f(h)"),
    TwinGaugeConfiguration: Message.tr("Twin gauge"),
    HysteresisConfiguration: Message.tr("Hysteresis"),
    VegetationConfiguration: Message.tr("Vegetation"),
    Comparison: Message.tr("Comparison"),
    GaugingSet: Message.tr("Gaugings"),
    ErrorModel: Message.tr("Error model"),
    RatingCurve: Message.tr("Rating curve"),
    StageSeries: Message.tr("Stage series"),
    DischargeSeries: Message.tr("Discharge series"),
    ShiftDetection: Message.tr("Shift detection"),
    FloodFrequency: Message.tr("Flood frequency"),
    Exercise: Message.tr("Exercise"),
}


class Axes(Struct, frozen=True):
    """How curves are plotted."""

    log_discharge: bool = False
    log_stage: bool = False  # log(h − offset)
    offset: Entry = None  # m; blank follows the stage at which flow starts
    swapped: bool = False


class PlotStyle(Struct, frozen=True):
    """What the user changed in a plot. Blank texts are the plot's own; the rest is by the keys of its layers."""

    title: str = ""
    axis_titles: dict[str, str] = {}  # by the title replaced, so that none outlives a change of axis or unit
    labels: dict[str, str] = {}
    colours: dict[str, Annotated[str, Meta(pattern="^#[0-9a-fA-F]{6}$")]] = {}
    hidden: tuple[str, ...] = ()


class Project(Struct, frozen=True):
    station: str = ""
    components: tuple[AnyComponent, ...] = ()
    axes: Axes = Axes()
    units: Units = Units()
    plots: dict[str, PlotStyle] = {}  # by the key of the figure

    def __post_init__(self) -> None:
        if len({component.id for component in self.components}) != len(self.components):
            raise ValueError("two components have the same id")

    @classmethod
    def new(cls) -> Project:
        """One component of each kind, linked."""
        project = cls()
        for kind in (Configuration, GaugingSet, ErrorModel, RatingCurve):
            project = project.with_component(project.blank(kind))
        return project

    def of_kind(self, kind: type[Kind]) -> list[Kind]:
        return [component for component in self.components if isinstance(component, kind)]

    def get(self, component_id: str | None) -> AnyComponent | None:
        return next((component for component in self.components if component.id == component_id), None)

    def find(self, kind: type[Kind], component_id: str | None) -> Kind | None:
        component = self.get(component_id)
        return component if isinstance(component, kind) else None

    def configuration(self, component_id: str | None) -> AnyConfiguration | None:
        component = self.get(component_id)
        return component if isinstance(component, AnyConfiguration) else None

    @property
    def revealed_river(self) -> River | None:
        return next((each.river for each in self.of_kind(Exercise) if each.is_revealed), None)

    @property
    def labels(self) -> dict[str, str]:
        """By id: each name, numbered in the project's order where components of a kind share it."""
        found = {}
        for each in self.components:
            alike = [other.id for other in self.of_kind(type(each)) if other.name == each.name]
            found[each.id] = f"{each.name} ({alike.index(each.id) + 1})" if alike[1:] else each.name
        return found

    def curves_using(self, component_id: str) -> list[RatingCurve]:
        return [curve for curve in self.of_kind(RatingCurve) if component_id in curve.parents]

    def series_using(self, component_id: str) -> list[DischargeSeries]:
        """Directly, or through one of their curves."""
        ids = {component_id, *(curve.id for curve in self.curves_using(component_id))}
        return [series for series in self.of_kind(DischargeSeries) if ids & set(series.parents)]

    def studies_using(self, component_id: str) -> list[ShiftDetection | FloodFrequency]:
        """Directly, or through a curve or a series."""
        ids = {
            component_id,
            *(each.id for each in (*self.curves_using(component_id), *self.series_using(component_id))),
        }
        return [
            c
            for c in self.components
            if isinstance(c, ShiftDetection | FloodFrequency) and ids & set(c.parents)
        ]

    def curves_behind(self, component: Component) -> list[RatingCurve]:
        """Of a discharge series, one a period; or of all the series of a flood-frequency study."""
        parents = [parent for key in component.parents if (parent := self.get(key))]
        return [
            curve
            for parent in parents
            for curve in ([parent] if isinstance(parent, RatingCurve) else self.curves_behind(parent))
        ]

    def made_from(self, curve: RatingCurve) -> Ingredients:
        if curve.approval:
            return curve.approval.ingredients
        configuration = self.configuration(curve.configuration)
        return Ingredients(
            configuration,
            self.find(GaugingSet, curve.gaugings),
            self.find(ErrorModel, curve.error_model),
            self.find(StageSeries, next(iter(configuration.parents), None) if configuration else None),
        )

    def has_twin_gauge(self, curves: list[RatingCurve]) -> bool:
        return any(
            isinstance(self.made_from(curve).configuration, TwinGaugeConfiguration) for curve in curves
        )

    def with_approval(
        self, curve: RatingCurve, number: str, date: str, remark: str, method: int = METHOD
    ) -> Project:
        """Locks the curve, and adds a copy that goes on following its parents. `method` computed it."""
        approved = replace(curve, approval=Approval(number, date, remark, self.made_from(curve), method))
        name = self._free_name(str(Message.tr("{name}, draft", name=curve.name)))
        project = self.with_component(approved).with_component(
            draft := replace(curve, id=new_id(), name=name)
        )
        for detection in self.of_kind(ShiftDetection):
            if detection.made == curve.id:
                project = project.with_component(replace(detection, made=draft.id))
        return project

    def with_component(self, component: AnyComponent) -> Project:
        """Replaces the component of that id, or adds it."""
        if self.get(component.id) is None:
            return replace(self, components=(*self.components, component))
        return replace(
            self, components=tuple(component if c.id == component.id else c for c in self.components)
        )

    def with_new(self, component: AnyComponent) -> Project:
        """A configuration also takes the place, in its curves, of one in which nothing has been entered."""
        project = self.with_component(component)
        for blank in self.of_kind(Configuration) if isinstance(component, AnyConfiguration) else ():
            if blank == Configuration(id=blank.id, name=blank.name):
                for curve in self.curves_using(blank.id):
                    project = project.with_component(replace(curve, configuration=component.id))
        return project

    def without(self, component_id: str) -> Project:
        """Its children keep the id, so that they ask for another parent and do not silently go without."""
        return replace(self, components=tuple(c for c in self.components if c.id != component_id))

    def blank(self, kind: type[AnyComponent]) -> AnyComponent:
        """A new component with a free name. A curve takes the newest candidate for each parent."""
        name = self._free_name(str(DEFAULT_NAMES[kind]))
        if kind is Comparison:
            return Comparison(tuple(curve.id for curve in self.of_kind(RatingCurve)), name=name)
        if kind is DischargeSeries:
            stages, curves = self.of_kind(StageSeries), self.of_kind(RatingCurve)
            curves = [curve for curve in curves if curve.approval] or curves
            return DischargeSeries(
                stages[-1].id if stages else None, (CurveSpan(curves[-1].id if curves else None),), name=name
            )
        if kind is ShiftDetection:
            curve, series = (
                next((each.id for each in self.of_kind(parent)), None)
                for parent in (RatingCurve, StageSeries)
            )
            return ShiftDetection(curve, series, name=name)
        if kind is FloodFrequency:
            return FloodFrequency(tuple(each.id for each in self.of_kind(DischargeSeries)[-1:]), name=name)
        if kind is HysteresisConfiguration:
            return HysteresisConfiguration(
                stage_series=next((each.id for each in self.of_kind(StageSeries)), None), name=name
            )
        if kind is not RatingCurve:
            return kind(name=name)
        newest = {
            Configuration if isinstance(c, AnyConfiguration) else type(c): c.id for c in self.components
        }
        return RatingCurve(
            newest.get(Configuration), newest.get(GaugingSet), newest.get(ErrorModel), name=name
        )

    def copy_of(self, component: Kind) -> Kind:
        """That of an approved curve is a draft."""
        copy = replace(component, id=new_id(), name=self._free_name(component.name))
        return replace(copy, approval=None) if isinstance(copy, RatingCurve) else copy

    def _free_name(self, stem: str) -> str:
        taken = {component.name for component in self.components}
        names = (stem if number == 1 else f"{stem} {number}" for number in count(1))
        return next(name for name in names if name not in taken)
