"""The card that offers controls from the gaugings, and then lists the other layouts that were tried."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QToolButton

from .....common.messages import tr
from .....drawing.style import MARGIN, SMALL
from .....studies.rating.inputs.candidate import Candidate
from .....studies.rating.inputs.configuration import Configuration
from ....widgets.elements import STRETCH, button, clear, column, holding, label, row, toggle

# In ln evidence, which is known to about ± 1: odds of 10 and of 150 to 1.
_CLOSE, _FAR = 2.3, 5.0


class SuggestionCard(QFrame):
    suggestion_wanted = Signal()
    candidate_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.choices: list[QToolButton] = []
        self._listed: tuple[Candidate, ...] = ()
        self._subject: object = None
        self._title, self.text = label(role="heading"), label(role="muted", wrap=True)
        self.suggest = button(
            tr("Suggest controls from the gaugings"), self.suggestion_wanted.emit, role="primary"
        )
        self._offer, self._list = holding(row(self.suggest, STRETCH)), column(spacing=SMALL)
        self.setLayout(column(self._title, self.text, self._list, self._offer, margin=MARGIN))

    def show_configuration(self, configuration: Configuration, *, is_typing: bool) -> None:
        """While a prior is typed the card keeps its size, or the field would move under the user's eyes."""
        subject = (configuration.id, configuration.candidates)
        if not is_typing or subject != self._subject:
            self._subject = subject
            self._arrange(configuration)
        for index, choice in enumerate(self.choices):
            choice.setChecked(index == configuration.candidate_in_use)
            choice.setText(tr("In use") if choice.isChecked() else tr("Use it"))

    def _arrange(self, configuration: Configuration) -> None:
        is_suggested = configuration.is_suggested
        self.setVisible(is_suggested or configuration.has_blank_control)
        self._offer.setVisible(not is_suggested)
        self._show_list(configuration.candidates if is_suggested and configuration.candidates[1:] else ())
        if not is_suggested:
            self._title.setText(tr("No figures for the site?"))
            self.text.setText(tr("The gaugings alone can give a first curve, to improve later."))
            return
        self._title.setText(tr("Suggested priors"))
        text = tr(
            "They know nothing of the site. For a surer curve in floods, give each control its type below, and "
            "type what you know of it."
        )
        if any(control.rests_on_survey for control in configuration.controls):
            text = tr("The named controls come from the survey. Edit any prior that you know better.")
        self.text.setText(text)

    def _show_list(self, candidates: tuple[Candidate, ...]) -> None:
        if candidates == self._listed:
            return
        clear(self._list)
        self._listed, self.choices = candidates, []
        help_text = tr("Use this layout, with the priors suggested for it, in place of the controls below.")
        for index, candidate in enumerate(candidates):
            choice = toggle(tr("Use it"), help_text, partial(self._choose, index))
            choice.setMinimumWidth(
                self.fontMetrics().horizontalAdvance(max(tr("In use"), tr("Use it"), key=len)) + 24
            )
            choice.setAccessibleName(candidate.title)
            odds = _odds(candidates[0].score - candidate.score) if index else tr("likeliest")
            line = row(choice, label(candidate.title, wrap=True), label(odds, "muted"))
            line.setStretch(1, 1)
            self.choices.append(choice)
            self._list.addWidget(holding(line))

    def _choose(self, index: int, _checked: bool) -> None:
        self.candidate_chosen.emit(index)


def _odds(behind: float) -> str:
    if behind < _CLOSE:
        return tr("about as likely")
    return tr("less likely") if behind < _FAR else tr("unlikely")
