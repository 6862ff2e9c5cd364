import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import Error, expect, sync_playwright

from tests.support import unavailable

expect.set_options(timeout=15_000)


@pytest.fixture(scope="session")
def browser():
    names = (os.environ.get("KARTOTEKA_CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, (shutil.which(name) for name in names if name)), None)
    with sync_playwright() as playwright:
        if not path and not Path(playwright.chromium.executable_path).exists():
            unavailable("Chromium is not installed, so the browser tests cannot run.")
        try:
            chromium = playwright.chromium.launch(executable_path=path)
        except Error as error:
            unavailable(f"Chromium does not start: {error}")
        yield chromium
        chromium.close()


@pytest.fixture
def open_page(live_server, browser, client_of):
    """Opens a tab, signed in as the given person. A script error or CSP report fails the test."""
    contexts, faults = [], []

    def note_violation(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def opened(user=None, path=None, language="hr", size=(1366, 768)):
        context = browser.new_context(
            base_url=live_server.url,
            locale=language,
            viewport={"width": size[0], "height": size[1]},
        )
        contexts.append(context)
        if user:
            session = client_of(user).cookies["sessionid"].value
            context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", note_violation)
        if path:
            page.goto(path)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert faults == []
