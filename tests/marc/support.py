"""Plays the MARC editor's page against the server, and gives records to try it with."""

import json
import random

from lxml import html

from profiles.notation import format_field
from profiles.record import Field, Record, control_field, data_field
from tests.editor.page import HTMX
from tests.profiles.wizard.support import records_in
from tests.support import CLEAN, PRINTED, corpus

ODD = Record(
    "     nam  22     ^i#450 ",
    (
        data_field("650", "#|", [("a", " padded "), ("b", ""), ("b", ""), ("", ""), ("$", "{lf}")]),
        control_field("008", "  0604s||||^#"),
        control_field("001", "  x y "),
        control_field("007", ""),
        data_field("245", "10", [("a", "Two\nlines\r\n\tand \x1b(B $a \x98The\x9c c\u030c 𝄞")]),
        data_field("x-z", "A\x01", [("Ž", "␊\n"), (" ", "\xa0")]),
        Field("500", "  "),
        control_field("500", "10 $anot subfields"),
        data_field("008", "  ", [("a", "not data")]),
        control_field("FMT", "BK"),
        data_field("020", "  ", [("c", "$12.50")]),
        data_field("020", "  ", [("c", "$12.50")]),
    ),
)


def examples():
    return [*records_in(CLEAN), *records_in(PRINTED)]


def corpus_sample(most):
    """Every record of the small files, and a seeded sample of the others."""
    for folder in ("alephseq", "croatian", "marc21"):
        for path in sorted(corpus(folder).iterdir()):
            if path.suffix != ".txt":
                records = records_in(path)
                yield from random.Random(path.name).sample(records, min(most, len(records)))


class MarcPage:
    def __init__(self, client, draft, view="grid"):
        self.client, self.draft, self.sequence = client, draft, 0
        self.url = f"/edit/draft/{draft.key}/marc?view={view}"
        self.document = html.fromstring(client.get(self.url).content.decode())
        self.start = json.loads(self.document.xpath("//@data-start")[0])
        self.typed, self.sheet = self.start["form"]["typed"], self.start["form"]["sheet"]

    def row(self, tag):
        return next(row for row in self.typed if row[0] == tag)

    def post(self, suffix="", **state):
        self.sequence += 1
        state = {"typed": self.typed, **state}
        body = {"sheet": self.sheet, "sequence": self.sequence, "state": state, "address": ""}
        return self.client.post(self.url + suffix, body, "application/json", headers=HTMX)

    def send(self, suffix="", **state):
        reply = self.post(suffix, **state).json()
        if reply["form"]:
            self.typed, self.sheet = reply["form"]["typed"], reply["form"]["sheet"]
        return reply

    def press(self, action, **values):
        return self.client.post(f"/edit/draft/{self.draft.key}/{action}", values, headers=HTMX)

    @property
    def marc(self):
        self.draft.refresh_from_db()
        return self.draft.marc

    def lines(self, *tags):
        return [format_field(field) for field in self.marc.all(*tags)]


IDENTITY = ("001", "003", "005", "035", "998", "CAT", "LKR")
MODEL = """LDR 00000cam^a2200000^i^4500
001 000999001
003 HR-ZaDRU
005 19990101120000.0
008 990101s1999^^^^ci^^^^^^^^^^^^000^0^hrv^^
035 ## $9(KARTOTEKA)0123456789abcdef
245 00 $aUzor.
260 ## $aSplit :$bLogos,$c1999.
998 ## $mivho9901
CAT ## $aIVHO$c19990101
LKR ## $aUP$b000999000"""
