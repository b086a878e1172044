"""Running one job on many stations, across the cores. One that fails does not stop the others."""

import multiprocessing
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..common.guard import Guard, real
from ..common.language import current_language, use_language
from ..common.messages import InputError, Message, tr
from ..common.progress import Progress, unwatched
from ..engine.parallel import thread_count
from ..exchange.station_file import files_named_by
from .output import BAD_INPUT, NOT_CONVERGED, error_text, print_json, progress_bar

_PLACEHOLDER = "{station}"
_MOST_PROCESSES = 60  # Windows can wait for no more


@dataclass(frozen=True)
class Answer:
    data: dict[str, Any]  # for --json
    text: str
    verdict: str
    status: int
    remarks: tuple[str, ...] = ()  # on what was written


Job = Callable[[Path, Progress], Answer]


def named_for(output: Path, station: Path) -> Path:
    return Path(str(output).replace(_PLACEHOLDER, station.stem.removesuffix(".bar")))


def check_outputs(stations: Sequence[Path], shared_inputs: Sequence[Path], outputs: Sequence[Path]) -> None:
    """Shows the guard the whole batch before any station starts, since each process sees only its own."""
    for output in outputs:
        if _PLACEHOLDER not in str(output):
            cause = Message.tr(
                "with several stations, the name must hold {word}, like {example}.",
                word=_PLACEHOLDER,
                example=f"{_PLACEHOLDER}{output.suffix}",
            )
            raise InputError.at(str(output), cause)
    guard = Guard(set(map(real, shared_inputs)))
    for station in stations:
        if station.suffix.lower() == ".toml":
            guard.inputs.update(map(real, files_named_by(station)))
        # A project may be replaced by its own station's output alone.
        if any(real(named_for(output, station)) == real(station) for output in outputs):
            guard.add_input(station)
        else:
            guard.inputs.add(real(station))
    guard.announce(named_for(output, station) for station in stations for output in outputs)


def run_batch(job: Job, stations: Sequence[Path], *, as_json: bool) -> int:
    """Prints the answers in the order of the stations, and returns the exit status."""
    answers = []
    with progress_bar() as progress:
        for station, answer in zip(stations, _answers(job, stations), strict=True):
            answers.append(answer)
            progress(len(answers) / len(stations))
            if answer.status == BAD_INPUT:
                print(answer.verdict, file=sys.stderr)
            elif not as_json:
                print(f"{station}: {answer.verdict}", *answer.remarks, sep="\n- ")
    failed = [answer.verdict for answer in answers if answer.status == BAD_INPUT]
    if as_json:
        each = [
            {"station": str(station), **answer.data}
            for station, answer in zip(stations, answers, strict=True)
        ]
        print_json({"stations": each, "warnings": failed})
    else:
        print(tr("Done: {count} of {total}.", count=len(answers) - len(failed), total=len(answers)))
    if failed:
        return BAD_INPUT
    return NOT_CONVERGED if any(answer.status for answer in answers) else 0


def _answers(job: Job, stations: Sequence[Path]) -> Iterator[Answer]:
    """By processes, since a small fit holds the interpreter's lock half the time."""
    done = 0
    if (workers := min(thread_count(), len(stations), _MOST_PROCESSES)) > 1:
        with ProcessPoolExecutor(
            workers, multiprocessing.get_context("spawn"), _start_worker, (current_language(),)
        ) as pool:
            try:
                for answer in pool.map(_attempt, [job] * len(stations), stations):
                    done += 1
                    yield answer
            except BrokenProcessPool:
                pass  # as when memory runs out; the rest are tried one by one
    yield from (_attempt(job, station) for station in stations[done:])


def _start_worker(language: str) -> None:
    use_language(language)
    os.environ["BARATINAGE_THREADS"] = "1"


def _attempt(job: Job, station: Path) -> Answer:
    try:
        return job(station, unwatched)
    except InputError as error:
        text = error_text(error)
    except Exception as error:  # a fault of ours in one station must not cost the others
        text = tr("unexpected error: {detail}", detail=repr(error))
    text = text if text.startswith(str(station)) else f"{station}: {text}"
    return Answer({"error": text}, "", text, BAD_INPUT)
