"""A comparison's curves, brought onto the same stages."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from msgspec.structs import replace

from ...common.messages import InputError, Message, located, tr
from ...output.finding import Finding
from ...project.project import Project
from ...project.result import Checked
from ..rating.component import Comparison, Rateable, RatingCurve
from ..rating.fitting.quality import Quality, quality
from ..rating.fitting.rating import Rating, Request
from ..rating.fitting.table_stages import TableSettings
from .ranking import Score, ranking


def curve_title(project: Project, component: Rateable) -> str:
    name = project.labels[component.id]
    return name if isinstance(component, RatingCurve) else tr("Prior curve of {name}", name=name)


def comparison_requests(
    project: Project, comparison: Comparison, known: Mapping[str, Rating | None]
) -> list[Request]:
    """Its curves' requests, on one table that spans all of theirs. Empty until they are computed.

    `known` has the id of each curve that has or will have a rating. Raises InputError.
    """
    with located(Message.tr("table"), comparison.id, "table"):
        lowest, highest, step = comparison.table.numbers()
    members = [component for key in comparison.curves if isinstance(component := project.get(key), Rateable)]
    with located(comparison.name, comparison.id, "curves"):
        if not members:
            raise InputError.at("", Message.tr("tick the curves to compare."))
        for member in members:
            if member.id not in known:
                raise InputError.at("", Message.tr("“{name}” needs input first.", name=member.name))
    ratings = [rating for member in members if (rating := known[member.id])]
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


@dataclass(frozen=True)
class ComparedCurves(Checked):
    """The first rating is the reference."""

    station: str
    component: Comparison
    names: tuple[str, ...]
    ratings: tuple[Rating, ...]

    @classmethod
    def of(cls, project: Project, comparison: Comparison, ratings: tuple[Rating, ...]) -> ComparedCurves:
        members = [member for key in comparison.curves if isinstance(member := project.get(key), Rateable)]
        return cls(
            project.station,
            comparison,
            tuple(
                curve_title(project, m) + f" ({r.setting})" * bool(r.title)
                for m, r in zip(members, ratings, strict=True)
            ),
            ratings,
        )

    @cached_property
    def ranking(self) -> tuple[list[Score], int]:
        return ranking(self.ratings)

    @cached_property
    def qualities(self) -> list[Quality | None]:
        return [quality(rating) for rating in self.ratings]

    def is_unfit(self, index: int) -> bool:
        found = self.qualities[index]
        return found is not None and not found.is_fit_to_use

    def check(self) -> list[Finding]:
        found = [
            Finding(
                "convergence",
                "warning",
                Message.tr("“{name}” has not converged.", name=name),
                Message.tr("Mend it first."),
            )
            for name, rating in zip(self.names, self.ratings, strict=True)
            if not rating.fit.converged
        ]
        if len(self.names) < len(self.component.curves):
            text = Message.tr(
                "A curve that it compared was deleted; differences are from “{name}”.", name=self.names[0]
            )
            found.append(
                Finding("deleted", "warning", text, Message.tr("Undo that, or tick the curves again."))
            )
        scores, count = self.ranking
        if not scores:
            advice = Message.tr("Ranking needs two fitted curves with three gaugings or more in common.")
            return [*found, Finding("ranking", "note", Message.tr("These curves are not ranked."), advice)]
        best, rivals = (
            self.names[scores[0].index],
            [score for score in scores[1:] if not score.is_clearly_behind],
        )
        if self.is_unfit(scores[0].index):
            text = Message.tr("“{best}” scores best, but is not fit to use.", best=best)
            advice = Message.tr(
                "See its checks. A wide band can win by excusing a few gaugings that the other curves miss."
            )
            return [*found, Finding("ranking", "warning", text, advice)]
        rivals = [score for score in rivals if not self.is_unfit(score.index)]
        if rivals:
            text = Message.tr(
                "“{best}” and “{next}” predict the {count} gaugings about equally well.",
                best=best,
                next=self.names[rivals[0].index],
                count=count,
            )
            advice = Message.tr(
                "Choose by the hydraulics of the site, above all where they are extrapolated."
            )
        elif not all(score.is_clearly_behind for score in scores[1:]):
            text = Message.tr(
                "“{best}” scores best, and those that come near it are not fit to use.", best=best
            )
            advice = Message.tr("See their checks.")
        else:
            text = Message.tr("“{best}” predicts the {count} gaugings clearly best.", best=best, count=count)
            advice = Message.tr(
                "That says nothing of the extrapolated range: check it against the hydraulics."
            )
        return [*found, Finding("ranking", "note" if rivals else "good", text, advice)]

    @property
    def verdict(self) -> str:
        return " ".join(str(finding.text) for finding in self.findings)
