from playwright.sync_api import expect

from cataloging.records import content
from cataloging.records.models import Record
from profiles.notation import format_field
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard
from tests.remote import servers


def test_an_rda_record_is_copied_and_finished(
    open_page, supervisor, cataloguer, tmp_path, monkeypatch
):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with servers.zebra(tmp_path, [servers.RDA]) as address:
        settings = open_page(supervisor, "/remote/")
        settings.get_by_role("link", name="Dodaj izvor").click()
        settings.get_by_label("Naziv izvora").fill("Susjedna knjižnica")
        settings.get_by_label("Adresa").fill(f"http://{address}")
        settings.keyboard.press("Enter")
        expect(settings.get_by_role("link", name="Susjedna knjižnica")).to_be_visible()

        page = open_page(cataloguer, "/remote/")
        expect(page.get_by_label("ISBN", exact=True)).to_be_focused()
        page.keyboard.type("978-1-9999999-0-2\n")
        expect(page.get_by_role("button", name="Prilagodi praksi NSK")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Otvori u obrascu")).to_be_focused()
    expect(page.locator("main del").filter(has_text="rdacontent")).to_be_visible()
    assert violations(page) == []
    page.keyboard.press("Enter")

    wizard = Wizard(page)
    wizard.fill("extent", "212").fill("size", "25").wait()
    # Nothing is translated, so the note on both bibliography and index is left to a person.
    assert wizard.findings() == ["504$a"]
    wizard.submit()

    row = Record.objects.get()
    record = content.load(row)
    assert (row.state, row.errors, row.cataloguer) == ("submitted", 0, cataloguer)
    assert [
        format_field(each) for each in record.all("001", "040", "100", "260", "264", "300", "336")
    ] == [
        "040 ## $aXX-Test$bhrv$cXX-Test$dHR-ZaNSK$eppiak",
        "100 1# $aMarlowe, Edith$4aut",
        "260 ## $aLondon :$bHarbour Press,$c2021.",
        "300 ## $a212 str. ;$c25 cm.",
    ]
