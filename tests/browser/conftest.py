import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import Error, expect, sync_playwright

from tests.support import unavailable

expect.set_options(timeout=15_000)

# Chromium draws its own toolbar for each context, at a second of processor time.
TOOLBAR = "WebUIOmniboxPopup WebUIOmniboxAimPopup InitialWebUI WebUIReloadButton"
TOOLBAR += " PreloadTopChromeWebUI"
# Our switch replaces Playwright's, so what that turns off is named again.
UNWANTED = """
    AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync
    DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay
    MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch
    SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning
"""
SWITCHES = ["--disable-features=" + ",".join([*TOOLBAR.split(), *UNWANTED.split()])]


@pytest.fixture(scope="session")
def browser():
    names = (os.environ.get("KARTOTEKA_CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, (shutil.which(name) for name in names if name)), None)
    with sync_playwright() as playwright:
        if not path and not Path(playwright.chromium.executable_path).exists():
            unavailable("Chromium is not installed, so the browser tests cannot run.")
        try:
            chromium = playwright.chromium.launch(executable_path=path, args=SWITCHES)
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
