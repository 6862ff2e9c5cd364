import json

from cataloging.editor import drafts
from tests.editor.page import Page, text_of


def state(draft):
    draft.refresh_from_db()
    return draft.kind_key, draft.marc.value("008/23")


def test_another_kind_is_previewed_applied_and_undone(edit, row):
    page = edit(row)
    draft = row.drafts.get()

    preview = page.client.get(f"{draft.get_absolute_url()}kind?kind=ebook")
    assert "Pristup: World Wide Web." in text_of(preview)
    assert state(draft) == ("book", " ")

    for action, expected in [
        ("kind", ("ebook", "o")),
        ("kind", ("ebook", "o")),
        ("undo", ("book", " ")),
        ("redo", ("ebook", "o")),
    ]:
        assert page.press(action, kind="ebook")["HX-Redirect"] == draft.get_absolute_url()
        assert state(draft) == expected


def test_an_unknown_kind_changes_nothing(edit, row):
    edit(row).press("kind", kind="nothing")
    assert not row.drafts.get().is_changed


def test_a_tab_drawn_in_the_earlier_kind_loses_no_typing(edit, row):
    page = edit(row)
    page.type("printed_extent", size="30")
    page.press("kind", kind="map")

    page.sections["edition"][0]["typed"]["edition"] = "2. izd."
    sent = json.loads(page.body())
    sent["state"]["kind"] = page.form.get("data-kind")
    page.post(json.dumps(sent))

    record = row.drafts.get().marc
    assert [record.value(each) for each in ("LDR/06", "250$a", "300$c")] == [
        "e",
        "2. izd.",
        "30 cm.",
    ]


def test_the_wizard_follows_a_new_type_of_record(edit, row):
    page = edit(row, query="step=coded")
    page.type("leader", **{"06": "e"})
    draft = row.drafts.get()

    assert "scale" in Page(page.client, draft.get_absolute_url()).sections
    assert drafts.kind(row.drafts.get()).key == "map"
