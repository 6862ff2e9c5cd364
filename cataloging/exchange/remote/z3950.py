"""Searches over Z39.50 with YAZ's `zoomsh`, which takes each command as one argument."""

import io
import re
import shutil
import subprocess
import threading

from cataloging import formats
from cataloging.exchange.remote import queries, replies
from cataloging.exchange.remote.models import Source
from cataloging.exchange.remote.replies import Failure, Reply, phrase

_HITS = re.compile(rb"\Atcp:\S+: ([0-9]{1,15}) hits\n")
_ERROR = re.compile(rb"^tcp:\S+ error: (.*)\n", re.MULTILINE)
# The line before a record, or the diagnostic that the server sent in its place.
_PLACE = re.compile(
    rb"^[0-9]+ (?:database=.* syntax=.*|\S*: (?P<diagnostic>.* \([\w-]+:[0-9]+\).*))\n",
    re.MULTILINE,
)
_CONNECT_FAILED, _TIMED_OUT = "(ZOOM:10000)", "(ZOOM:10007)"


def tool() -> str | None:
    return shutil.which("zoomsh")


def search(source: Source, clauses: list[queries.Clause], start: int) -> Reply:
    output = _run(
        f"set timeout {replies.SECONDS}",
        f"set preferredRecordSyntax {source.record_format or 'usmarc'}",
        f"set elementSetName {source.element_set or 'F'}",
        f"connect tcp:{source.address}",
        _encoded(f"search {queries.pqf(clauses, source.index)}", source.encoding),
        f"show {start - 1} {replies.PAGE} raw",
        "quit",
    )
    if error := _ERROR.search(output):
        raise _failure(_text(error[1]))
    if not (hits := _HITS.match(output)):
        raise Failure(phrase("not_z3950"))
    _, *places = _PLACE.split(output)
    diagnostics, bodies = places[::2], places[1::2]
    records = b"".join(body.removesuffix(b"\n") for body in bodies)
    entries = list(formats.read(io.BytesIO(records), source.encoding or None)) if records else []
    notes = tuple(phrase("withheld", text=_text(each)) for each in diagnostics if each)
    return Reply(int(hits[1]), len(bodies), entries, notes)


def _encoded(command: str, encoding: str) -> bytes:
    """A server that keeps a code page expects the query in it too."""
    is_code_page = encoding.startswith(("windows-", "iso-8859-", "cp"))
    try:
        return command.encode(encoding if is_code_page else "utf-8")
    except UnicodeEncodeError as error:
        character = command[error.start]
        raise Failure(phrase("not_in_encoding", character=character, encoding=encoding)) from None


def _run(*commands: str | bytes) -> bytes:
    if not (path := tool()):
        raise Failure(phrase("no_yaz"))
    limit = replies.LIMIT_MB << 20
    with subprocess.Popen(
        [path, "-e", *commands],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
    ) as process:
        late = threading.Event()

        def give_up() -> None:
            late.set()
            process.kill()

        timer = threading.Timer(replies.SECONDS, give_up)
        timer.start()
        try:
            assert process.stdout
            output = process.stdout.read(limit + 1)
        finally:
            timer.cancel()
            process.kill()
    if late.is_set():
        raise replies.timed_out()
    if len(output) > limit:
        raise replies.too_large()
    return output


def _failure(text: str) -> Failure:
    if _TIMED_OUT in text:
        return replies.timed_out()
    if _CONNECT_FAILED in text:
        return Failure(phrase("unreachable", reason=text.partition(" (")[0]))
    return Failure(phrase("diagnostic", text=text))


def _text(raw: bytes) -> str:
    return raw.decode(errors="replace").strip()[:300]
