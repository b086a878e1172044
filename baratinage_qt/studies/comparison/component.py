"""A comparison of curves, as it is typed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Self

from msgspec.structs import replace

from ...common.messages import Message
from ...project.component import Component, ids_of
from ...project.project import Project
from ..rating.component import CurveOrConfiguration, RatingCurve
from ..rating.fitting.table_stages import TableSettings


class Comparison(Component, frozen=True, tag="comparison"):
    """`curves` are the ids of rating curves or configurations. Differences are taken from the first."""

    curves: tuple[str, ...] = ()
    table: TableSettings = TableSettings()

    TITLE = Message.tr("Comparison")

    def linked(self, others: Sequence[Component]) -> Self:
        return replace(self, curves=tuple(ids_of(RatingCurve, others)))

    def with_bounds_cut(self) -> Self:
        return replace(self, table=replace(self.table, cut_at_zero=True))

    def members(self, project: Project) -> list[CurveOrConfiguration]:
        """Those that the project still has."""
        return [each for each in map(project.get, self.curves) if isinstance(each, CurveOrConfiguration)]
