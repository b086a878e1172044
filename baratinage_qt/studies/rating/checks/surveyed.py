"""What must be said of a curve that rests on a surveyed section."""

from ....common.messages import Message
from ....output.finding import Finding, Level

HOW_WRONG = Message.tr(
    "In trials, surveys were about 10 % off on a large river, but 3 to 37 times too high on five steep "
    "streams, far outside their bands. Only gaugings can tell."
)


def survey_alone(level: Level = "warning") -> Finding:
    text = Message.tr("This rests on a survey alone, which can be wrong many times over.")
    return Finding("survey alone", level, text, HOW_WRONG, headline=True)


def survey_with_gaugings() -> Finding:
    text = Message.tr("Its controls are suggested by a survey and the gaugings.")
    advice = Message.tr(
        "A survey can help where only low flows are gauged, and can also mislead. Compare this curve with that "
        "of the gaugings alone."
    )
    return Finding("suggested", "note", text, advice, headline=True)
