"""A rating curve with all that is shown of it, computed in one go away from the window."""

from msgspec import Struct

from ..common.progress import Progress, part_of, unwatched
from ..models.kac import KacModel
from ..models.structural import StructuralError
from ..records.gaugings import Point
from .bands import Bands, bands
from .fit import DEFAULT_SEED, Fit, FitInput, fit
from .parameters import Parameter, summarise
from .residuals import Residuals, residuals
from .stages import TableSettings, plot_stages, table_stages


class Request(Struct, frozen=True):
    """All that a rating depends on. It is hashable, and is the key under which the rating is kept."""

    model: KacModel
    error: StructuralError | None = None
    points: tuple[Point, ...] = ()
    seed: int = DEFAULT_SEED
    table: TableSettings = TableSettings()

    @property
    def fit_input(self) -> FitInput:
        # Sorted, so that reordering the table of gaugings does not change the curve.
        used = sorted((point.stage, point.discharge, point.sd) for point in self.points if point.active)
        if not used:
            return FitInput(self.model, seed=self.seed)
        stage, discharge, sd = zip(*used, strict=True)
        return FitInput(self.model, self.error, stage, discharge, sd, self.seed)


class Rating(Struct, frozen=True, eq=False):
    request: Request
    fit: Fit
    plot: Bands
    table: Bands
    step: float  # of the table, m
    parameters: tuple[Parameter, ...]
    residuals: Residuals  # one a point of the request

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
    )
