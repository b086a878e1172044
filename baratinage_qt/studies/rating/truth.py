"""A true curve to be judged against, as a simulated river has."""

from typing import Protocol

from ...common.arrays import Array
from ...output.finding import Finding
from ...project.component import Component
from ...project.project import Project
from .fitting.rating import Rating


class Truth(Protocol):
    def discharge(self, stage: Array) -> Array:
        """In m³/s, at stages in m."""

    def judge(self, rating: Rating) -> list[Finding]: ...


class TruthHolder(Component, frozen=True):
    @property
    def truth(self) -> Truth | None:
        """None while it is hidden."""
        raise NotImplementedError


def revealed_truth(project: Project) -> Truth | None:
    return next((each.truth for each in project.of_kind(TruthHolder) if each.truth), None)
