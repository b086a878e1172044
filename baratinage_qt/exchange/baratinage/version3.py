"""Reading a .bam project."""

import json
import re
from pathlib import Path
from typing import Any, Literal

import numpy as np
from msgspec.structs import replace

from ...common.arrays import Array
from ...common.files import open_archive
from ...common.messages import Message
from ...hydraulics.control import Control
from ...hydraulics.matrix import ControlMatrix
from ...hydraulics.priors import PriorEntry
from ...models.formula.presets import ParameterKind
from ...project.component import Component
from ...project.opened import Opened
from ...records.gaugings import Gauging
from ...records.times import clock_moment
from ...studies.comparison.component import Comparison
from ...studies.rating.component import RatingCurve, StoredCurve
from ...studies.rating.fitting.table_stages import TableSettings
from ...studies.rating.inputs.configuration import Configuration
from ...studies.rating.inputs.error_model import ErrorModel
from ...studies.rating.inputs.formula_configuration import FormulaConfiguration, FormulaParameter
from ...studies.rating.inputs.gauging_set import GaugingSet
from ...studies.series.component import CurveSpan, DischargeSeries
from ...studies.stages.component import StageSeries
from .importing import (
    Carrying,
    coefficient_differs,
    entry,
    estimate,
    numbers,
    prior_entry,
    stage_record,
    stored_curve,
    table_settings,
)
from .vocabulary import KINDS_BY_NAME, MEASURED, TYPES

Json = Any
_PRESET_DEFECTS = {
    "param_weir": Message.tr(
        "BaRatinAGE 3.3.0 left √(2g) out of this formula. It is kept as saved: compare it with our ready-made one."
    ),
    "rect_weir_orifice": Message.tr(
        "BaRatinAGE suggests an exponent of 2.5 here, where a rectangular weir has 1.5. Check its prior."
    ),
    "circular_weir": Message.tr(
        "BaRatinAGE's formula compares h, not h − b, with the diameter, and divides by zero at no depth. "
        "It is kept as saved: our ready-made one is right."
    ),
}


def open_bam(path: Path) -> Opened:
    """Raises InputError."""
    project = Carrying(path)
    with project.whole():
        items = json.loads(project.text("main_config.json"))["bamItems"]
        items = [
            (str(item["id"]), str(item["name"]), str(item.get("description", "")), item) for item in items
        ]
    for key, name, description, item in items:
        with project.part(name):
            if (made := _Item(project, name, item["config"]).component(item["type"])) is None:
                project.note(
                    name,
                    Message.tr(
                        "it was not carried over, being of a kind that is not read: {kind}.",
                        kind=str(item["type"]),
                    ),
                )
            else:
                project.components.append(replace(made, id=_id(key), name=name, description=description))
    if any(re.search(r'"(plotEditor|episList)"', json.dumps(item)) for *_, item in items):
        project.note("", Message.tr("The styles of plots were not carried over."))
    return project.opened()


def _id(key: str) -> str:
    return key.replace("/", "-")


def _prior(prior: Json) -> PriorEntry:
    if not prior or "distributionBamName" not in prior:
        return PriorEntry()
    return prior_entry(
        prior["distributionBamName"], prior.get("distributionParameters") or (), prior.get("initialGuess")
    )


def _priors(priors: Json) -> list[PriorEntry]:
    return [_prior(prior) for prior in (priors["parameters"] if isinstance(priors, dict) else priors)]


class _Item:
    def __init__(self, project: Carrying, name: str, config: Json) -> None:
        self._project, self._name, self._config = project, name, config

    def component(self, kind: str) -> Component | None:
        match self._config.get("_bamItemType", kind).upper():
            case "HYDRAULIC_CONFIG":
                return self._configuration("k")
            case "HYDRAULIC_CONFIG_BAC":
                return self._configuration("b")
            case "HYDRAULIC_CONFIG_QFH":
                return self._formula()
            case "GAUGINGS":
                return self._gaugings()
            case "STRUCTURAL_ERROR":
                panels = self._config.get("strucErrModelPanels")
                model = ErrorModel(gammas=tuple(_priors(panels[0]))) if panels else ErrorModel()
                return model.with_our_defaults()
            case "RATING_CURVE":
                return self._curve()
            case "LIMNIGRAPH":
                return self._stages()
            case "HYDROGRAPH":
                return DischargeSeries(self._link("limnigraph"), (CurveSpan(self._link("ratingCurve")),))
            case "COMPARING_RATING_CURVES":
                return Comparison(tuple(dict.fromkeys(filter(None, map(self._link, ("rcOne", "rcTwo"))))))
        return None

    def _note(self, text: Message) -> None:
        self._project.note(self._name, text)

    def _link(self, name: str) -> str | None:
        key = (self._config.get(name) or {}).get("bamItemId")
        return None if key is None else _id(str(key))

    def _table(self) -> TableSettings:
        grid = self._config.get("priorRatingCurve", self._config).get("stageGridConfig") or {}
        return table_settings(*map(grid.get, ("min", "max", "step")))

    def _configuration(self, level: Literal["k", "b"]) -> Configuration:
        if "controlMatrix" not in self._config:
            return Configuration(controls=(Control(level=level),))
        # There, 0 marks the controls that are active.
        rows = (
            self._config["controlMatrix"]["controlMatrixString"]
            .translate(str.maketrans("01", "10"))
            .split(";")
        )
        matrix = ControlMatrix.from_rows([row.strip() for row in rows if row.strip()])
        saved = self._config["hydraulicControls"]["controls"][: len(matrix)]
        controls = tuple(self._control(number, each, level) for number, each in enumerate(saved, 1))
        return Configuration(matrix, controls, self._table(), max_stage=entry(self._config.get("hmax")))

    def _control(self, number: int, saved: Json, level: Literal["k", "b"]) -> Control:
        control = Control(description=str(saved.get("description", "")), level=level)
        if (index := saved.get("controlTypeIndex", -1)) >= 0:
            options, name = saved["allControlOptions"][index], TYPES[level][index]
            manning = isinstance(options, dict) and bool(options.get("use_manning"))
            measured = zip(
                (level, *MEASURED[name], "c", "manning"), map(estimate, _priors(options)), strict=False
            )
            control = replace(control, type=name, manning=manning, estimates=dict(measured))
        direct = dict(zip(control.symbols, _priors(saved["kacControl"]), strict=True))
        control = replace(control, direct=bool(saved["isKACmode"]), direct_priors=direct)
        if text := coefficient_differs(control):
            self._note(Message.tr("control {number}: {text}", number=number, text=text))
        return control

    def _formula(self) -> FormulaConfiguration:
        if not (saved := self._config.get("modelDefinitionAndPriors")):
            return FormulaConfiguration()
        preset = saved.get("presetId", "custom_qfh")
        listed = {
            each.get("presetId"): each["eqConfigsAndPriors"] for each in saved.get("eqConfigsAndPriors", ())
        }
        equation = listed.get(preset) or saved["selectedEqConfigAndPriors"]
        if preset in _PRESET_DEFECTS:
            self._note(_PRESET_DEFECTS[preset])
        parameters = {}
        for each in equation.get("priors", ()):
            name, prior = str(each["key"]), _prior(each.get("priorParDist"))
            kind: ParameterKind = KINDS_BY_NAME.get(
                (each.get("priorParDist") or {}).get("knownParameterTypeId", ""), "number"
            )
            is_plain = prior.law == "normal" and (
                kind in ("number", "stage") or not str(prior.parameters[0]).startswith("-")
            )
            parameters[name] = (
                FormulaParameter(kind, estimate(prior)) if is_plain else FormulaParameter(kind, direct=prior)
            )
            if (kind, prior.law) == ("angle", "lognormal"):
                self._note(
                    Message.tr(
                        "BaRatinAGE misconverts a log-normal angle to radians, so our {name} differs.",
                        name=name,
                    )
                )
        symbol = str(equation.get("stageVarName") or "h")
        return FormulaConfiguration(
            str(equation.get("equation", "")), symbol, parameters=parameters, table=self._table()
        )

    def _dataset(self, key: str) -> dict[str, Array]:
        if not (saved := self._config.get(key)):
            return {}
        names = (
            f"{name}_{saved['hashString']}.txt"
            for name in (re.sub("[^A-Za-z0-9]", "_", saved["name"]), saved["name"])
        )
        member = next((name for name in names if name in self._project.members), saved["name"])
        header, *lines = self._project.text(member).split("\n")
        titles = header.strip().rstrip(";").split(";")
        return dict(zip(titles, numbers(lines).reshape(-1, len(titles)).T, strict=True))

    def _gaugings(self) -> GaugingSet:
        if not (columns := self._dataset("gaugingDataset")):
            return GaugingSet()
        blank = np.full(len(columns["stage"]), np.nan)
        u_stage = columns.get("stageAbsoluteUncertainty", columns.get("stagePercentUncertainty", blank))
        if np.nan_to_num(u_stage).any():
            self._note(
                Message.tr(
                    "BaRatinAGE ignores the uncertainty of the gaugings' stages. We use it, so the curve may differ."
                )
            )
            if "stagePercentUncertainty" in columns:
                self._note(
                    Message.tr(
                        "That uncertainty was read in metres, but version 3.2.0 saved a percentage there. Check it."
                    )
                )
        values = (
            columns["stage"],
            columns["discharge"],
            columns["dischargePercentUncertainty"],
            columns["active"],
            columns.get("dateTime", blank),
            u_stage,
        )
        gaugings = (
            Gauging(
                entry(h),
                entry(q),
                entry(percent),
                active == 1,
                "" if entry(time) is None else clock_moment(time).isoformat(),
                entry(u) or None,
            )
            for h, q, percent, active, time, u in np.array(values).T.tolist()
        )
        return GaugingSet(tuple(gaugings))

    def _stages(self) -> StageSeries:
        if not (saved := self._dataset("limniDataset")):
            return StageSeries()
        roles = (
            ("nonSysErrStd", "u_stage_random", 2),
            ("sysErrStd", "u_stage_systematic", 2),
            ("sysErrInd", "systematic_index", 1),
        )
        columns = {ours: factor * saved[theirs] for theirs, ours, factor in roles if theirs in saved}
        record, notes = stage_record(saved["dateTime"], saved["stage"], columns)
        if any(np.nan_to_num(values).any() for role, values in columns.items() if role != "systematic_index"):
            text = Message.tr(
                "Its errors are those that BaRatinAGE used. Versions 3.2.0 to 3.3.0, and imports from version 2, made "
                "them twice too large, and the file does not tell. Check them against your own record."
            )
            notes += (text,)
        for text in notes:
            self._note(text)
        return StageSeries(record, notes)

    def _curve(self) -> RatingCurve:
        stored = None
        if "bamRunId" in self._config:
            with self._project.part(self._name, Message.tr("its stored curve")):
                stored = self._stored(f"{self._config['bamRunId']}.zip")
        configuration, gaugings, error_model = map(self._link, ("hydrauConfig", "gaugings", "structError"))
        return RatingCurve(
            configuration, gaugings, error_model, table=self._table(), stored=stored, covers_record=True
        )

    def _stored(self, member: str) -> StoredCurve:
        run = open_archive(self._project.archive.read(member))

        def table(name: str, header: int = 0) -> Array:
            return numbers(self._project.text(name, run).split("\n")[header:], None)

        band = table("output_uTotal_Q.env", 1)
        return stored_curve(
            table("stage_grid").ravel(), table("output_maxpost_Q.spag").ravel(), band[:, 1], band[:, 2]
        )
