"""The everyday words by which a form, an instrument or a performing body's role is found."""

from collections.abc import Mapping, Sequence

from profiles.codes import code_list
from profiles.description import roles as role_words
from profiles.tables import derived, table

Words = Mapping[str, Sequence[str]]


def forms() -> Words:
    return dict(table("music_words")["forms"])


@derived
def instruments() -> Words:
    media, own = table("works")["media"], table("music_words")["instruments"]
    return {
        code: list(dict.fromkeys((*own.get(code, ()), *media.get(each.label.hr, ()))))
        for code, each in code_list("instruments").items()
    }


@derived
def body_roles() -> Words:
    words = role_words.synonyms()
    return {**words, "prf": [*words["prf"], *table("music_words")["performing_bodies"]]}
