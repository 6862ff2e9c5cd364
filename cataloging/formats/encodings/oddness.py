"""How unlike real words some bytes look when read in an encoding. Lower is likelier.

A word costs what its letters cost in the alphabet that suits it best, and more for whatever
spelling never does: a capital or a symbol inside a word, an accent on nothing, two scripts.
"""

import re
from functools import lru_cache
from unicodedata import category, normalize

from cataloging.formats.encodings.decoding import try_decoding

HOME = "hrv"
_ALPHABETS = {
    "hrv": "čćđšž",
    "cze": "áčďéěíňóřšťúůýž",
    "slo": "áäčďéíľňóôšťúýž",
    "pol": "ąćęłńóśźż",
    "hun": "áéíóöőúüű",
    "rum": "ăâîșşțţ",
    "ger": "äöüß",
    "fre": "àâçèéêëîïôùûœ",
    "ita": "àèéìòóù",
    "spa": "áéíñóúü",
    "por": "áàâãçéêíóôõú",
    "dan": "åæøé",
    "dut": "éèëïö",
    "swe": "åäöé",
    "tur": "çğıöşüâ",
    "rus": "абвгдеёжзийклмнопрстуфхцчшщъыьэюяђјљњћџѓќѕіїє",
    "romanised": "āēīōūĭŏŭėëḍḥṃṁṅṇṛṣṭẓśñʻʼʹʺ\u0332\u0361ḏḵḻṉṟṯẖ",
}
_SAME_ALPHABET = {
    **dict.fromkeys(("scr", "scc", "srp", "bos", "slv", "cnr"), "hrv"),
    **dict.fromkeys(("bul", "mac", "ukr"), "rus"),
    "nor": "dan",
    "fin": "swe",
}
_FOREIGN, _STRAY_LETTER, _SLIP, _IMPOSSIBLE = 2, 4, 4, 10
_USUAL_SIGNS = "©®℗°±×£€§·«»„“”‘’‚–—…¿¡♭♯\xa0\x98\x9c"
_SIGNS_IN_WORDS = "’·–—…\xa0\x98\x9c"
_SLIPS = re.compile(
    r"[čćđšž].*(?:[qwx]|([b-df-hk-np-t])\1)|(?:[qwx]|th|ph|sch|([b-df-hk-np-t])\2).*[čćđšž]"
    r"|[čć](?:[csz]|res?$)|^[ąęťůýěň]$|^[ąę]|^[bdfghjklmnrtvz][čćđ]|[aeiouy][ąę]|[ąę][aeiouyjnmrv]"
    r"|[a-z][а-џ]|[а-џ][a-z]|[àèìòù][aeiou]|iæ|[âô][aeou]"
)
# Marks that romanisation puts on these letters, with which they have no composed form.
_CARRIERS = {"\u0361": "itzkpn", "\u0332": "cghkstz"}
_SUBFIELD_MARK = re.compile(rb"[\x1f$|]+[0-9a-z]")
_WORD = re.compile(rb"(?<![0-9A-Za-z\x80-\xff])[0-9A-Za-z]*+[\x80-\xff][0-9A-Za-z\x80-\xff]*+")
_LANGUAGE = re.compile(
    rb"[0-9]{6}[a-z|][ -~]{28}([a-z]{3})[ -~]{0,2}[\x1e\r\n<\"]"
    rb"|[\x1e ][012 ] ?(?:\x1f| +L \$\$)a([a-z]{3})\W"
)
_ENOUGH_WORDS = 200


def words(raw: bytes) -> list[bytes]:
    """Those that are not plain ASCII."""
    stretches = b" ".join(
        [each for each in raw.replace(b"\x1e", b" ").split() if not each.isascii()]
    )
    found = _WORD.findall(_SUBFIELD_MARK.sub(b" ", stretches))
    return [word[:40] for word in found[:_ENOUGH_WORDS]]


def language(raw: bytes) -> str:
    """What 008/35-37 or UNIMARC's 101 says, as far as can be seen without parsing."""
    match = _LANGUAGE.search(raw)
    code = (match[1] or match[2]).decode() if match else HOME
    return _SAME_ALPHABET.get(code, code)


def of_native_words(found: list[bytes]) -> int:
    """What the words would cost if each were well spelled in the record's language."""
    return sum(byte > 0x7F for word in found for byte in word)


@lru_cache(maxsize=20_000)
def of_word(raw: bytes, encoding: str, spoken: str) -> int:
    text = try_decoding(raw, encoding)
    if text is None:
        return _IMPOSSIBLE
    # A diacritic that ends the bytes had no letter to stand on.
    ending = try_decoding(raw[-1:], encoding)
    cost = 2 * _SLIP if ending and category(ending[0]) == "Mn" else 0
    word = normalize("NFC", text)
    lower = word.lower()
    letters = [each for each in lower if not each.isascii() and category(each)[0] in "LM"]
    if letters:
        cost += min(
            (name != spoken) * _FOREIGN
            + sum(1 if each in alphabet else _STRAY_LETTER for each in letters)
            for name, alphabet in _ALPHABETS.items()
        )
    cost += _SLIP * bool(_SLIPS.search(lower))
    padded = f" {word} "
    return cost + sum(
        _in_context(*padded[at : at + 3]) for at, each in enumerate(word) if not each.isascii()
    )


def _in_context(before: str, character: str, after: str) -> int:
    kind = category(character)
    if kind[0] == "L" and character != "ˇ":
        miscased = (
            (before.islower() and character.isupper())
            or (character.islower() and after.isupper())
            or (before.isupper() and character.isupper() and after.islower())
        )
        return _SLIP * (miscased or before.isdigit() or after.isdigit())
    if kind[0] == "M":
        return 0 if before.lower() in _CARRIERS.get(character, "") else _SLIP
    if character not in _USUAL_SIGNS:
        return _IMPOSSIBLE if kind[0] == "C" else 2 * _SLIP
    inside = before.isalpha() and after.isalpha() and character not in _SIGNS_IN_WORDS
    glued = after.isalpha() and character in "©®℗°±×£€§»”♭♯"
    glued = glued or (before.isalpha() and character in "©℗±£§«„‚¿¡")
    return 2 + _SLIP * (inside or glued)
