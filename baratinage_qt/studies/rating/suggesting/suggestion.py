"""A curve from gaugings alone."""

from collections.abc import Sequence

from msgspec import Struct

from ....common.progress import Progress, part_of, unwatched
from ..fitting.fit import Fit
from ..inputs.candidate import Candidate
from .candidates import candidates_for
from .gauged import Gauged
from .ranking import WIDEST, ranked, settled
from .screening import refuse_unusable


class Suggestion(Struct, frozen=True, eq=False):
    gauged: Gauged
    candidates: tuple[Candidate, ...]  # best first
    fit: Fit  # of the winner: the very one that its curve asks for

    @property
    def winner(self) -> Candidate:
        return self.candidates[0]

    @property
    def runners_up(self) -> tuple[Candidate, ...]:
        return self.candidates[1:]


def suggest(gauged: Gauged, progress: Progress = unwatched) -> Suggestion:
    """Raises InputError if the gaugings cannot give a curve."""
    refuse_unusable(gauged)
    return best_of(candidates_for(gauged), gauged, progress)


def best_of(
    candidates: Sequence[Candidate], gauged: Gauged, progress: Progress = unwatched, *, widest: float = WIDEST
) -> Suggestion:
    """Ranks and narrows any candidates, and fits the best. `widest` is as in `ranked`."""
    best, *others = ranked(candidates, gauged, part_of(progress, 0, 0.6), widest=widest)
    winner, fitted = settled(best, gauged, part_of(progress, 0.6, 1))
    return Suggestion(gauged, (winner, *others), fitted)
