"""The station file: a short TOML description that opens as a new project. See docs/files.md."""

import dataclasses
import difflib
import re
import tomllib
from collections.abc import Collection
from pathlib import Path
from typing import Any, Literal

from msgspec.structs import replace

from ..common.files import read_file
from ..common.messages import InputError, Message, Problem, located
from ..common.numbers import Entry, parse_number, require_not_negative, require_number
from ..hydraulics.control import Control
from ..hydraulics.control_types import CONTROL_TYPES
from ..hydraulics.matrix import ControlMatrix
from ..hydraulics.priors import LAWS, Estimate, PriorEntry, normal_or_fixed
from ..models.formula.presets import KINDS, PRESETS
from ..models.structural import FORMS
from ..project.components import ErrorModel, GaugingSet, RatingCurve
from ..project.configuration import Configuration
from ..project.file import Opened
from ..project.formula_configuration import FormulaConfiguration, FormulaParameter
from ..project.project import Project
from ..records.uncertainty import DEFAULTS
from .reading.layout import ReadOptions
from .reading.records import read_table
from .reading.source import decode

SUFFIX = ".toml"
_KEYS = (
    *(
        "name",
        "description",
        "gaugings",
        "gauging_file",
        "default_uncertainty",
        "zero_flow_uncertainty",
        "systematic_error",
    ),
    *("matrix", "control", "max_stage", "formula", "preset", "stage_symbol", "parameter", "structural_error"),
)


def open_station_file(
    path: Path, *, with_gaugings: bool = True, options: ReadOptions | None = None
) -> Opened:
    """`options` override the file's own `[gauging_file]`. Raises InputError."""
    text = decode(read_file(path), str(path))
    with located(str(path)):
        try:
            table = tomllib.loads(text)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            raise InputError.at(
                "", Message.tr("this is not valid TOML: {detail}.", detail=str(error))
            ) from None
        _check_keys(table, _KEYS)
        project = Project.new()
        blank, (gaugings,) = project.components[0], project.of_kind(GaugingSet)
        (error_model,), (curve,) = project.of_kind(ErrorModel), project.of_kind(RatingCurve)
        is_formula = "formula" in table or "preset" in table
        _refuse(table, ("matrix", "control", "max_stage") if is_formula else ("stage_symbol", "parameter"))
        configuration = replace(
            (_formula if is_formula else _configuration)(table), id=blank.id, name=blank.name
        )
        gaugings = _uncertainties(table, gaugings)
        error_model = _error_model(_typed(table, "structural_error", dict, {}), error_model)
        curve = replace(curve, description=_typed(table, "description", str, ""))
        name, gauging_file = _typed(table, "name", str, path.stem), _typed(table, "gaugings", str, "")
        read_options = _read_options(_typed(table, "gauging_file", dict, {}), options or ReadOptions())
    notices: list[Problem] = []
    if gauging_file and with_gaugings:
        reading = read_table(path.parent / gauging_file.replace("\\", "/"), read_options)
        gaugings, notices = replace(gaugings, gaugings=reading.gaugings()), reading.warnings
        with located(f"{path}, systematic_error"):
            _check_keys(gaugings.systematic_pct, gaugings.group_names or ["group"])
    return Opened(Project(name, (configuration, gaugings, error_model, curve)), notices=tuple(notices))


def _check_keys(table: Collection[str], known: Collection[str]) -> None:
    for key in table:
        if key not in known:
            (nearest,) = difflib.get_close_matches(key.lower(), known, 1, 0)
            cause = Message.tr(
                "“{key}” is unknown here. The nearest known name is “{nearest}”.", key=key, nearest=nearest
            )
            raise InputError.at("", cause)


def _typed(table: dict[str, Any], key: str, kind: type, default: Any) -> Any:
    value = table.get(key, default)
    if not isinstance(value, kind):
        causes = {
            str: Message.tr("must be text in quotes."),
            int: Message.tr("must be a whole number."),
            list: Message.tr("must be a list."),
            dict: Message.tr("must be a table of keys."),
        }
        raise InputError.at(key, causes[kind])
    return value


def _read_options(table: dict[str, Any], given: ReadOptions) -> ReadOptions:
    with located("gauging_file"):
        _check_keys(table, [field.name for field in dataclasses.fields(ReadOptions)])
        values = {
            key: _typed(table, key, {"columns": list, "header_line": int}.get(key, str), None)
            for key in table
        }
        if "columns" in values:
            values["columns"] = tuple(values["columns"])
        return ReadOptions(**values | {key: value for key, value in vars(given).items() if value is not None})


def _configuration(table: dict[str, Any]) -> Configuration:
    tables = table.get("control")
    if not tables or not isinstance(tables, list) or not all(isinstance(item, dict) for item in tables):
        raise InputError.at("", Message.tr("describe each control under its own [[control]] line."))
    if "matrix" not in table and len(tables) > 1:
        raise InputError.at("matrix", Message.tr("it is needed when there are several controls."))
    rows = _typed(table, "matrix", list, ["1"])
    with located("matrix"):
        matrix = ControlMatrix.from_rows(
            ["".join(map(str, row)) if isinstance(row, list) else str(row) for row in rows]
        )
    if len(matrix) != len(tables):
        cause = Message.tr("it has {rows} rows for {count} controls.", rows=len(matrix), count=len(tables))
        raise InputError.at("matrix", cause)
    controls = []
    for number, item in enumerate(tables, 1):
        with located(Message.tr("control {number}", number=number)):
            controls.append(_control(item, "b" if "max_stage" in table or "b" in tables[0] else "k"))
    with located("max_stage"):
        max_stage = None if controls[0].level == "k" else _number(table.get("max_stage"))
    configuration = Configuration(matrix, tuple(controls), max_stage=max_stage)
    configuration.model()
    return configuration


def _formula(table: dict[str, Any]) -> FormulaConfiguration:
    made = FormulaConfiguration(_typed(table, "formula", str, ""), _typed(table, "stage_symbol", str, "h"))
    if "preset" in table:
        _refuse(table, ("formula", "stage_symbol"))
        with located("preset"):
            _check_keys([preset := _typed(table, "preset", str, "")], PRESETS)
        made = made.with_preset(preset)
    entries, names = _typed(table, "parameter", dict, {}), made.symbols()
    with located("parameter"):
        _check_keys(entries, names)
        for name, value in entries.items():
            kind = made.parameter(name).kind
            with located(name):
                if isinstance(value, dict) and {"kind", "prior"} & set(value):
                    _check_keys(value, ("kind", "prior"))
                    _check_keys([kind := _typed(value, "kind", str, kind)], KINDS)
                    value = value.get("prior")
                parameter = (
                    FormulaParameter(kind, direct=_prior(value))
                    if _is_law(value)
                    else FormulaParameter(kind, _estimate(value))
                )
            made = made.with_parameter(name, parameter)
        made.model()
    return made


def _uncertainties(table: dict[str, Any], gaugings: GaugingSet) -> GaugingSet:
    percents: dict[str, dict[str, Entry]] = {}
    for key in ("default_uncertainty", "systematic_error"):
        entries = _typed(table, key, dict, {})
        with located(key):
            _check_keys(entries, DEFAULTS if key == "default_uncertainty" else entries)
            percents[key] = {name: require_not_negative(_number(value)) for name, value in entries.items()}
    with located("zero_flow_uncertainty"):
        zero_flow = _number(table["zero_flow_uncertainty"]) if "zero_flow_uncertainty" in table else None
    return replace(
        gaugings,
        default_pct=percents["default_uncertainty"],
        zero_flow_half_width=zero_flow,
        systematic_pct=percents["systematic_error"],
    )


def _refuse(table: dict[str, Any], keys: Collection[str]) -> None:
    for key in keys:
        if key in table:
            raise InputError.at(
                key, Message.tr("it does not go with the rest: give controls, a formula or a preset.")
            )


def _control(table: dict[str, Any], level: Literal["k", "b"]) -> Control:
    control = Control(
        description=_typed(table, "description", str, ""), manning="manning" in table, level=level
    )
    keys: tuple[str, ...] = control.symbols
    if "type" in table:
        name = _typed(table, "type", str, "").strip().lower()
        with located("type"):
            _check_keys([name], CONTROL_TYPES)
        if "manning" in table and "strickler" in table:
            raise InputError.at("", Message.tr("give either strickler or manning, not both."))
        control = control.with_type(name)
        keys = control.quantities
    _check_keys(table, ("type", "description", *keys))
    given = [key for key in keys if key in table]
    # A law for k or c of a typed control makes it direct; a still follows from the quantities.
    direct = [key for key in given if key in control.symbols and ("type" not in table or _is_law(table[key]))]
    for key in given:
        if key not in direct:
            with located(key):
                control = control.with_estimate(key, _estimate(table[key]))
    if direct or "type" not in table:
        for symbol in control.symbols:
            if "type" in table and symbol not in direct:
                prior = PriorEntry.of(control.prior(symbol))
            else:
                with located(symbol):
                    prior = _prior(table.get(symbol))
            control = control.with_direct_prior(symbol, prior)
        control = replace(control, direct=True)
    control.priors()
    return control


def _error_model(table: dict[str, Any], model: ErrorModel) -> ErrorModel:
    with located("structural_error"):
        with located("model"):
            _check_keys([form := _typed(table, "model", str, model.form)], FORMS)
        model = model.with_form(form)
        names = [f"gamma{number}" for number in range(1, len(model.gammas) + 1)]
        _check_keys(table, ("model", *names))
        for index, name in enumerate(names):
            if name in table:
                with located(name):
                    model = model.with_gamma(index, _prior(table[name]))
        model.structural_error()
    return model


def _number(value: Any) -> float:
    is_number = isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300
    return require_number(float(value) if is_number else None if value is None else str(value))


def _is_law(value: Any) -> bool:
    return isinstance(value, dict) or (isinstance(value, str) and value.strip().lower() in LAWS)


def _estimate(value: Any) -> Estimate:
    if value is None:
        raise InputError.at("", Message.tr("a value is needed."))
    numbers = [parse_number(part) for part in re.split(r"±|\+/?-", value)] if isinstance(value, str) else []
    if len(numbers) != 2 or None in numbers:
        cause = Message.tr(
            'write a value and its 95 % half-width in quotes, like "12 ± 5", not {text}.', text=str(value)
        )
        raise InputError.at("", cause)
    return Estimate(*numbers)


def _prior(value: Any) -> PriorEntry:
    if not _is_law(value):
        return PriorEntry.of(normal_or_fixed(*_estimate(value).mean_and_sd(positive=False)))
    laws = value if isinstance(value, dict) else {value.strip().lower(): []}
    _check_keys(laws, LAWS)
    if len(laws) != 1:
        raise InputError.at("", Message.tr("name exactly one distribution."))
    ((law, numbers),) = laws.items()
    numbers = numbers if isinstance(numbers, list) else [numbers]
    if len(numbers) != len(LAWS[law][1]):
        names = ", ".join(name.template for name in LAWS[law][1])
        raise InputError.at("", Message.tr("{law} takes [{names}].", law=law, names=names))
    return PriorEntry(law, tuple(map(_number, numbers)))
