"""Warnings on their way from curves and stages to series, and on to floods."""

from collections.abc import Iterable, Iterator, Mapping

from ..common.messages import Message
from ..output.finding import Finding
from .component import Component


def passed_on(
    source: Component, findings: Iterable[Finding], labels: Mapping[str, str], check: str
) -> Iterator[Finding]:
    """Each of its own warnings, under its label. Those that it was handed go on as they are."""
    for finding in findings:
        if finding.source:
            yield finding
        elif finding.level == "warning":
            text = Message.tr("“{name}” has a warning: {text}", name=labels[source.id], text=finding.text)
            advice = Message.tr("See that curve's checks.") if check == "curve" else finding.advice
            yield Finding(check, "warning", text, advice, headline=True, source=source.id)
        elif finding.check == "stage errors":  # only a note, but it narrows every band made from it
            text = Message.tr("“{name}”: {text}", name=labels[source.id], text=finding.text)
            yield Finding(finding.check, "note", text, finding.advice, headline=True, source=source.id)
