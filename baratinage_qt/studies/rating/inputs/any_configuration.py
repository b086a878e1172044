"""What all hydraulic configurations share."""

from ....common.messages import tr
from ....project.component import Component


class HydraulicConfiguration(Component, frozen=True):
    """Its result is its prior curve."""

    def result_title(self, label: str) -> str:
        return tr("Prior curve of {name}", name=label)
