from playwright.sync_api import expect

from cataloging.accounts.models import Library, User
from cataloging.operations.first_start import link_path
from tests.conftest import PASSWORD


def test_the_link_leads_by_keyboard_to_a_desk_with_a_sample_catalogue(open_page):
    link = link_path()
    page = open_page(path=link)
    expect(page.get_by_label("Korisničko ime")).to_be_focused()
    for answer in ("voditelj", "Voditelj Odjela", PASSWORD, PASSWORD, "HR-ZaGK", "ZAG01"):
        page.keyboard.insert_text(answer)
        page.keyboard.press("Tab")
    page.keyboard.press("Space")
    page.keyboard.press("Enter")

    expect(page.get_by_role("heading", name="Dobro došli u Kartoteku")).to_be_visible()
    expect(page.get_by_role("button", name="Voditelj Odjela")).to_be_visible()
    assert (User.objects.get().role, Library.current().identity) == (
        "supervisor",
        ("HR-ZaGK", "ZAG01"),
    )
    page.get_by_role("link", name="Katalog", exact=True).press("Enter")
    expect(page.locator("main tbody tr")).to_have_count(10)
    assert page.goto(link).status == 404
