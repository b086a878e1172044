"""The controls that a suggestion weighed, side by side."""

from ....common.messages import Message, tr
from ....common.units import stage_text
from ....output.table import Column, Table
from ..inputs.configuration import Configuration

SCORE_NOTE = Message.tr("Controls that are less than 3 behind the best fit the gaugings about as well.")


def candidate_table(configuration: Configuration) -> Table:
    candidates, in_use = configuration.candidates, configuration.candidate_in_use
    ranks = range(len(candidates))
    changes = ["; ".join(stage_text(stage, 2) for stage in each.medians[3::3]) for each in candidates]
    return Table(
        [
            Column(tr("Rank"), [float(index + 1) for index in ranks], 0),
            Column(tr("Controls"), [each.title for each in candidates]),
            Column(tr("Changing at"), changes),
            Column(tr("Behind the best"), [candidates[0].score - each.score for each in candidates], 1),
            Column(tr("Remark"), [tr("in use") if index == in_use else None for index in ranks]),
        ]
    )
