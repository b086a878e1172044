"""What opening a file gives."""

from dataclasses import dataclass

from ..common.messages import Problem
from .outcomes import Outcome
from .project import Project


@dataclass(frozen=True)
class Opened:
    project: Project
    outcomes: tuple[Outcome, ...] = ()  # that were saved with it
    notices: tuple[Problem, ...] = ()
