import pytest

from profiles.tables import TableError
from profiles.text import Text, UserError, text_from, texts

MISSING = Text("Add {what}.", "Dodajte {what}.")


def test_any_language_but_croatian_gets_english():
    title = Text("title", "naslov")
    assert [title.render(each) for each in ("hr", "en", "de")] == ["naslov", "title", "title"]


def test_values_are_rendered_in_the_same_language():
    inner = Text("field {tag}", "polje {tag}")(tag=245)
    assert MISSING(what=inner).render("hr") == "Dodajte polje 245."
    assert MISSING(what=Text("a title", "naslov")).render("en") == "Add a title."


def test_braces_in_a_value_stay_text():
    assert MISSING(what="{what.__class__}").render("en") == "Add {what.__class__}."


def test_a_user_error_reads_as_english_and_keeps_both_languages():
    error = UserError(MISSING(what="245"))
    assert (str(error), error.message.render("hr")) == ("Add 245.", "Dodajte 245.")


@pytest.mark.parametrize("data", ["Title", {"en": "Title"}, {"en": "Title", "hr": ["Naslov"]}])
def test_a_text_needs_both_languages(data):
    with pytest.raises(TableError, match=r"^245: help: give the text in both languages"):
        text_from(data, "245: help")


def test_texts_are_read_from_beside_a_module(tmp_path):
    (tmp_path / "messages.yaml").write_text("end: {en: End, hr: Završetak}", encoding="utf-8")
    assert texts(str(tmp_path / "module.py")) == {"end": Text("End", "Završetak")}
