"""The log of a NEW load: a line `000000123NSK01` for each record, in the order of the file.

It names no records, so one wrong line would shift all that follow. It is taken whole or not at all.
"""

import codecs
import re
from typing import IO

from cataloging.exchange.batches.models import Batch, Item, Mode, Status
from cataloging.exchange.batches.readiness import MOST_RECORDS
from cataloging.exchange.batches.wording import refusal
from cataloging.formats import FIRST_STAND_IN

_LINE = re.compile(rb"([0-9]{9})([A-Za-z][A-Za-z0-9]{4})")
_MOST_BYTES = 100 * MOST_RECORDS


def is_log(stream: IO[bytes]) -> bool:
    opening = _lines(stream)[:1]
    return any(_LINE.fullmatch(line) for _, line in opening)


def items_of(stream: IO[bytes], batch: Batch) -> list[Item]:
    """Unsaved, and still to be judged."""
    numbers = [_number(at, line, batch) for at, line in _lines(stream)]
    sendings = list(batch.sendings.filter(mode=Mode.NEW).defer("content").order_by("position"))
    if len(numbers) != len(sendings):
        raise refusal("log_count", lines=len(numbers), records=len(sendings))
    if numbers != sorted(set(numbers)):
        raise refusal("log_order")
    if any(each.status == Status.WITHDRAWN for each in sendings):
        raise refusal("withdrawn")
    return [
        Item(number=each.position, record_id=each.record_id, title=each.title, system_number=number)
        for each, number in zip(sendings, numbers, strict=True)
    ]


def _lines(stream: IO[bytes]) -> list[tuple[int, bytes]]:
    stream.seek(0)
    lines = stream.read(_MOST_BYTES).removeprefix(codecs.BOM_UTF8).splitlines()
    stream.seek(0)
    return [(at, line.strip()) for at, line in enumerate(lines, 1) if line.strip()]


def _number(at: int, line: bytes, batch: Batch) -> str:
    match = _LINE.fullmatch(line)
    if not match or not 0 < int(match[1]) < FIRST_STAND_IN:
        raise refusal("log_line", line=at, base=batch.base)
    if (base := match[2].decode().upper()) != batch.base:
        raise refusal("log_base", line=at, given=base, base=batch.base)
    return match[1].decode()
