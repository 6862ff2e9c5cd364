import os

import pytest

from cataloging.filecommands import workers
from cataloging.formats import Piece, Unreadable
from cataloging.formats.entries import Cut


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1})


def pieces(count):
    return (Piece(number, "json", "utf-8", Cut(1, b"")) for number in range(count))


def test_workers_keep_the_order_and_are_gone_afterwards():
    results = list(workers.map_pieces(lambda piece: (piece.number, os.getpid()), pieces(1234)))
    assert [number for number, _ in results] == list(range(1234))
    children = {process for _, process in results} - {os.getpid()}
    assert len(children) == 2
    for child in children:
        with pytest.raises(ProcessLookupError):
            os.kill(child, 0)


def test_reading_keeps_only_a_little_ahead():
    source = pieces(100_000)
    for number in workers.map_pieces(lambda piece: piece.number, source):
        if number == 2000:
            break
    assert next(source).number <= 2600


def test_the_records_before_a_broken_place_are_all_done():
    def breaking():
        yield from pieces(777)
        raise Unreadable(None)

    done = []
    with pytest.raises(Unreadable):
        done.extend(workers.map_pieces(lambda piece: piece.number, breaking()))
    assert done == list(range(777))


def test_a_workers_failure_is_raised():
    with pytest.raises(ZeroDivisionError):
        list(workers.map_pieces(lambda piece: 1 / (piece.number - 500), pieces(600)))


def test_a_workers_death_is_not_taken_for_the_end():
    def dying(piece):
        if piece.number == 500:
            os._exit(1)

    with pytest.raises(ChildProcessError):
        list(workers.map_pieces(dying, pieces(2000)))
