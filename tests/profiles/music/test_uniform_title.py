import pytest

from tests.profiles.wizard.support import fill, lines, rows_of, section_of


def titled(**answers):
    names, title = {"name": "Bartók, Béla"}, {"title": "Hegedűverseny"}
    return fill("score", music_names=names, music_title=title, work_title=answers)


@pytest.mark.parametrize(
    ("answers", "subfields"),
    [
        (
            {"media": ["violina", "orkestar"], "number": "2", "opus": "BB 117", "key": "D-dur"},
            "$aKoncerti,$mviolina, orkestar,$nbr. 2, BB 117,$rD-dur",
        ),
        ({"opus": "14", "arrangement": "obr."}, "$aKoncerti,$nop. 14 ;$oobr."),
        ({"number": "No. 3"}, "$aKoncerti,$nbr. 3"),
        ({"form": "izbor"}, "$aKoncerti$k[izbor]"),
        ({"parts": ["Adagio"], "version": "2. verzija"}, "$aKoncerti.$pAdagio.$s2. verzija"),
    ],
)
def test_the_title_is_built_and_taken_apart(answers, subfields):
    record = titled(title="Koncerti", **answers)
    assert lines(record, "240", "500") == [f"240 10 {subfields}"]
    [row] = rows_of("score", record, "work_title")
    assert {key for key in row if row[key] and key[0] != "_"} == {"title", *answers}
    assert record.value("008/33") == ("b" if "arrangement" in answers else " ")


def test_the_title_proper_and_the_scoring_are_offered_first():
    record = fill("score", titled(), scoring={"instrument": "sa"})
    section = section_of("score", "work_title")[1]
    title, media, *_ = section.questions(record, section.blank(record))
    assert (next(iter(title.choices)), next(iter(media.choices))) == ("Hegedűverseny", "violina")
