"""The components other than configurations, and the kinds of component."""

from __future__ import annotations

from msgspec import Struct
from msgspec.structs import replace

from ...common.messages import InputError, Message, Problem, Problems
from ...common.numbers import Entry, require_not_negative, require_positive
from ...hydraulics.priors import PriorEntry
from ...models.structural import BARATINAGE_UPPER, DEFAULT_UPPER, FORMS, ErrorForm, StructuralError
from ...project.component import Component, ImportMapping
from ...records.gaugings import MAX_GROUPS, Gauging, Group, Point, Uncertainties, to_points
from ...records.uncertainty import DEFAULTS
from ..exercise.component import Exercise
from ..floods.component import FloodFrequency
from ..series.component import DischargeSeries, StageSeries
from ..shifts.component import ShiftDetection
from .fitting.fit import DEFAULT_SEED
from .fitting.table_stages import TableSettings
from .inputs.configuration import Configuration
from .inputs.formula_configuration import FormulaConfiguration
from .inputs.special_configurations import SpecialConfiguration


class GaugingSet(Component, frozen=True, tag="gaugings"):
    """Its uncertainties are 95 % half-widths."""

    gaugings: tuple[Gauging, ...] = ()
    default_pct: dict[str, Entry] = {}  # those of DEFAULTS that the user changed
    zero_flow_half_width: Entry = None  # m³/s; blank follows the smallest gauged flow
    systematic_pct: dict[str, Entry] = {}  # by group; blank is none
    mapping: ImportMapping | None = None

    @property
    def group_names(self) -> list[str]:
        return sorted({gauging.group.strip() for gauging in self.gaugings} - {""})

    def uncertainties(self) -> Uncertainties:
        """Raises InputError with every field that is wrong."""
        problems, defaults, groups, zero_flow = Problems(), [], [], None
        for key, usual in DEFAULTS.items():
            with problems.at(Message.tr("default uncertainty"), "default_pct", key):
                entry = self.default_pct.get(key)
                defaults.append(usual if entry is None else require_not_negative(entry))
        if self.zero_flow_half_width is not None:
            with problems.at(Message.tr("uncertainty of zero flow"), "zero_flow_half_width"):
                zero_flow = require_positive(self.zero_flow_half_width)
        for name in self.group_names:
            with problems.at(Message.tr("systematic error of “{group}”", group=name), "systematic_pct", name):
                if half_width := require_not_negative(self.systematic_pct.get(name) or 0.0):
                    groups.append(Group(name, half_width / 2))
                    if len(groups) > MAX_GROUPS:
                        raise InputError.at(
                            "", Message.tr("{most} groups at most may have one.", most=MAX_GROUPS)
                        )
        problems.raise_any()
        return Uncertainties(tuple(defaults), zero_flow, tuple(groups))

    def points(self) -> tuple[tuple[Point, ...], tuple[Problem, ...]]:
        """The usable gaugings and the faults of the others. Raises InputError for a wrong setting."""
        return to_points(self.gaugings, self.uncertainties())


# For a γ in m³/s: a blank upper bound follows the largest gauged flow, where BaRatinAGE's is always the same.
_SIZED_TO_THE_RIVER = PriorEntry("uniform", (0.0, None))
_BARATINAGE_DEFAULT = PriorEntry("uniform", (0.0, BARATINAGE_UPPER))


def _default_priors(form: ErrorForm) -> tuple[PriorEntry, ...]:
    return tuple(PriorEntry("uniform", (0.0, DEFAULT_UPPER.get(meaning))) for meaning in FORMS[form].gammas)


class ErrorModel(Component, frozen=True, tag="error model"):
    form: ErrorForm = "linear"
    gammas: tuple[PriorEntry, ...] = _default_priors("linear")

    def __post_init__(self) -> None:
        if len(self.gammas) != len(FORMS[self.form].gammas):
            raise ValueError(f"wrong number of priors for a {self.form} error model")

    def with_form(self, form: ErrorForm) -> ErrorModel:
        """With that form's default priors, since a γ means something else in each."""
        return replace(self, form=form, gammas=_default_priors(form))

    def with_gamma(self, index: int, prior: PriorEntry) -> ErrorModel:
        return replace(self, gammas=(*self.gammas[:index], prior, *self.gammas[index + 1 :]))

    def is_discharge(self, index: int) -> bool:
        return FORMS[self.form].gammas[index] not in DEFAULT_UPPER

    def with_our_defaults(self) -> ErrorModel:
        """With our default wherever it has BaRatinAGE's."""
        return self._with_swapped(_BARATINAGE_DEFAULT, _SIZED_TO_THE_RIVER)

    def with_baratinage_defaults(self) -> ErrorModel:
        """With BaRatinAGE's default wherever it has ours."""
        return self._with_swapped(_SIZED_TO_THE_RIVER, _BARATINAGE_DEFAULT)

    def _with_swapped(self, old: PriorEntry, new: PriorEntry) -> ErrorModel:
        gammas = (
            new if entry == old and self.is_discharge(index) else entry
            for index, entry in enumerate(self.gammas)
        )
        return replace(self, gammas=tuple(gammas))

    def structural_error(self) -> StructuralError:
        """Raises InputError with every field that is wrong."""
        problems, priors = Problems(), []
        for number, entry in enumerate(self.gammas, 1):
            with problems.at(f"γ{number}", f"gamma{number}"):
                is_default = entry == _SIZED_TO_THE_RIVER and self.is_discharge(number - 1)
                priors.append(None if is_default else entry.prior(positive=True))
        problems.raise_any()
        return StructuralError(tuple(priors), self.form)


AnyConfiguration = Configuration | FormulaConfiguration | SpecialConfiguration


class Ingredients(Struct, frozen=True):
    """What a rating curve is made from. None where it names no such parent, or one that was deleted."""

    configuration: AnyConfiguration | None
    gaugings: GaugingSet | None
    error_model: ErrorModel | None
    stage_series: StageSeries | None = None  # that the configuration takes gradients from


class Approval(Struct, frozen=True):
    """An approved curve keeps its own copy of its parents, so that no later edit reaches it."""

    number: str
    date: str  # ISO 8601
    remark: str
    ingredients: Ingredients
    method: int = 1  # that computed the curve


class StoredCurve(Struct, frozen=True):
    """A curve that BaRatinAGE computed, for comparison: stages in m, discharges in m³/s, and its total band."""

    stage: tuple[float, ...]
    maxpost: tuple[float, ...]
    low: tuple[float, ...]
    high: tuple[float, ...]

    def __post_init__(self) -> None:
        if not 0 < len(self.stage) == len(self.maxpost) == len(self.low) == len(self.high):
            raise ValueError("the columns of a stored curve differ in length")


class RatingCurve(Component, frozen=True, tag="rating curve"):
    """Its parents are named by id. It may have no gaugings."""

    configuration: str | None = None
    gaugings: str | None = None
    error_model: str | None = None
    seed: Entry = float(DEFAULT_SEED)
    table: TableSettings = TableSettings()
    # Of files up to format 2. The window moves it to the page, and nothing else reads it.
    trial: Gauging = Gauging()
    approval: Approval | None = None
    stored: StoredCurve | None = None

    @property
    def parents(self) -> tuple[str | None, ...]:
        return () if self.approval else (self.configuration, self.gaugings, self.error_model)


class Comparison(Component, frozen=True, tag="comparison"):
    """`curves` are the ids of rating curves or configurations. Differences are taken from the first."""

    curves: tuple[str, ...] = ()
    table: TableSettings = TableSettings()


# The components that have a curve to show: a configuration has its prior curve.
Rateable = AnyConfiguration | RatingCurve
AnyComponent = (
    Rateable
    | GaugingSet
    | ErrorModel
    | Comparison
    | StageSeries
    | DischargeSeries
    | ShiftDetection
    | FloodFrequency
    | Exercise
)
