"""Tabs that help with the next step: where to gauge, and what the controls imply."""

from .....common.messages import tr
from .....common.numbers import significant
from .....common.units import stage_text
from .....drawing.style import GAP
from .....studies.rating.figures.diagnosis import section_figure, worth_figure
from .....studies.rating.fitting.section import outlines
from .....studies.rating.result import CurveResult
from ....plots.base import Plot
from ....plots.plot_actions import PlotActions
from ....widgets.elements import column, holding, label
from ...tabs import with_menu
from .tab import Tab


class _PlotTab(Tab):
    def __init__(self, name: str, plot_actions: PlotActions) -> None:
        super().__init__()
        self.plot, self.summary = Plot(name, plot_actions), label(wrap=True)
        self.body = holding(with_menu(self.plot))
        layout = column(self.summary, self.body, margin=GAP)
        layout.setStretch(1, 1)
        self.setLayout(layout)


class NextGaugingTab(_PlotTab):
    def __init__(self, plot_actions: PlotActions) -> None:
        super().__init__(tr("Where to gauge next"), plot_actions)

    def display(self, curve: CurveResult) -> None:
        places = [
            f"{stage_text(stage, 2)} ({significant(gain, 1)} %)" for stage, gain in curve.rating.worth.best
        ]
        best = tr(
            "One more gauging would narrow the parametric band most at {places}. "
            "The table's range sets the stages considered.",
            places=", ".join(places),
        )
        self.summary.setText(best if places else tr("No gauging would change this curve."))
        self.plot.show_figure(worth_figure(curve))


class SectionTab(_PlotTab):
    def __init__(self, plot_actions: PlotActions) -> None:
        super().__init__(tr("Cross-section"), plot_actions)

    def display(self, curve: CurveResult) -> None:
        shapes = outlines(curve.rating, curve.controls)
        text = tr("What the controls' widths and fitted offsets imply. Compare it with the site.")
        if missing := [str(index + 1) for index in range(len(curve.controls)) if index not in shapes]:
            text += " " + tr(
                "Not drawn, having no known shape: control {numbers}.", numbers=", ".join(missing)
            )
        self.summary.setText(text if curve.controls else tr("A formula implies no cross-section."))
        self.plot.show_figure(section_figure(curve))
