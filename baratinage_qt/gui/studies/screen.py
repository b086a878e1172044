"""How a kind of study appears in the window."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ...project.component import Component
from ...project.project import Project
from .page import Page
from .view import View


@dataclass(frozen=True)
class Screen:
    pages: Mapping[type[Component], type[Page[Any]]]  # an editor for each type of component of the kind
    view: type[View] | None = None  # of its results
    # What it has to say above the page of any component; blank for nothing.
    notes: Callable[[Project, Component], str] = lambda project, component: ""
