"""A rating curve with all that is shown of it, computed in one go away from the window."""

from msgspec import Struct
from msgspec.structs import replace

from ..common.arrays import Array
from ..common.progress import Progress, part_of, unwatched
from ..common.units import Unit, unit
from ..models.rating_model import RatingModel
from ..models.structural import StructuralError
from ..records.gaugings import Group, Point
from .bands import Bands, bands
from .fit import DEFAULT_SEED, Fit, FitInput, fit
from .parameters import Parameter, summarise
from .planning import Worth, worth_of_gauging
from .residuals import Residuals, residuals
from .stages import TableSettings, plot_stages, table_stages


class Request(Struct, frozen=True):
    """All that a rating depends on. It is hashable, and is the key under which the rating is kept."""

    model: RatingModel
    error: StructuralError | None = None
    points: tuple[Point, ...] = ()
    groups: tuple[Group, ...] = ()
    seed: int = DEFAULT_SEED
    table: TableSettings = TableSettings()
    trial: Point | None = None  # a new gauging to check against the curve

    @property
    def fit_input(self) -> FitInput:
        # Sorted and unnumbered, so that reordering the table of gaugings does not change the curve.
        used = [replace(point, row=0) for point in self.points if point.active]
        used.sort(key=lambda point: (point.stage, point.discharge, point.sd, point.stage_sd))
        return FitInput(
            self.model, self.error if used else None, tuple(used), self.groups if used else (), self.seed
        )


class Rating(Struct, frozen=True, eq=False):
    request: Request
    fit: Fit
    plot: Bands
    table: Bands
    step: float  # of the table, m
    parameters: tuple[Parameter, ...]
    residuals: Residuals  # one a point of the request
    trial: Residuals  # of its new gauging, if any
    worth: Worth
    activation_draws: Array  # [activation stages, a sample of draws], m

    def unit_of(self, name: str) -> Unit:
        return unit(self.fit.input.quantity_of(name))

    @property
    def shown_parameters(self) -> list[Parameter]:
        """In the project's units."""
        return [parameter.in_unit(self.unit_of(parameter.name)) for parameter in self.parameters]

    def parameter(self, name: str) -> Parameter:
        return next(parameter for parameter in self.parameters if parameter.name == name)


def rate(request: Request, known: Fit | None = None, progress: Progress = unwatched) -> Rating:
    """`known` is an earlier fit of the same `fit_input`. Raises InputError."""

    fitted = known or fit(request.fit_input, part_of(progress, 0, 0.85))
    stages, step = table_stages(fitted, request.table)
    cut = request.table.cut_at_zero
    return Rating(
        request=request,
        fit=fitted,
        plot=bands(
            fitted, plot_stages(fitted, stages), cut_at_zero=cut, progress=part_of(progress, 0.85, 0.9)
        ),
        table=bands(fitted, stages, cut_at_zero=cut, progress=part_of(progress, 0.9, 0.97)),
        step=step,
        parameters=summarise(fitted),
        residuals=residuals(fitted, request.points, part_of(progress, 0.97, 1)),
        trial=residuals(fitted, [replace(request.trial, active=False)] if request.trial else []),
        worth=worth_of_gauging(fitted, stages[0], stages[-1]),
        activation_draws=request.model.activation_stages(fitted.input.split(fitted.draws)[0][:, ::16]).copy(),
    )
