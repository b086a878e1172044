"""From the text of a station file to a project."""

import dataclasses
import re
import tomllib
from pathlib import Path

from msgspec.structs import replace

from ..common.files import peek, read_file
from ..common.guard import current_guard
from ..common.messages import InputError, Message, Problem, located, tr
from ..common.numbers import Entry, require_not_negative
from ..common.units import DISCHARGE_UNITS, STAGE_UNITS, Units
from ..models.structural import FORMS
from ..project.component import new_id
from ..project.file import Opened
from ..project.project import DEFAULT_NAMES, Project
from ..reading.decoding import decode
from ..reading.options import ReadOptions
from ..reading.records import read_gaugings, read_record
from ..reading.toml_values import Toml, check_keys, number, numbers_of, prior_of, typed
from ..records.uncertainty import DEFAULTS
from ..studies.floods import station_file as studies
from ..studies.rating.component import AnyComponent, ErrorModel, GaugingSet, RatingCurve
from ..studies.rating.inputs.special_configurations import HysteresisConfiguration, SpecialConfiguration
from ..studies.rating.station_file import hydraulics
from ..studies.series.component import DischargeSeries, StageSeries
from ..studies.stages import station_file as series

_KEYS = (
    "name",
    "description",
    "units",
    "gaugings",
    "gauging_file",
    "default_uncertainty",
    "zero_flow_uncertainty",
    "systematic_error",
    "structural_error",
)
_FILE_KEYS = ("gaugings", "stages", "auxiliary_stages")
_QUOTED = re.compile(r"\"([^\"\n]*)\"|'([^'\n]*)'")
_MAX_BYTES = 5_000_000


def open_station_file(
    path: Path, *, with_gaugings: bool = True, with_stages: bool = True, options: ReadOptions | None = None
) -> Opened:
    """`options` override the file's own `[gauging_file]`. Raises InputError."""
    text = decode(read_file(path, _MAX_BYTES), str(path))
    with located(str(path)):
        try:
            table = tomllib.loads(text)
        except (ValueError, RecursionError) as error:
            raise InputError.at(
                "", Message.tr("this is not valid TOML: {detail}.", detail=str(error))
            ) from None
        check_keys(table, (*_KEYS, *hydraulics.KEYS, *series.KEYS, *studies.KEYS))
        project = Project.new()
        blank, (gaugings,) = project.components[0], project.of_kind(GaugingSet)
        (error_model,), (curve,) = project.of_kind(ErrorModel), project.of_kind(RatingCurve)
        configuration = hydraulics.configuration_of(table)
        name = (
            str(DEFAULT_NAMES[type(configuration)])
            if isinstance(configuration, SpecialConfiguration)
            else blank.name
        )
        configuration = replace(configuration, id=blank.id, name=name)
        gaugings = _uncertainties(table, gaugings)
        error_model = _error_model(typed(table, "structural_error", dict, {}), error_model)
        curve = replace(curve, description=typed(table, "description", str, ""))
        stages, flows = series.series_of(
            table, curve.id, project.blank(StageSeries).name, project.blank(DischargeSeries).name
        )
        has_series = bool(set(table) & set(series.KEYS)) or isinstance(configuration, HysteresisConfiguration)
        if isinstance(configuration, HysteresisConfiguration):
            configuration, with_stages = replace(configuration, stage_series=stages.id), True
        further = studies.studies_of(
            table, curve.id, stages.id if has_series else None, flows.id if has_series else None
        )
        auxiliary_files = _paths(table, "auxiliary_stages", path)
        project = Project(typed(table, "name", str, path.stem), units=_units(typed(table, "units", dict, {})))
        gauging_files, stage_files = _paths(table, "gaugings", path), _paths(table, "stages", path)
        gauging_options = _read_options(table, "gauging_file", options or ReadOptions())
        stage_options = _read_options(table, "stage_file", ReadOptions())
    for named in (*gauging_files, *stage_files, *auxiliary_files):
        current_guard().add_input(named)  # even those that others stand in for this time
    notices: list[Problem] = []
    if gauging_files and with_gaugings:
        rows, notices = read_gaugings(gauging_files, gauging_options)
        gaugings = replace(gaugings, gaugings=rows)
        with located(f"{path}, systematic_error"):
            check_keys(gaugings.systematic_pct, gaugings.group_names or ["group"])
    if stage_files and with_stages:
        record, warnings = read_record(stage_files, stage_options)
        stages, notices = (
            replace(stages, record=record, notes=tuple(warning.cause for warning in warnings)),
            notices + warnings,
        )
    components: list[AnyComponent] = [configuration, gaugings, error_model, curve]
    if auxiliary_files:
        record, warnings = read_record(auxiliary_files, stage_options)
        components.append(
            other := replace(
                stages, record=record, edits=(), notes=(), id=new_id(), name=tr("Auxiliary stages")
            )
        )
        flows, notices = replace(flows, auxiliary_series=other.id), notices + warnings
    components[4:4] = (stages, flows) if has_series else ()
    return Opened(replace(project, components=(*components, *further)), notices=tuple(notices))


def files_named_by(path: Path) -> list[Path]:
    """The tables of a station file. If it has faults, any quoted text may be one. Raises nothing."""
    text = ""
    try:
        text = decode(peek(path, _MAX_BYTES), str(path))
        table = tomllib.loads(text)
        return [named for key in _FILE_KEYS for named in _paths(table, key, path)]
    except (ValueError, RecursionError):
        quoted = [double or single for double, single in _QUOTED.findall(text)]
        return _paths({"names": quoted}, "names", path)


def _paths(table: Toml, key: str, station: Path) -> list[Path]:
    """One name, or a list of them."""
    names = table[key] if isinstance(table.get(key), list) else [table.get(key, "")]
    return [
        station.parent / name.replace("\\", "/")
        for each in names
        if (name := typed({key: each}, key, str, ""))
    ]


def _units(table: Toml) -> Units:
    with located("units"):
        check_keys(table, ("stage", "discharge"))
        check_keys([stage := typed(table, "stage", str, "m")], STAGE_UNITS)
        check_keys([discharge := typed(table, "discharge", str, "m3/s")], DISCHARGE_UNITS)
    return Units(stage, discharge)


def _read_options(station: Toml, name: str, given: ReadOptions) -> ReadOptions:
    table = typed(station, name, dict, {})
    with located(name):
        check_keys(table, [field.name for field in dataclasses.fields(ReadOptions)])
        values = {
            key: typed(table, key, {"columns": list, "header_line": int}.get(key, str), None) for key in table
        }
        if "columns" in values:
            values["columns"] = tuple(values["columns"])
        return ReadOptions(**values | {key: value for key, value in vars(given).items() if value is not None})


def _uncertainties(table: Toml, gaugings: GaugingSet) -> GaugingSet:
    percents: dict[str, dict[str, Entry]] = {}
    for key in ("default_uncertainty", "systematic_error"):
        entries = typed(table, key, dict, {})
        with located(key):
            check_keys(entries, DEFAULTS if key == "default_uncertainty" else entries)
            percents[key] = {name: require_not_negative(number(value)) for name, value in entries.items()}
    zero_flow = numbers_of(table, "zero_flow_uncertainty").get("zero_flow_uncertainty")
    return replace(
        gaugings,
        default_pct=percents["default_uncertainty"],
        zero_flow_half_width=zero_flow,
        systematic_pct=percents["systematic_error"],
    )


def _error_model(table: Toml, model: ErrorModel) -> ErrorModel:
    with located("structural_error"):
        with located("model"):
            check_keys([form := typed(table, "model", str, model.form)], FORMS)
        model = model.with_form(form)
        names = [f"gamma{count}" for count in range(1, len(model.gammas) + 1)]
        check_keys(table, ("model", *names))
        for index, name in enumerate(names):
            if name in table:
                with located(name):
                    model = model.with_gamma(index, prior_of(table[name]))
        model.structural_error()
    return model
