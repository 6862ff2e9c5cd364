import pytest

from cataloging.editor import drafts
from profiles.notation import format_field, format_record
from tests.marc.support import IDENTITY, MODEL, MarcPage, examples


@pytest.fixture
def page(client, cataloguer, catalogue):
    return MarcPage(client, drafts.open_record(cataloguer, catalogue["000667424"]), "text")


def identity(record):
    return record.all(*IDENTITY), record.value("008/00-05"), record.value("LDR/05")


@pytest.mark.parametrize("is_emptied_first", [False, True])
def test_a_model_gives_its_description_and_the_draft_keeps_its_identity(page, is_emptied_first):
    own = page.marc
    if is_emptied_first:
        page.send(typed="")
    told = page.send(typed=MODEL)["told"]
    assert "001, 003, 005, 035, 998, CAT, LKR" in told
    assert "008/00-05" in told
    assert (identity(page.marc), page.lines("245")) == (identity(own), ["245 00 $aUzor."])
    assert page.typed == format_record(page.marc)


def test_typing_on_before_the_page_is_redrawn_does_not_bring_the_models_numbers_back(page):
    own = page.marc
    page.post(typed=MODEL)
    page.post(typed=MODEL.replace("Uzor", "Uzori"))
    assert (identity(page.marc), page.lines("245")) == (identity(own), ["245 00 $aUzori."])


def test_a_model_without_numbers_does_not_take_the_drafts_away(page):
    own = page.marc
    page.send(typed="\n".join(line for line in MODEL.split("\n") if line[:3] not in IDENTITY))
    assert identity(page.marc) == identity(own)


def test_no_example_keeps_its_identity_when_pasted_into_a_new_record(marc_page, new_book):
    for model in examples():
        if model.first("245") != new_book.first("245"):
            page = marc_page(new_book, "text")
            page.send(typed=format_record(model))
            assert identity(page.marc) == identity(new_book)


@pytest.mark.parametrize("line", ["035 ## $a(OCoLC)123", "LKR ## $aUP$b000999000", "001 000999001"])
def test_a_number_or_link_typed_on_purpose_stays(page, line):
    assert page.send(typed=f"{page.typed}\n{line}")["told"] == ""
    assert line in map(format_field, page.marc.fields)


@pytest.mark.parametrize("body", ["", "[]", '{"text": 5}'])
def test_a_malformed_paste_is_refused(page, body):
    assert page.client.post(f"{page.url}&paste", body, "application/json").status_code == 400
