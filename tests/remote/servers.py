"""Catalogues on loopback: YAZ's test server, Zebra, and one that answers as it is told."""

import socket
import subprocess
import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from profiles.notation import parse_record
from tests.imports.support import file_of
from tests.support import tool

# An invented book, as a library that follows RDA would describe it.
RDA = parse_record("""
    LDR 00000cam^a2200000^i^4500
    001 4471902
    003 XX-Test
    005 20210304101500.0
    008 200915s2021^^^^enk^^^^^^b^^^^001^0^eng^^
    020 ## $a9781999999902$q(hardback)
    040 ## $aXX-Test$beng$erda$cXX-Test
    100 1# $aMarlowe, Edith,$eauthor.
    245 14 $aThe lighthouses of the Adriatic /$cEdith Marlowe.
    264 #1 $aLondon :$bHarbour Press,$c2021.
    300 ## $a212 pages ;$c24 cm
    336 ## $atext$btxt$2rdacontent
    337 ## $aunmediated$bn$2rdamedia
    338 ## $avolume$bnc$2rdacarrier
    504 ## $aIncludes bibliographical references and index.
    650 #0 $aLighthouses$zAdriatic Sea.
    949 ## $aShelf 12
""")

_ZEBRA_FILES = {
    "zebra.cfg": "profilePath: .:/usr/share/idzebra-2.0/tab\nattset: bib1.att\n"
    "recordType: grs.marcxml.books\nencoding: utf-8\n",
    "books.abs": "name books\nattset bib1.att\nesetname F @\nmarc usmarc.mar\nxpath disable\n"
    "encoding utf-8\nmelm 020$a ISBN\nmelm 022$a ISSN\nmelm 100 Author\nmelm 245 Title\n",
    "cql.properties": "set.cql = info:srw/cql-context-set/1/cql-v1.2\n"
    "set.dc = info:srw/cql-context-set/1/dc-v1.1\nset.bath = http://zing.z3950.org/cql/bath/2.0/\n"
    "index.dc.title = 1=4\nindex.dc.creator = 1=1003\nindex.bath.isbn = 1=7\n"
    "index.bath.issn = 1=8\nrelation.eq = 2=3\nposition.any = 3=3\nstructure.* = 4=1\n"
    "truncation.none = 5=100\n",
    "server.xml": """<yazgfs><server><config>zebra.cfg</config><cql2rpn>cql.properties</cql2rpn>
        <retrievalinfo><retrieval syntax="usmarc" name="F"/>
          <retrieval syntax="xml" name="marcxml"><backend syntax="usmarc" name="F">
            <marc inputformat="marc" outputformat="marcxml" inputcharset="utf-8"/>
          </backend></retrieval>
        </retrievalinfo></server></yazgfs>""",
}


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def _listening(*command, folder=None):
    """Gives `host:port/database`."""
    port = _free_port()
    arguments = [*command, f"tcp:127.0.0.1:{port}"]
    with subprocess.Popen(arguments, cwd=folder, stderr=subprocess.DEVNULL) as server:
        try:
            while server.poll() is None:
                with (
                    suppress(ConnectionRefusedError),
                    socket.create_connection(("127.0.0.1", port)),
                ):
                    break
                time.sleep(0.02)
            assert server.poll() is None, f"{command[0]} did not start"
            yield f"127.0.0.1:{port}/Default"
        finally:
            server.terminate()


def ztest():
    """Any search finds as many records as the number that it starts with."""
    return _listening(tool("yaz-ztest"))


def zebra(folder, records):
    for name, text in _ZEBRA_FILES.items():
        (folder / name).write_text(text)
    (folder / "books.mrc").write_bytes(file_of(*records, format="iso2709"))
    index = [tool("zebraidx"), "update", "books.mrc"]
    subprocess.run(index, cwd=folder, check=True, capture_output=True)
    return _listening(tool("zebrasrv"), "-f", "server.xml", folder=folder)


def sru_reply(*records, total=None):
    """A record may be given as the markup to stand in its place."""
    bodies = [
        each if isinstance(each, bytes) else file_of(each, format="marcxml").partition(b"\n")[2]
        for each in records
    ]
    return b"<searchRetrieveResponse><numberOfRecords>%d</numberOfRecords><records>%s%s" % (
        len(records) if total is None else total,
        b"".join(b"<record><recordData>%s</recordData></record>" % each for each in bodies),
        b"</records></searchRetrieveResponse>",
    )


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.asked.append(dict(parse_qsl(urlsplit(self.path).query)))
        status, headers, body = server.answers.pop(0)
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        with suppress(ConnectionError):
            self.wfile.writelines([body] if isinstance(body, bytes) else body)

    def log_message(self, *_):
        pass


@contextmanager
def scripted():
    """Answers with the next of its `answers`, and notes what it was `asked`."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.answers, server.asked = [], []
        server.address = f"http://127.0.0.1:{server.server_port}/sru"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
