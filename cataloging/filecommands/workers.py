"""Spreads the records of a large file over the processor's cores, keeping their order."""

import gc
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from cataloging.formats import Piece, Unreadable

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Result = TypeVar("Result")

# A small file never starts a worker, and the workers of a large one inherit warm caches.
DONE_ALONE = 300
_BATCH_RECORDS = 200
_BATCH_BYTES = 1024 * 1024
_MOST_WORKERS = 4
_ALLOCATIONS_BETWEEN_COLLECTIONS = 20_000


def map_pieces(work: Callable[[Piece], Result], pieces: Iterator[Piece]) -> Iterator[Result]:
    """Like `map`. Results must pickle. Each worker holds one batch, so memory stays flat."""
    yield from map(work, islice(pieces, DONE_ALONE))
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1
    if cores == 1:
        yield from map(work, pieces)
        return
    pool = _Pool(work, min(cores, _MOST_WORKERS))
    try:
        yield from pool.results(_batches(pieces))
    finally:
        pool.close()


def _batches(pieces: Iterator[Piece]) -> Iterator[list[Piece]]:
    batch: list[Piece] = []
    size = 0
    try:
        for piece in pieces:
            batch.append(piece)
            size += len(piece.cut.raw)
            if len(batch) == _BATCH_RECORDS or size > _BATCH_BYTES:
                yield batch
                batch, size = [], 0
    except Unreadable:
        yield batch
        raise
    if batch:
        yield batch


class _Pool:
    """Plain pipes, so that a worker ends by itself when the command is killed."""

    def __init__(self, work: Callable[[Piece], object], size: int) -> None:
        self._work = work
        self._size = size
        self._workers: dict[Connection, int] = {}

    def results(self, batches: Iterator[list[Piece]]) -> Iterator:
        busy: deque[Connection] = deque()
        failure = None
        try:
            for batch in batches:
                done = []
                if len(busy) < self._size:
                    worker = self._start()
                else:
                    worker = busy.popleft()
                    done = _receive(worker)
                with _watching():
                    worker.send(batch)
                busy.append(worker)
                yield from done
        except Unreadable as error:
            failure = error
        for worker in busy:
            yield from _receive(worker)
        if failure:
            raise failure

    def close(self) -> None:
        for connection, process in self._workers.items():
            connection.close()
            os.kill(process, signal.SIGKILL)
            os.waitpid(process, 0)

    def _start(self) -> "Connection":
        from multiprocessing.connection import Pipe

        ours, theirs = Pipe()
        if process := os.fork():
            theirs.close()
            self._workers[ours] = process
            return ours
        try:
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            # Collecting inherited objects would copy every page that they are on.
            gc.freeze()
            gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
            for inherited in (ours, *self._workers):
                inherited.close()
            self._serve(theirs)
        finally:
            os._exit(0)

    def _serve(self, connection: "Connection") -> None:
        with suppress(EOFError, ConnectionError):
            while True:
                batch = connection.recv()
                try:
                    answer: object = [self._work(piece) for piece in batch]
                except Exception as error:
                    answer = error
                connection.send(answer)


@contextmanager
def _watching() -> Iterator[None]:
    """A worker's broken pipe must not pass for the user closing the output."""
    try:
        yield
    except (EOFError, ConnectionError):
        raise ChildProcessError("a worker process was killed") from None


def _receive(worker: "Connection") -> list:
    with _watching():
        answer = worker.recv()
    if isinstance(answer, Exception):
        raise answer
    return answer
