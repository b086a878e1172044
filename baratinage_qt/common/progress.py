"""How long computations report and are cancelled."""

from collections.abc import Callable

# Called often with the share done, 0 to 1. It cancels the computation by raising.
Progress = Callable[[float], None]
# The same, for steps that cannot tell how far they are.
Tick = Callable[[], None]


def unwatched(share: float) -> None:
    """For callers that neither show progress nor cancel."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """For a step that takes the whole from `start` to `end`."""
    return lambda share: progress(start + share * (end - start))
