"""The result that stays beside whatever is edited: a plot, and tabs under it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QSplitter, QStackedWidget, QWidget

from ..common.messages import tr
from ..project.graph import Shown
from ..studies.comparison.result import curve_title
from ..studies.exercise.component import Exercise
from ..studies.floods.component import FloodFrequency
from ..studies.rating.component import (
    AnyComponent,
    AnyConfiguration,
    Comparison,
    ErrorModel,
    GaugingSet,
    RatingCurve,
)
from ..studies.rating.result import RatedCurve
from ..studies.series.component import DischargeSeries, StageSeries
from ..studies.shifts.component import ShiftDetection
from .document import Document
from .plots.base import Plot
from .plots.plot_actions import PlotDesk
from .scheduler import Scheduler
from .studies.comparison.view import ComparisonView
from .studies.floods.view import FloodsView
from .studies.rating.view import CurveView, RatingView
from .studies.series.view import FlowsView
from .studies.shifts.view import ShiftsView
from .studies.stages.view import StagesView
from .studies.view import View
from .theme import GAP, SMALL
from .widgets.elements import column, holding, label, row, sentence, show_text, tool_button
from .widgets.fields import Choice

_VIEWS: dict[type, type[View]] = {
    Comparison: ComparisonView,
    StageSeries: StagesView,
    DischargeSeries: FlowsView,
    ShiftDetection: ShiftsView,
    FloodFrequency: FloodsView,
}


class ResultsPanel(QSplitter):
    gauging_clicked = Signal(int)  # its row
    target_changed = Signal()

    def __init__(self, document: Document, scheduler: Scheduler) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._document, self._scheduler = document, scheduler
        self.target: str | None = None  # the id of the component whose result is on show
        self._edited: str | None = None  # the id of the component in the editor
        self._last: Shown | None = None  # kept, dimmed, until a newer one arrives
        self.desk = PlotDesk(document, self)
        self.chooser = Choice(tr("Result on show"), tr("Any result that depends on what you are editing."))
        self.chooser.chosen.connect(self._choose)
        self.banner = label(role="banner", wrap=True)
        self.banner.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._views: dict[type[View], View] = {}  # each is made when it is first needed
        self._bars: dict[View, QWidget] = {}
        self._lay_out()
        self.view = curves = self._made(CurveView)
        assert isinstance(curves, CurveView)
        self.curves = curves
        curves.residuals.plot.gauging_clicked.connect(
            self.gauging_clicked, Qt.ConnectionType.QueuedConnection
        )

    def _lay_out(self) -> None:
        self._bar = row(self.chooser, spacing=SMALL, margin=GAP)
        self._bar.setStretch(0, 1)
        self._upper, self._lower, layers = QStackedWidget(), QStackedWidget(), QGridLayout()
        layers.addWidget(self._upper, 0, 0)
        # In the corner that a rising curve leaves free.
        notice = row(self.banner, None)
        notice.setContentsMargins(8 * GAP, 6 * GAP, GAP, 0)
        notice.setStretch(0, 2)
        layers.addLayout(notice, 0, 0, Qt.AlignmentFlag.AlignTop)
        top = holding(column(self._bar, layers, spacing=0))
        top.setProperty("role", "sheet")
        self.banner.raise_()
        self.addWidget(top)
        self._waiting = label(tr("The tables and the other plots will appear here."), "muted", wrap=True)
        self._waiting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._lower.addWidget(self._waiting)
        self.addWidget(self._lower)
        self.setHandleWidth(1)
        self.setCollapsible(0, False)
        self.setStretchFactor(0, 3)
        self.setStretchFactor(1, 2)
        self.setSizes([410, 260])

    def _made(self, kind: type[View]) -> View:
        if kind not in self._views:
            self._views[kind] = view = kind(self._document, self.desk)
            whole = tool_button("fit", tr("Show the whole plot"), view.plot.show_whole)
            self._bars[view] = holding(row(view.tools, whole, view.plot.menu_button, spacing=SMALL))
            self._bar.addWidget(self._bars[view])
            self._upper.addWidget(view.upper)
            self._lower.addWidget(view.tabs)
            view.tabs.setCornerWidget(
                tool_button("enlarge", tr("Enlarge or shrink this part"), self._enlarge)
            )
            view.tabs.currentChanged.connect(self.refresh)
            if isinstance(view, RatingView):
                view.plot.gauging_clicked.connect(self.gauging_clicked, Qt.ConnectionType.QueuedConnection)
        return self._views[kind]

    def _enlarge(self) -> None:
        upper, lower = self.sizes()
        self.setSizes([410, 260] if lower > upper else [1, upper + lower])

    @property
    def plot(self) -> Plot:
        return self.view.plot

    @property
    def curve(self) -> RatedCurve | None:
        """None unless a curve is on show, and up to date."""
        return self._document.curve(self.target)

    @property
    def shown(self) -> Shown | None:
        """None unless it is up to date."""
        return self._document.shown(self.target)

    @property
    def gauging_set(self) -> GaugingSet | None:
        """The one on the plot, unless it is an approved curve's own copy of gaugings that have changed since."""
        found = self.view.gauging_set if isinstance(self.view, RatingView) else None
        return found if found and found == self._document.project.get(found.id) else None

    def follow(self, component: AnyComponent | None) -> None:
        """Shows a result that depends on the component being edited: the same one as before, if it does."""
        project = self._document.project
        component = project.get(component.curve) if isinstance(component, Exercise) else component
        self._edited = component.id if component else None
        items: list[tuple[object, str]] = [(c.id, c.name) for c in project.curves_using(self._edited or "")]
        if component and not isinstance(component, AnyConfiguration | GaugingSet | ErrorModel):
            items = [(component.id, component.name)]
        is_draft = isinstance(component, RatingCurve) and not component.approval
        if prior := project.configuration(
            getattr(component, "configuration", None) if is_draft else self._edited
        ):
            items.append((prior.id, curve_title(project, prior)))
        items += [
            (c.id, c.name)
            for using in (project.series_using, project.studies_using)
            for c in using(self._edited or "")
        ]
        keys = [key for key, _ in items]
        self.chooser.set_items(items)
        self.chooser.setEnabled(bool(items))
        self.show_target(self.target if self.target in keys else str(keys[0]) if keys else None)

    def refresh(self) -> None:
        document, shown = self._document, self.shown
        component = document.project.get(self.target or self._edited)
        if self.target and component is None:
            return  # it has just been deleted, and `follow` is still to come
        self._last = shown or document.so_far(self.target) or self._last
        self.view = self._made(_VIEWS.get(type(component), CurveView))
        self.desk.subject = self.chooser.currentText()
        for view, bar in self._bars.items():
            bar.setVisible(view is self.view)
        self._upper.setCurrentWidget(self.view.upper)
        has_tabs = self.view.display(component, self._last, is_current=shown is not None)
        self._lower.setCurrentWidget(self.view.tabs if has_tabs else self._waiting)
        # What is out of date is never exported.
        self.plot.menu_button.setEnabled(
            shown is not None or (self.target is None and self.gauging_set is not None)
        )
        show_text(self.banner, "" if shown else self._why_not())

    def _why_not(self) -> str:
        if problems := self._document.problems(self.target):
            first = (
                tr("The plot appears once the input is complete.")
                if self._last is None
                else tr("This is out of date.")
            )
            more = (
                tr("Other fields to fill or mend: {count}.", count=len(problems) - 1)
                if len(problems) > 1
                else ""
            )
            return "\n".join(filter(None, [first, sentence(problems[0]), more]))
        if self.target is None:
            return (
                "" if self.gauging_set else tr("No rating curve uses this. Add one from the Components menu.")
            )
        if not self._scheduler.will_compute(self.target):
            return tr("Out of date. Press Compute (F5).")
        if self._scheduler.is_preparing:
            return tr("Preparing the calculations. The first launch takes a few seconds longer.")
        return ""

    def show_target(self, target: str | None) -> None:
        self.chooser.show_key(target)
        if target != self.target:
            self.target, self._last, self._scheduler.first = target, None, target
            for view in self._views.values():
                view.start_afresh()

    def _choose(self, target: str) -> None:
        self.show_target(target)
        self.target_changed.emit()
