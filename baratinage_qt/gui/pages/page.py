"""What all editors share: the component on show, its name, and the way to edit it."""

from collections.abc import Hashable, Sequence
from itertools import pairwise
from typing import Any, Generic, TypeVar, cast

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from ...common.messages import Problem, tr
from ...project.components import AnyComponent
from ..document import Document
from ..states import own_problems
from ..theme import MARGIN, SMALL
from ..widgets.building import STRETCH, Item, column, holding, scrolling, tab_stops
from ..widgets.fields import NoteField, TextField

Edited = TypeVar("Edited", bound=AnyComponent)


class Page(QWidget, Generic[Edited]):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.component_id = ""
        self._stops: list[QWidget] = []
        self.name = TextField(tr("Name"), "name")
        self.name.textEdited.connect(lambda text: self.change(tr("rename"), self.name.visit, name=text))
        self.description = NoteField(tr("Description"))
        self.description.setPlaceholderText(tr("Add a description"))
        self.description.edited.connect(self._describe)

    def lay_out(self, *items: Item) -> None:
        """The name, then these items, scrolling together."""
        self.area = scrolling(holding(column(self.heading(), *items, STRETCH, margin=MARGIN)))
        self.setLayout(column(self.area))

    def heading(self) -> Item:
        return column(self.name, self.description, spacing=SMALL // 2)

    @property
    def component(self) -> Edited:
        return cast(Edited, self.document.project.get(self.component_id))

    def change(self, label: str, merge: Hashable = None, /, **fields: Any) -> None:
        self.document.update(replace(self.component, **fields), label, merge)

    def show_component(self, component: Edited) -> None:
        self.component_id = component.id
        self.name.show_text(component.name)
        self.description.show_text(component.description)
        self.display(component, own_problems(self.document, component))
        # Widgets made after the page would otherwise come last in the whole window.
        if (stops := tab_stops(self)) != self._stops:
            self._stops = stops
            for first, second in pairwise(stops):
                self.setTabOrder(first, second)

    def display(self, component: Edited, problems: Sequence[Problem]) -> None:
        raise NotImplementedError

    def _describe(self, text: str) -> None:
        self.change(tr("edit description"), self.description.visit, description=text)
