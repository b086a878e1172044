"""Reading a .bar.zip project. Its items stand in numbered folders, and name each other."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
from msgspec.structs import replace

from ...common.arrays import Array
from ...common.messages import Message
from ...hydraulics.control import Control
from ...hydraulics.matrix import ControlMatrix
from ...hydraulics.priors import PriorEntry
from ...models.structural import ErrorForm
from ...project.component import Component
from ...project.opened import Opened
from ...records.gaugings import Gauging
from ...records.times import clock_seconds
from ...studies.rating.component import RatingCurve
from ...studies.rating.fitting.table_stages import TableSettings
from ...studies.rating.inputs.configuration import Configuration
from ...studies.rating.inputs.error_model import ErrorModel
from ...studies.rating.inputs.gauging_set import GaugingSet
from ...studies.series.component import CurveSpan, DischargeSeries
from ...studies.stages.component import StageSeries
from .importing import (
    Carrying,
    entry,
    estimate,
    numbers,
    prior_entry,
    stage_record,
    stored_curve,
    table_settings,
)
from .vocabulary import MEASURED, TYPES

_FORMS: dict[str, ErrorForm] = {
    "Remnant_Linear": "linear",
    "Remnant_Proportional": "proportional",
    "Remnant_Constant": "constant",
}


def open_bar(path: Path) -> Opened:
    """Raises InputError."""
    project = Carrying(path)
    with project.whole():
        project.text("properties.txt")
    kinds: dict[str, Callable[[_Item], Component]] = {
        "HydraulicConfiguration": _Item.configuration,
        "GaugingSet": _Item.gaugings,
        "Limnigraph": _Item.stages,
        "RatingCurve": _Item.curve,
        "Hydrograph": _Item.flows,
    }
    for kind, read in kinds.items():
        found = (
            re.fullmatch(rf"{kind}/(\d{{1,6}})/Properties\.txt", member, re.ASCII)
            for member in project.members
        )
        for number in sorted(int(match[1]) for match in found if match):
            with project.part(f"{kind} {number + 1}"):
                item = _Item(project, f"{kind}/{number}/")
                made = replace(read(item), name=item.name, description=item.properties[1])
                project.components.append(made)
    return project.opened()


def _moment(fields: list[float]) -> datetime | None:
    """From year to second. The year 1 means no date."""
    with suppress(ValueError, OverflowError):
        year, month, day, hour, minute, second = fields
        if year > 1:
            return datetime(int(year), int(month), int(day)) + timedelta(
                hours=hour, minutes=minute, seconds=round(second)
            )
    return None


class _Item:
    def __init__(self, project: Carrying, folder: str) -> None:
        self._project, self._folder = project, folder
        self.properties = self._lines("Properties.txt")
        self.name = self.properties[0]

    def _lines(self, name: str) -> list[str]:
        return self._project.text(self._folder + name).split("\n")

    def _has(self, name: str) -> bool:
        return self._folder + name in self._project.members

    def _numbers(self, name: str, columns: int) -> Array:
        table = numbers(self._lines(name) if self._has(name) else [])
        return table[:, :columns].reshape(len(table), columns)

    def _table(self, name: str, first: int) -> TableSettings:
        return table_settings(*self._lines(name)[first : first + 3]) if self._has(name) else TableSettings()

    def _named(self, kind: type[Component], name: str) -> str | None:
        return next((c.id for c in self._project.components if isinstance(c, kind) and c.name == name), None)

    def configuration(self) -> Configuration:
        rows = numbers(self._lines("BonnifaitMatrix.txt")).tolist()
        matrix = ControlMatrix.from_rows(["".join("1" if cell == 1 else "0" for cell in row) for row in rows])
        return Configuration(
            matrix, tuple(map(self._control, range(len(matrix)))), self._table("PriorOptions.txt", 1)
        )

    def _control(self, index: int) -> Control:
        lines = [line.strip() for line in self._lines(f"{index}_Control.txt")]

        def blocks(first: int, count: int) -> list[PriorEntry]:
            return [
                prior_entry(lines[at + 2], lines[at + 3].split(","), lines[at + 1])
                for at in range(first, first + 4 * count, 4)
            ]

        control = Control(
            description=lines[0], direct=True, direct_priors=dict(zip("kac", blocks(2, 3), strict=True))
        )
        kind, count = entry(lines[1]), int(entry(lines[14]) or 0)
        if kind is None or not 0 <= kind < len(TYPES["k"]) or not count:
            return control
        name = TYPES["k"][int(kind)]
        measured = dict(zip((*MEASURED[name], "c", "k"), map(estimate, blocks(15, count)), strict=True))
        physical = replace(control, type=name, estimates=measured, direct=False)
        # Version 2 fits with k, a and c as they stand, which its user may have typed over what was measured.
        with suppress(ValueError):
            same = (
                np.allclose(a.parameters, b.parameters, rtol=0.01, atol=0)
                for a, b in zip(physical.priors(), control.priors(), strict=True)
            )
            if all(same):
                return physical
        text = Message.tr(
            "control {number}: its k, a and c are not those of its measurements, and were kept.",
            number=index + 1,
        )
        self._project.note(self.name, text)
        return replace(physical, direct=True)

    def gaugings(self) -> GaugingSet:
        gaugings = []
        for *date, stage, u_stage, discharge, percent, active in self._numbers("Gaugings.txt", 11).tolist():
            moment = _moment(date)
            time = moment.isoformat() if moment else ""
            gaugings.append(
                Gauging(
                    entry(stage), entry(discharge), entry(percent), active == 1, time, entry(u_stage) or None
                )
            )
        return GaugingSet(tuple(gaugings))

    def stages(self) -> StageSeries:
        table = self._numbers("Limnigraph.txt", 11)
        moments = map(_moment, table[:, :6].tolist())
        time = np.array([clock_seconds(moment, None) if moment else np.nan for moment in moments])
        errors = zip(
            ("u_stage_random", "systematic_index", "u_stage_systematic"), table[:, 7:10].T, strict=True
        )
        columns = {role: values for role, values in errors if not np.isnan(values).all()}
        record, notes = stage_record(time, table[:, 6], columns, table[:, 10])
        for text in notes:
            self._project.note(self.name, text)
        if np.nan_to_num(table[:, [7, 9]]).any():
            text = Message.tr(
                "its errors are read as version 2 meant them. BaRatinAGE 3 doubles them, and gives wider stage bands."
            )
            self._project.note(self.name, text)
        return StageSeries(record, notes)

    def curve(self) -> RatingCurve:
        configuration, gaugings, form = self.properties[2:5]
        if self._named(ErrorModel, form) is None:
            self._project.components.append(ErrorModel(name=form).with_form(_FORMS[form]))
            self._project.note(
                form,
                Message.tr(
                    "version 2 does not save the priors of the structural error: it has our defaults."
                ),
            )
        stored = None
        if self._has("EnvelopTotal.txt"):
            with self._project.part(self.name, Message.tr("its stored curve")):
                stored = stored_curve(*self._numbers("EnvelopTotal.txt", 5).T[[0, 1, 3, 4]])
        parents = (
            self._named(Configuration, configuration),
            self._named(GaugingSet, gaugings),
            self._named(ErrorModel, form),
        )
        if gaugings and parents[1] is None:
            # A curve with no gaugings would pass for a prior curve; this id makes it ask for them.
            parents = (parents[0], "lost", parents[2])
        return RatingCurve(
            *parents, table=self._table("PosteriorOptions.txt", 0), stored=stored, covers_record=True
        )

    def flows(self) -> DischargeSeries:
        stages, curve = self.properties[3:5]
        return DischargeSeries(
            self._named(StageSeries, stages), (CurveSpan(self._named(RatingCurve, curve)),)
        )
