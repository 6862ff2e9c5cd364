"""Lists as CSV for Excel with Croatian settings: UTF-8 with a BOM, semicolons, decimal commas."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from itertools import chain

from django.http import StreamingHttpResponse
from django.utils import timezone, translation
from django.utils.http import content_disposition_header

_CHUNK = 64 * 1024
_FORMULA_START = "[=+@＝＋－＠-]"
_FORMULA = re.compile(rf"[\s\"]*{_FORMULA_START}")
# Under English settings Excel splits at commas instead, and a new cell starts after each.
_FORMULA_AFTER_COMMA = re.compile(rf",(?=\"*{_FORMULA_START})")
# Excel would drop a control number's zeros, and round an ISBN to 9,79E+12.
_NOT_A_QUANTITY = re.compile(r"0[0-9]+|[0-9]{12,}")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f]+")


def csv_response(
    name: str, headings: Sequence[object], rows: Iterable[Sequence[object]]
) -> StreamingHttpResponse:
    """A download called `name`.csv. `rows` is read while it is sent, so it may be of any length."""
    chunks = _chunks(chain([headings], rows), translation.get_language())
    response = StreamingHttpResponse(chunks, content_type="text/csv; charset=utf-8")
    response["Content-Disposition"] = content_disposition_header(True, f"{name}.csv") or ""
    return response


def _chunks(rows: Iterable[Sequence[object]], language: str | None) -> Iterator[str]:
    buffer = io.StringIO()
    buffer.write("\N{BYTE ORDER MARK}")
    writer = csv.writer(buffer, delimiter=";")
    with translation.override(language):
        for row in rows:
            writer.writerow(map(_cell, row))
            if buffer.tell() >= _CHUNK:
                yield buffer.getvalue()
                buffer.seek(0)
                buffer.truncate()
    yield buffer.getvalue()


def _cell(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, datetime):
        return f"{timezone.localtime(value):%Y-%m-%d %H:%M}"
    if isinstance(value, (int, float, Decimal)):
        return str(value).replace(".", ",")
    text = _FORMULA_AFTER_COMMA.sub(", ", _CONTROLS.sub(" ", str(value)))
    return f"'{text}" if _FORMULA.match(text) or _NOT_A_QUANTITY.fullmatch(text) else text
