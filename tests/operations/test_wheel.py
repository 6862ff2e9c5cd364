import os
import re
import subprocess
import sys
import zipfile
from urllib.request import Request, urlopen

from tests.installation import Installation, first_start_link
from tests.support import ROOT


def test_the_wheel_serves_croatian_pages_outside_the_checkout(tmp_path, monkeypatch):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("kartoteka-*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    installed = Installation(tmp_path / "data", command=["-m", "cataloging"])
    monkeypatch.chdir(tmp_path / "installed")

    package = installed.python("import cataloging, profiles; print(*profiles.__path__)")
    with installed.serving("--no-worker") as server:
        link = first_start_link(server)
        with urlopen(Request(link, headers={"Accept-Language": "hr"})) as reply:
            page = reply.read().decode()
        assets = re.findall(r'"(/static/[^"]+)"', page)
        statuses = {urlopen(server.address + asset).status for asset in assets}

    assert package.strip() == os.path.realpath("profiles")
    assert "Dobro došli u Kartoteku" in page
    assert statuses == {200}
