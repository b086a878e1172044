"""The station file of a suggested curve: writing it, and reading its marks."""

import json
import os
from collections.abc import Collection, Iterator, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from ....common.guard import real
from ....common.messages import located, tr
from ....hydraulics.priors import PriorEntry
from ....project.project import Project
from ....reading.options import ReadOptions
from ....reading.toml_values import Toml, check_keys, prior_of, typed
from ..component import RatingCurve
from ..fitting.fit import DEFAULT_SEED
from ..inputs.configuration import Configuration
from ..inputs.error_model import ErrorModel
from ..request import seed_of


@dataclass(frozen=True)
class GaugingTable:
    """Where a station's gaugings were read, and how."""

    path: Path  # absolute
    options: ReadOptions


def suggested_priors(table: Toml, names: Collection[str]) -> dict[str, PriorEntry]:
    """The copies under `suggested`, by name. Raises InputError."""
    copies, priors = typed(table, "suggested", dict, {}), {}
    with located("suggested"):
        check_keys(copies, names)
        for name, value in copies.items():
            with located(name):
                priors[name] = prior_of(value)
    return priors


def station_text(project: Project, gaugings: GaugingTable, folder: Path) -> str:
    """Of a project that holds one suggested curve and nothing else, for a file in `folder`."""
    return "\n".join(_lines(project, gaugings, folder)) + "\n"


def _lines(project: Project, gaugings: GaugingTable, folder: Path) -> Iterator[str]:
    (curve,), (configuration,) = project.of_kind(RatingCurve), project.of_kind(Configuration)
    (error_model,) = project.of_kind(ErrorModel)
    yield "# " + tr(
        "These priors were suggested by the gaugings. Replace them with what you know of the site."
    )
    yield "# " + tr("A prior counts as suggested while it equals its copy under “suggested”.")
    yield f"name = {_value(project.station)}"
    yield f"gaugings = {_value(_relative(gaugings.path, folder))}"
    yield f"matrix = {_value(configuration.matrix.rows)}"
    if curve.extrapolation:
        yield f"extrapolation_allowance = {_value(curve.extrapolation)}"
    if seed_of(curve.seed) != DEFAULT_SEED:
        yield f"seed = {seed_of(curve.seed)}"
    for control in configuration.controls:
        yield from ("", "[[control]]")
        yield from _priors({symbol: control.direct_prior(symbol) for symbol in control.symbols})
    yield from ("", "[structural_error]")
    yield from _priors({f"gamma{number}": prior for number, prior in enumerate(error_model.gammas, 1)})
    stated = {name: value for name, value in asdict(gaugings.options).items() if value is not None}
    if stated:
        yield from ("", "[gauging_file]")
        yield from (f"{name} = {_value(value)}" for name, value in stated.items())


def _priors(priors: Mapping[str, PriorEntry]) -> Iterator[str]:
    for prefix in ("", "suggested."):
        for name, prior in priors.items():
            yield f"{prefix}{name} = {{ {prior.law} = {_value(prior.parameters)} }}"


def _value(value: object) -> str:
    """JSON's texts, numbers and lists are TOML's too, but for one control character."""
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(real(path.parent) / path.name, real(folder))).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()
