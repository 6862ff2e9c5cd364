from axe_playwright_python.sync_playwright import Axe

WCAG_AA = {
    "runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]},
    # Describing every element that passes takes most of the time.
    "resultTypes": ["violations"],
}


def violations(page):
    """What axe finds against WCAG 2.1 AA on the page as it stands, as (rule, element) pairs."""
    found = Axe().run(page, options=WCAG_AA).response["violations"]
    return [(each["id"], node["html"]) for each in found for node in each["nodes"]]
