"""From a component and its parents to the request that computes its curve."""

from ..analysis.rating import Request
from ..common.messages import InputError, Message, Problem, Problems
from ..common.numbers import Entry, require_not_negative
from ..records.gaugings import Point, Uncertainties, to_points
from .components import AnyComponent, AnyConfiguration, ErrorModel, GaugingSet, Rateable, RatingCurve
from .project import Project

MAX_SEED = 999_999_999


def request_for(project: Project, component: Rateable) -> Request:
    """Raises InputError. Each problem's field starts with the id of the component that holds it."""
    problems = Problems()
    with problems.at(Message.tr("table"), component.id, "table"):
        component.table.numbers()
    if isinstance(component, AnyConfiguration):
        with problems.at("", component.id):
            model = component.model()
        problems.raise_any()
        return Request(model, table=component.table)

    def missing(field: str, cause: Message) -> None:
        problems.found += InputError.at(component.name, cause, component.id, field).problems

    if configuration := project.configuration(component.configuration):
        with problems.at(configuration.name, configuration.id):
            model = configuration.model()
    else:
        missing("configuration", Message.tr("choose a hydraulic configuration."))
    points: tuple[Point, ...] = ()
    assumed = Uncertainties()
    if gaugings := project.find(GaugingSet, component.gaugings):
        with problems.at(gaugings.name, gaugings.id):
            points, assumed = gaugings.points()[0], gaugings.uncertainties()
    elif component.gaugings is not None:
        missing("gaugings", Message.tr("its gaugings were deleted. Choose others, or none."))
    if error_model := project.find(ErrorModel, component.error_model):
        with problems.at(error_model.name, error_model.id):
            error = error_model.structural_error()
    else:
        missing("error_model", Message.tr("choose a structural error model."))
    with problems.at(Message.tr("seed"), component.id, "seed"):
        seed = seed_of(component.seed)
    problems.raise_any()
    # A new gauging that is still being typed must not hold up the curve.
    trial = next(iter(to_points((component.trial,), assumed)[0]), None)
    return Request(model, error, points, assumed.groups, seed, component.table, trial)


def owned(component: AnyComponent, problem: Problem) -> Problem:
    """A failed computation's problem, with the id of the component that holds its field put in front."""
    owner: str | None = component.id
    if isinstance(component, RatingCurve) and problem.field[:1] != ("table",) and problem.field:
        owner = (
            component.error_model if str(problem.field[0]).startswith("gamma") else component.configuration
        )
    return problem.within("", owner or "")


def seed_of(entry: Entry) -> int:
    seed = require_not_negative(entry)
    if not seed.is_integer() or seed > MAX_SEED:
        raise InputError.at("", Message.tr("must be a whole number up to {most}.", most=MAX_SEED))
    return int(seed)
