from django.urls import reverse
from playwright.sync_api import expect

from cataloging.records import store
from cataloging.records.models import Reason
from cataloging.records.search.authority import loading
from cataloging.records.search.models import AuthorityLoad
from tests.search.authority_file import SENOA, TWAIN, as_file
from tests.search.books import book, titled


def test_a_record_is_found_while_typing_and_opened_from_the_keyboard(
    open_page, catalogue, cataloguer
):
    page = open_page(cataloguer, reverse("search:list"))
    box, links = page.locator("#search-q"), page.locator("#results tbody a")

    page.keyboard.type("sumske pok")
    expect(links).to_have_text(
        ["Glasnik za šumske pokuse", "Glasnik za šumske pokuse. Posebno izdanje"]
    )
    expect(page.locator("#search-status")).to_have_text("2 zapisa")
    expect(box).to_be_focused()

    for key in ("ArrowDown", "ArrowUp"):
        page.keyboard.press(key)
    expect(box).to_be_focused()
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    page.wait_for_url(f"**{catalogue['000256591'].get_absolute_url()}")

    page.go_back()
    expect(box).to_have_value("sumske pok")
    expect(links).to_have_count(2)


def test_results_are_filtered_sorted_paged_and_exported(open_page, catalogue, cataloguer):
    changes = [store.Change(book(titled(f"Svezak {n}"), year="1950")) for n in range(1, 28)]
    store.save_all(changes, None, Reason.IMPORT)
    page = open_page(cataloguer, reverse("search:list"))
    links = page.locator("#results tbody a")

    page.get_by_label("Godina", exact=True).fill("1950-1959")
    page.get_by_label("Redoslijed").select_option("title")
    expect(links.first).to_have_text("Svezak 1")
    page.keyboard.press("Alt+j")
    expect(links).to_have_text(["Svezak 26", "Svezak 27"])
    expect(links.first).to_be_focused()

    page.get_by_role("button", name="Izvezi rezultate").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV").click()
    assert len(download.value.path().read_text().splitlines()) == 28

    page.locator("#search-q").fill("nepostojeće")
    expect(page.get_by_text("Nijedan zapis ne odgovara upitu.")).to_be_visible()


def test_a_supervisor_loads_the_authority_file(open_page, supervisor, tmp_path):
    (tmp_path / "imena.mrc").write_bytes(as_file(TWAIN, SENOA))
    page = open_page(supervisor, reverse("search:authorities"))

    page.get_by_label("Datoteka normativnih zapisa").set_input_files(tmp_path / "imena.mrc")
    page.get_by_role("button", name="Učitaj odrednice").click()
    expect(page.get_by_text("Čeka učitavanje")).to_be_visible()
    loading.load_upload.call(AuthorityLoad.objects.get().pk)

    expect(page.get_by_role("row", name="Osobna imena")).to_contain_text("2")
