"""Chooses each record's encoding from its bytes and those of the records after it."""

import re
from collections.abc import Callable, Iterable, Iterator
from unicodedata import normalize

from cataloging.formats.encodings import marc8, oddness
from cataloging.formats.encodings.decoding import ISO5426, MARC8, UTF8, try_decoding
from cataloging.formats.errors import AmbiguousEncoding, BadRecord

# The rarer encodings must fit a little better to win.
_HANDICAPS = {
    "windows-1250": 0.0,
    "iso-8859-2": 0.0,
    MARC8: 1.0,
    ISO5426: 1.0,
    "windows-1252": 0.5,
    "cp852": 2.0,
    "windows-1251": 2.0,
}
_DECLARED = 2.5
_CLEAR_LEAD = 1.0
# One record must fit another encoding this much better to be read apart from its file.
_DEFECTION = 4
_ENOUGH_RECORDS = 100
_SAYS_MARC8 = re.compile(rb"(?:=(?:LDR|000)  )?[0-9 \\]{5}[a-z]{2}..[ \\]")
_SAYS_UNIMARC = re.compile(rb".{24}(?:.{12}){0,60}?(200|245)[0-9]{9}")
_UTF8_CHARACTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")


class _Sample:
    def __init__(self, raw: bytes) -> None:
        self.words = oddness.words(raw)
        self._native = oddness.of_native_words(self.words)
        self._language = oddness.language(raw)

    def oddness(self, encoding: str) -> int:
        return sum(oddness.of_word(word, encoding, self._language) for word in self.words)

    def fits(self, encoding: str) -> bool:
        return self.oddness(encoding) <= 2 * (self._native + len(self.words))

    def fits_well(self, encoding: str) -> bool:
        return self.oddness(encoding) <= self._native + len(self.words)

    def reading(self, encoding: str) -> tuple[str | None, ...]:
        return tuple(try_decoding(word, encoding) for word in self.words)


class Detector:
    """`given` is the user's choice and `declared` the file's own claim, which may be false.

    `upcoming` gives the records ahead. Valid UTF-8 stays UTF-8 unless it reads better otherwise.
    """

    def __init__(
        self, given: str | None, declared: str | None, upcoming: Callable[[], Iterable[bytes]]
    ) -> None:
        self._given = given
        self._upcoming = upcoming
        # More than one while they have read every word alike.
        self._legacy = [name for name in [given or declared] if name and name != UTF8]
        self._utf8_lead = 0
        self._has_looked = False

    def encoding_of(self, raw: bytes) -> str | None:
        """None for ASCII, which every encoding reads alike.

        In a file that is mostly UTF-8, an ambiguous record is a BadRecord and stops nothing.
        """
        if raw.isascii():
            escaped = b"&#x" in raw or (b"\x1b" in raw and marc8.ESCAPE.search(raw))
            if escaped and (self._given == MARC8 or (not self._given and _declares(raw) == MARC8)):
                return MARC8
            return None
        if self._given == UTF8:
            return UTF8
        if _is_utf8(raw):
            self._utf8_lead += 1
            return self._legacy[0] if self._legacy and self._is_chance_utf8(raw) else UTF8
        if self._given:
            return self._given
        if _is_damaged_utf8(raw):
            return UTF8
        self._utf8_lead -= 1
        return MARC8 if marc8.ESCAPE.search(raw) else self._legacy_encoding(raw)

    def _is_chance_utf8(self, raw: bytes) -> bool:
        """Two capitals such as ČŠ in Windows-1250 are also one valid character of UTF-8."""
        sample = _Sample(raw)
        return sample.fits_well(self._legacy[0]) and not sample.fits_well(UTF8)

    def _legacy_encoding(self, raw: bytes) -> str:
        sample = _Sample(raw)
        if len(self._legacy) != 1 and len(set(map(sample.reading, self._legacy))) != 1:
            samples = [sample, *self._samples_ahead()]
            try:
                self._legacy = _decide(samples, self._legacy or list(_HANDICAPS), _declares(raw))
            except AmbiguousEncoding as error:
                if self._utf8_lead >= 0:
                    raise BadRecord(error.message) from None
                raise
        if not self._legacy:
            return _declares(raw) or UTF8
        usual = self._legacy[0]
        if sample.fits_well(usual):
            return usual
        best = min(_HANDICAPS, key=lambda name: sample.oddness(name) + _HANDICAPS[name])
        if try_decoding(raw, usual) is None:
            # One word is more likely to hold a stray byte than to be in a rare encoding.
            convincing = sample.fits_well(best) and not _HANDICAPS[best]
            return best if convincing or (sample.words[1:] and sample.fits(best)) else usual
        lead = sample.oddness(usual) - sample.oddness(best)
        return best if sample.fits_well(best) and lead >= _DEFECTION else usual

    def _samples_ahead(self) -> Iterator[_Sample]:
        """A file known to be mostly UTF-8 is searched once, not again for each stray record."""
        if self._has_looked and self._utf8_lead >= 0:
            return
        self._has_looked = True
        found = 0
        for raw in self._upcoming():
            if _is_utf8(raw):
                self._utf8_lead += not raw.isascii()
            elif not _is_damaged_utf8(raw):
                self._utf8_lead -= 1
                yield _Sample(raw)
                if (found := found + 1) == _ENOUGH_RECORDS:
                    return


def _decide(samples: list[_Sample], candidates: list[str], declared: str | None) -> list[str]:
    """The best encoding, then those that read the same. Empty for one stray byte."""
    costs = {
        name: sum(sample.oddness(name) for sample in samples)
        + _HANDICAPS[name]
        - _DECLARED * (name == declared)
        for name in candidates
    }
    best, *others = sorted(candidates, key=costs.__getitem__)
    readings = {name: [word for each in samples for word in each.reading(name)] for name in costs}
    alike = [name for name in others if readings[name] == readings[best]]
    rivals = [name for name in others if name not in alike]
    if any(sample.fits(best) for sample in samples):
        rivals = [name for name in rivals if costs[name] - costs[best] < _CLEAR_LEAD]
    elif len(readings[best]) == 1:
        return []
    if rivals:
        raise AmbiguousEncoding(_contrast({name: readings[name] for name in (best, *rivals)}))
    return [best, *alike]


def _is_utf8(raw: bytes) -> bool:
    return try_decoding(raw, UTF8) is not None


def _is_damaged_utf8(raw: bytes) -> bool:
    sound = len(_UTF8_CHARACTER.findall(raw))
    return sound >= raw.decode(errors="replace").count("\ufffd")


def _declares(raw: bytes) -> str | None:
    """A blank Leader/09 means MARC-8, and in UNIMARC nothing; there ISO 5426 is the custom."""
    if not _SAYS_MARC8.match(raw):
        return None
    title = _SAYS_UNIMARC.match(raw)
    return ISO5426 if title and title[1] == b"200" else MARC8


def _contrast(readings: dict[str, list[str | None]]) -> dict[str, str]:
    """A few of the words on which the encodings disagree."""
    disputed = [
        row for row in dict.fromkeys(zip(*readings.values(), strict=True)) if len(set(row)) > 1
    ]
    return {
        name: normalize("NFC", " … ".join(row[index] or "\ufffd" for row in disputed[:5]))
        for index, name in enumerate(readings)
    }
