"""What a station report says. It computes whatever is out of date, and names what it had to leave out."""

from dataclasses import replace
from datetime import date

from ..common.messages import InputError, tr
from ..common.progress import Progress, part_of
from ..common.version import PROGRAM, VERSION
from ..output.report.blocks import Block, Picture, Text, without_blank_columns
from ..output.table import Table
from ..project.component import Component
from ..project.graph import Graph
from ..project.kind import component_types, exporting_of
from ..project.project import Project


def station_report(graph: Graph, progress: Progress) -> list[Block]:
    """The verdicts first, then a section for each result."""
    project, program = graph.project, f"{PROGRAM} {VERSION}"
    made = tr(
        "Made on {date} with {program}. All bands are 95 % intervals.", date=date.today(), program=program
    )
    opening: list[Block] = [Text(project.station or tr("Station report"), "title"), Text(made, "muted")]
    sections: list[Block] = []
    components = _reported(graph)
    for number, component in enumerate(components):
        part = part_of(progress, number / len(components), (number + 1) / len(components))
        try:
            result = graph.compute(component, part)
        except InputError as error:
            text = tr("“{name}” is left out: {problem}", name=component.name, problem=error.problems[0])
            opening.append(Text(text, "warning"))
            continue
        opening.append(Text(f"{component.name}. {result.verdict}", "warning" if result.warnings else "body"))
        sections.append(Text(_title(component), "section"))
        if component.description:
            sections.append(Text(component.description))
        sections += exporting_of(graph.kinds, result).report(project, result)
    return [_finished(block, project) for block in (*opening, *sections)]


def _reported(graph: Graph) -> list[Component]:
    types = sorted(component_types(graph.kinds), key=lambda each: each.rank)
    reported = [each.component for each in types if each.has_result and not each.is_ingredient]
    return [component for kind in reported for component in graph.project.of_kind(kind)]


def _title(component: Component) -> str:
    kind = str(component.TITLE)
    return component.name if kind in component.name else tr("{kind}: {name}", kind=kind, name=component.name)


def _finished(block: Block, project: Project) -> Block:
    if isinstance(block, Picture):
        return replace(block, figure=block.figure.styled(project.plots.get(block.figure.key)))
    return without_blank_columns(block) if isinstance(block, Table) else block
