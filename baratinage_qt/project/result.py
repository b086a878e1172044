"""What every result that is shown has: findings, and a verdict made of them."""

from functools import cached_property

from ..common.units import Units, current_units
from ..output.finding import Finding


class Checked:
    def check(self) -> list[Finding]:
        raise NotImplementedError

    @cached_property
    def _worded(self) -> dict[Units, list[Finding]]:
        return {}

    @property
    def findings(self) -> list[Finding]:
        """Warnings first, worded in the units in force."""
        if (units := current_units()) not in self._worded:
            self._worded[units] = sorted(self.check(), key=lambda finding: finding.level != "warning")
        return self._worded[units]

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.level == "warning"]

    @property
    def verdict(self) -> str:
        first_of_each = {(each.check, each.source): each for each in reversed(self.findings) if each.headline}
        return " ".join(str(finding.text) for finding in self.findings if finding in first_of_each.values())
