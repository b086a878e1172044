"""From a comparison to the requests that bring its curves onto the same stages."""

from __future__ import annotations

from collections.abc import Mapping

from msgspec.structs import replace

from ...common.messages import InputError, Message, located
from ...project.project import Project
from ..rating.fitting.rating import Rating, RatingRequest
from ..rating.fitting.table_stages import TableSettings
from .component import Comparison


def comparison_requests(
    project: Project, comparison: Comparison, known: Mapping[str, Rating | None]
) -> list[RatingRequest]:
    """Its curves' requests, on one table that spans all of theirs. Empty until they are computed.

    `known` has the id of each curve that has or will have a rating. Raises InputError.
    """
    with located(Message.tr("table"), comparison.id, "table"):
        lowest, highest, step = comparison.table.numbers()
    members = comparison.members(project)
    with located(comparison.name, comparison.id, "curves"):
        if not members:
            raise InputError.at("", Message.tr("tick the curves to compare."))
        for member in members:
            if member.id not in known:
                raise InputError.at("", Message.tr("“{name}” needs input first.", name=member.name))
    ratings = [rating for rating in (known[member.id] for member in members) if rating]
    if len(ratings) < len(members):
        return []
    # Prior curves reach far and wide; where there are gaugings, those set the range.
    spanning = [rating for rating in ratings if not rating.fit.is_prior] or ratings
    table = TableSettings(
        min(float(rating.table.stage[0]) for rating in spanning) if lowest is None else lowest,
        max(float(rating.table.stage[-1]) for rating in spanning) if highest is None else highest,
        step or max(rating.step for rating in spanning),
        comparison.table.cut_at_zero,
    )
    with located(Message.tr("table"), comparison.id, "table"):
        table.numbers()
    shared = {name: getattr(table, name) for name in ("lowest", "highest", "step", "cut_at_zero")}
    return [replace(each.request, table=replace(each.request.table, **shared)) for each in ratings]
