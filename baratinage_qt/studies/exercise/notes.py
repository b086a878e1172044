"""A simulated river in words: what a visit shows, and the truth."""

from ...common.messages import Message, tr
from ...common.numbers import entry_text, significant
from ...common.units import measure_text, stage_text
from .river import River, RiverControl

PRECISION = Message.tr(
    "Widths were paced, to about 20 %, and angles are good to 5°. Slopes come from a map, to about 40 %. "
    "The lowest level is good to 10 cm, and the others to 30 cm."
)


def _size(control: RiverControl, figures: int) -> str:
    if control.type == "triangular weir":
        return f"{control.size:.0f}°"
    return measure_text(control.size, "length", figures)


def field_notes(river: River) -> list[str]:
    lines: list[str] = []
    for control in river.seen:
        if control.is_floodway:
            note = Message.tr("Above {stage} it also spills over {size} of {cover}, with a slope of {slope}.")
        elif control.type == "triangular weir":
            note = Message.tr("Low flows pass a flat V of {size}, whose lowest point is at {stage}.")
        elif control.type == "rectangular weir":
            note = Message.tr("Low flows pass over a level sill {size} wide, at {stage} on the gauge.")
        elif lines:
            note = Message.tr("From {stage} that is drowned, in a reach {size} wide: {cover}, slope {slope}.")
        else:
            note = Message.tr("A plain reach {size} wide, with its bed at {stage}: {cover}, slope {slope}.")
        values: dict[str, str | int | Message] = {
            "stage": stage_text(control.stage, 2),
            "size": _size(control, 2),
            "cover": control.cover or "",
            "slope": entry_text(control.slope),
        }
        lines.append(str(Message(note.template, values)))
    return [*lines, tr("The largest flood known reached {stage}.", stage=stage_text(river.largest_flood))]


def true_controls(river: River) -> list[Message]:
    found = []
    for number, control in enumerate(river.controls, 1):
        a, c = control.law
        channel = (
            f"; Ks = {control.strickler:.0f}; S = {significant(control.slope, 2)}" if control.slope else ""
        )
        values = (
            f"k = {stage_text(control.stage, 2)}; {'v' if control.type == 'triangular weir' else 'B'} = "
            f"{_size(control, 3)}{channel}; a = {significant(a)} SI; c = {significant(c)}"
        )
        found.append(Message.tr("The true control {number}: {values}.", number=number, values=values))
    return found
