"""The plot that stays beside whatever is edited, and the tabs under it."""

from collections.abc import Hashable
from contextlib import suppress

from msgspec.structs import replace
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QMenu, QSplitter, QStackedWidget, QTabWidget, QWidget

from ...analysis.stages import TableSettings
from ...common.messages import InputError, Problem, tr
from ...project.compared_curves import ComparedCurves, curve_title
from ...project.components import (
    AnyComponent,
    AnyConfiguration,
    Comparison,
    GaugingSet,
    Rateable,
    RatingCurve,
)
from ...project.project import Axes
from ...project.rated_curve import RatedCurve
from ...records.gaugings import Point
from ..document import Document, Shown
from ..jobs import Scheduler
from ..plots.rating import RatingPlot, Scene
from ..theme import GAP, SMALL, colours
from ..widgets.building import column, holding, label, row, sentence, show_text, tool_button
from ..widgets.fields import Choice
from .advice import NextGaugingTab, SectionTab
from .axes_bar import AxesBar
from .comparison import ComparisonTabs
from .equation import EquationTab
from .parameters import ParametersTab, TracesTab
from .residuals import ResidualsTab
from .tab import Tab
from .table import TableTab


class ResultsPanel(QSplitter):
    gauging_clicked = Signal(int)  # its row
    target_changed = Signal()

    def __init__(self, document: Document, scheduler: Scheduler) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._document, self._scheduler = document, scheduler
        self.target: str | None = None  # the id of the curve on show
        self.selected: frozenset[int] = frozenset()  # rows of its gaugings
        self._edited: str | None = None  # the id of the component in the editor
        self._last: Shown | None = None  # kept, dimmed, until a newer one arrives
        self._in_tab: object = None
        self.chooser = Choice(tr("Curve on show"))
        self.chooser.chosen.connect(self._choose)
        self.axes = AxesBar()
        self.axes.edited.connect(self._edit_axes)
        self.plot = RatingPlot()
        self.plot.activation_dragged.connect(self._drag_activation)
        self.picture_menu = QMenu(self)
        self.banner = label(role="banner", wrap=True)
        self.banner.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.table, self.residuals = TableTab(), ResidualsTab()
        self.equation, self.parameters, self.traces = EquationTab(), ParametersTab(), TracesTab()
        self.next_gauging, self.section, self.comparison = NextGaugingTab(), SectionTab(), ComparisonTabs()
        for table in (self.table, self.comparison.table):
            table.edited.connect(self._edit_table)
        for plot in (self.plot, self.residuals.plot):
            plot.gauging_clicked.connect(self.gauging_clicked, Qt.ConnectionType.QueuedConnection)
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.tabBar().setDrawBase(False)
        for tab, title in (
            (self.table, tr("Table")),
            (self.equation, tr("Equation")),
            (self.parameters, tr("Parameters")),
            (self.residuals, tr("Residuals")),
            (self.traces, tr("Traces")),
            (self.next_gauging, tr("Next gauging")),
            (self.section, tr("Section")),
        ):
            self.tabs.addTab(tab, title)
        self.tabs.currentChanged.connect(self.refresh)
        self._lay_out()

    def _lay_out(self) -> None:
        whole = tool_button("fit", tr("Show the whole curve"), self.plot.show_whole)
        picture = tool_button("image", tr("Save or copy the plot"), self.picture_menu)
        bar = row(self.chooser, self.axes, whole, picture, spacing=SMALL, margin=GAP)
        bar.setStretch(0, 1)
        layers = QGridLayout()
        layers.addWidget(self.plot, 0, 0)
        # In the corner that a rising curve leaves free.
        notice = row(self.banner, None)
        notice.setContentsMargins(8 * GAP, 6 * GAP, GAP, 0)
        notice.setStretch(0, 2)
        layers.addLayout(notice, 0, 0, Qt.AlignmentFlag.AlignTop)
        top: QWidget = holding(column(bar, layers, spacing=0))
        top.setProperty("role", "sheet")
        self.banner.raise_()
        self.addWidget(top)
        waiting = label(
            tr("The rating table, the equation and the residuals will appear here."), "muted", wrap=True
        )
        waiting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._lower = QStackedWidget()
        for part in (waiting, self.tabs, self.comparison):
            self._lower.addWidget(part)
        self.addWidget(self._lower)
        self.setHandleWidth(1)
        self.setCollapsible(0, False)
        self.setStretchFactor(0, 3)
        self.setStretchFactor(1, 2)
        self.setSizes([410, 260])

    @property
    def curve(self) -> RatedCurve | None:
        """None unless the curve on show is up to date."""
        return self._document.curve(self.target)

    @property
    def shown(self) -> Shown | None:
        """The curve or the comparison on show; None unless it is up to date."""
        return self._document.shown(self.target)

    @property
    def configuration(self) -> AnyConfiguration | None:
        project = self._document.project
        curve = project.find(RatingCurve, self.target)
        return project.configuration(curve.configuration if curve else self.target)

    @property
    def gauging_set(self) -> GaugingSet | None:
        """The curve's gaugings, or a comparison's first curve's; with no curve on show, those being edited."""
        project = self._document.project
        comparison = project.find(Comparison, self.target)
        curves = (
            project.find(RatingCurve, key) for key in (comparison.curves if comparison else [self.target])
        )
        curve = next(filter(None, curves), None)
        return project.find(GaugingSet, curve.gaugings if curve else self._edited)

    def follow(self, component: AnyComponent | None) -> None:
        """Shows a curve that depends on the component being edited: the same one as before, if it does."""
        self._edited = component.id if component else None
        items: list[tuple[object, str]] = []
        if isinstance(component, RatingCurve | Comparison):
            items = [(component.id, component.name)]
            prior = self._document.project.configuration(getattr(component, "configuration", None))
        else:
            items = [
                (curve.id, curve.name) for curve in self._document.project.curves_using(self._edited or "")
            ]
            prior = component if isinstance(component, AnyConfiguration) else None
        if prior:
            items.append((prior.id, curve_title(prior)))
        keys = [key for key, _ in items]
        self.chooser.set_items(items)
        self.chooser.setEnabled(bool(items))
        self.show_target(self.target if self.target in keys else str(keys[0]) if keys else None)

    def refresh(self) -> None:
        document, curve = self._document, self.shown
        self._last = last = curve or self._last
        configuration, gauging_set = self.configuration, self.gauging_set
        points: tuple[Point, ...] = ()
        with suppress(InputError):
            points = gauging_set.points()[0] if gauging_set else ()
        handles = configuration.handles if configuration else {}
        scene = Scene(
            shades=colours(),
            axes=document.project.axes,
            rating=last.rating if isinstance(last, RatedCurve) else None,
            overlays=tuple(zip(last.names, last.ratings, strict=True))
            if isinstance(last, ComparedCurves)
            else (),
            is_current=curve is not None,
            points=points,
            gaugings=gauging_set.gaugings if gauging_set else (),
            selected=self.selected,
            handles=tuple((name, stage) for name, stage in handles.items() if stage is not None),
        )
        self.plot.show_scene(scene)
        self.axes.show_axes(scene.axes, scene.offset)
        show_text(self.banner, "" if curve else self._why_no_curve())
        component = document.project.get(self.target)
        table = self.comparison.table if isinstance(component, Comparison) else self.table
        if isinstance(component, Rateable | Comparison):
            found = document.problems(component.id)
            problems = [Problem(p.cause, p.place, p.field[1:]) for p in found if p.field[1:2] == ("table",)]
            table.show_settings(component.table, problems, is_current=curve is not None)
        if last is None and not table.has_problem:
            self._lower.setCurrentIndex(0)
        elif isinstance(component, Comparison):
            self._lower.setCurrentWidget(self.comparison)
            self.comparison.show_comparison(
                last if isinstance(last, ComparedCurves) else None, is_current=curve is not None
            )
        else:
            self._lower.setCurrentWidget(self.tabs)
            self._refresh_tab(last if isinstance(last, RatedCurve) else None, is_current=curve is not None)

    def _refresh_tab(self, last: RatedCurve | None, *, is_current: bool) -> None:
        tab = self.tabs.currentWidget()
        assert isinstance(tab, Tab)
        tab.body.setEnabled(is_current)
        tab.body.setHidden(last is None)
        self.residuals.selected = self.selected
        key = last and (
            tab,
            last.rating,
            last.gaugings,
            last.controls,
            colours(),
            self.selected if tab is self.residuals else None,
        )
        if last and key != self._in_tab:
            self._in_tab = key
            tab.display(last)

    def _why_no_curve(self) -> str:
        if problems := self._document.problems(self.target):
            first = (
                tr("The curve appears once the input is complete.")
                if self._last is None
                else tr("This curve is out of date.")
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
            self.target, self._last, self.selected = target, None, frozenset()
            self._scheduler.first = target
            self.plot.is_zoomed = self.residuals.plot.is_zoomed = False

    def _choose(self, target: str) -> None:
        self.show_target(target)
        self.target_changed.emit()

    def _edit_axes(self, axes: Axes, merge: Hashable) -> None:
        self._document.edit(replace(self._document.project, axes=axes), tr("change axes"), merge=merge)

    def _edit_table(self, table: TableSettings, merge: Hashable) -> None:
        project = self._document.project
        if isinstance(component := project.get(self.target), Rateable | Comparison):
            self._document.edit(
                project.with_component(replace(component, table=table)), tr("change table"), merge=merge
            )

    def _drag_activation(self, name: str, stage: float) -> None:
        if configuration := self.configuration:
            self._document.update(configuration.with_handle(name, stage), tr("move activation stage"))
        self.refresh()
