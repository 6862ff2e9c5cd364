"""Searches over SRU 1.1, 1.2 and 2.0."""

import io
import re
import time
from http.client import HTTPException
from typing import Any
from urllib import request
from urllib.error import HTTPError
from urllib.parse import parse_qsl, quote, urlencode, urlsplit

from cataloging import formats
from cataloging.exchange.remote import queries, replies
from cataloging.exchange.remote.models import Source
from cataloging.exchange.remote.replies import Failure, Reply, phrase

_PREFIX = rb"<(?:[\w.-]+:)?"
_RESPONSE = re.compile(_PREFIX + rb"searchRetrieveResponse[\s>]|" + _PREFIX + rb"diagnostics[\s>]")
_TOTAL = re.compile(_PREFIX + rb"numberOfRecords[^<>]*>\s*([0-9]{1,15})")
_PLACE = re.compile(_PREFIX + rb"recordData[\s/>]")


def search(source: Source, clauses: list[queries.Clause], start: int) -> Reply:
    body = _fetch(_address(source, queries.cql(clauses, source.index), start))
    if not _RESPONSE.search(body):
        raise Failure(phrase("not_sru"))
    entries = list(formats.read(io.BytesIO(body), source.encoding or None))
    # `nextRecordPosition` is often missing, and a server may send fewer records than asked for.
    served, total = len(_PLACE.findall(body)), _TOTAL.search(body)
    reached = start - 1 + served if served else 0
    return Reply(max(int(total[1]) if total else 0, reached), served, entries)


def _address(source: Source, query: str, start: int) -> str:
    parts = urlsplit(source.address)
    parameters = {
        **dict(parse_qsl(parts.query, keep_blank_values=True)),
        "version": source.protocol.removeprefix("sru-"),
        "operation": "searchRetrieve",
        "query": query,
        "startRecord": start,
        "maximumRecords": replies.PAGE,
        "recordSchema": source.record_format or "marcxml",
    }
    return parts._replace(query=urlencode(parameters, quote_via=quote), fragment="").geturl()


class _SameHost(request.HTTPRedirectHandler):
    """A source must not be able to point this server at a host that no supervisor chose."""

    max_redirections = 3

    def redirect_request(self, asked: request.Request, reply: Any, *details: Any) -> Any:
        old, new = urlsplit(asked.full_url), urlsplit(details[-1])
        is_upgrade = (new.scheme, new.hostname, new.port) == ("https", old.hostname, None)
        # The standard handler would read a redirection's body, however long.
        reply.close()
        if not is_upgrade and (new.scheme, new.netloc) != (old.scheme, old.netloc):
            raise Failure(phrase("moved", address=new._replace(query="").geturl()[:200]))
        return super().redirect_request(asked, reply, *details)


def _opener() -> request.OpenerDirector:
    """Without the standard opener's handlers for file: and ftp:."""
    opener = request.OpenerDirector()
    opener.addheaders = [("User-Agent", "Kartoteka"), ("Accept", "*/*")]
    for handler in (
        *(request.ProxyHandler, request.HTTPHandler, request.HTTPSHandler, request.UnknownHandler),
        *(_SameHost, request.HTTPDefaultErrorHandler, request.HTTPErrorProcessor),
    ):
        opener.add_handler(handler())
    return opener


def _fetch(address: str) -> bytes:
    deadline = time.monotonic() + replies.SECONDS
    body = bytearray()
    try:
        with _opener().open(address, timeout=replies.SECONDS) as reply:
            while block := reply.read1(65536):
                body += block
                if len(body) > replies.LIMIT_MB << 20:
                    raise replies.too_large()
                if time.monotonic() > deadline:
                    raise replies.timed_out()
    except HTTPError as error:
        error.close()
        raise Failure(phrase("http_error", status=error.code)) from None
    except (OSError, HTTPException, ValueError) as error:
        cause = getattr(error, "reason", error)
        if isinstance(cause, TimeoutError):
            raise replies.timed_out() from None
        reason = getattr(cause, "strerror", None) or str(cause)
        raise Failure(phrase("unreachable", reason=reason.strip()[:200])) from None
    return bytes(body)
