"""Asking the gaugings for controls, with the waiting, the questions and the refusals that go with it."""

from collections.abc import Callable
from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ....common.messages import tr
from ....common.progress import Progress, part_of
from ....project.component import Component
from ....project.project import Project
from ....studies.rating.component import AnyConfiguration, RatingCurve
from ....studies.rating.fitting.rating import Rating
from ....studies.rating.inputs.gauging_set import GaugingSet
from ....studies.rating.suggesting.editing import rating_of, suggestion_request, with_suggestion
from ....studies.rating.suggesting.further_control import draft_of, suggest_control
from ....studies.rating.suggesting.suggestion import suggest
from ...background import watch
from ...dialogs import choose, message, reporting
from ...document import Document


class Suggester(QObject):
    """Each suggestion is for the curve in view, and is one undoable step."""

    suggested = Signal(str)  # the id of the curve that took a suggestion
    announced = Signal(str)  # for the status bar

    def __init__(
        self,
        parent: QWidget,
        document: Document,
        in_view: Callable[[], tuple[Component | None, ...]],
        import_gaugings: Callable[[], object],
    ) -> None:
        """`in_view` gives the component being edited, and the one whose result is on show."""
        super().__init__(parent)
        self._parent, self._document = parent, document
        self._in_view, self._import_gaugings = in_view, import_gaugings

    def all_controls(self) -> None:
        """From the gaugings alone. It asks for a file of them if the project has none."""
        self._document.finishing.emit()
        edited = self._in_view()
        if not _filled_sets(self._document.project):
            self._import_gaugings()
        project = self._document.project
        if not _filled_sets(project):
            return
        curve = self._editable(_curve_for(project, edited) or _new_curve(project, edited[0]))
        if curve is None:
            return
        if not curve.gaugings_in(project):
            curve = replace(curve, gaugings=_filled_sets(project)[-1].id)
        with reporting(self._parent, tr("No curve could be suggested. The gaugings are kept.")):
            project, rating = watch(
                partial(_suggested, project.with_component(curve), curve),
                tr("Looking for the controls that suit your gaugings…"),
            )
            self._take(project, rating, curve.id, tr("suggest controls"))
            if curve.configuration and not project.children(RatingCurve, curve.configuration):
                self.announced.emit(tr("The earlier configuration is kept beside the suggested one."))

    def one_control(self) -> None:
        """Says where one seems to be missing, and offers to add it."""
        self._document.finishing.emit()
        project = self._document.project
        shown = _curve_for(project, self._in_view())
        if shown is None:
            message(
                self._parent, tr("No rating curve uses this. Add one from the Components menu."), warn=False
            )
            return
        curve = self._editable(shown)
        if curve is None:
            return
        known = self._document.curve(curve.id)
        with reporting(self._parent, tr("A control can be suggested once the curve can be computed.")):
            advice = watch(
                partial(suggest_control, project, curve, known.rating if known else None),
                tr("Looking for a missing control…"),
            )
            lines = list(map(str, advice.details))
            if curve is not shown:
                lines.append(
                    tr("“{name}” is approved, so this is about “{draft}”.", name=shown.name, draft=curve.name)
                )
            if advice.project is None or advice.rating is None:
                message(self._parent, str(advice.verdict), lines, warn=False)
                return
            lines.append(tr("Its priors come from the gaugings. Check that the site has such a change."))
            if choose(self._parent, str(advice.verdict), " ".join(lines), tr("Add the control"), warn=False):
                self._take(advice.project, advice.rating, curve.id, tr("add suggested control"))

    def _editable(self, curve: RatingCurve) -> RatingCurve | None:
        draft = draft_of(self._document.project, curve)
        if draft is None:
            text = tr(
                "“{name}” is approved, and has no draft. Duplicate it, and work on the copy.", name=curve.name
            )
            message(self._parent, text, warn=False)
        return draft

    def _take(self, project: Project, rating: Rating, curve_id: str, label: str) -> None:
        self._document.graph.outcomes.keep(rating)  # so that the curve comes with the edit
        self._document.edit(project, label, about=curve_id)
        self._document.store(rating)
        self.suggested.emit(curve_id)


def _suggested(project: Project, curve: RatingCurve, progress: Progress) -> tuple[Project, Rating]:
    suggestion = suggest(suggestion_request(project, curve), part_of(progress, 0, 0.95))
    project = with_suggestion(project, curve, suggestion)
    return project, rating_of(project, curve.id, suggestion)


def _filled_sets(project: Project) -> list[GaugingSet]:
    return [each for each in project.of_kind(GaugingSet) if each.gaugings]


def _curve_for(project: Project, in_view: tuple[Component | None, ...]) -> RatingCurve | None:
    """The curve on show, or else one that uses what is edited, or that it is made from."""
    edited, shown = in_view
    for each in (edited, shown):
        if isinstance(each, RatingCurve):
            return each
    if edited is None:
        return None
    related = (*project.children(RatingCurve, edited.id), *project.ancestors(RatingCurve, edited))
    return next(iter(related), None)


def _new_curve(project: Project, edited: Component | None) -> RatingCurve:
    curve = project.blank(RatingCurve)
    if isinstance(edited, AnyConfiguration):
        return replace(curve, configuration=edited.id)
    return replace(curve, gaugings=edited.id) if isinstance(edited, GaugingSet) else curve
