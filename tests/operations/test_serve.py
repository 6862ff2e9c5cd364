import json
import socket
import stat
from urllib.request import Request, urlopen

import pytest

from tests.installation import Installation, first_start_link, installation


@pytest.mark.database
def test_the_first_start_prepares_everything_and_prints_the_link(tmp_path):
    with installation(tmp_path / "data") as fresh, fresh.serving() as server:
        link = first_start_link(server)

        with urlopen(Request(link, headers={"Accept-Language": "hr"})) as page:
            assert "Dobro došli u Kartoteku" in page.read().decode()
            assert page.headers["Server"] == "waitress"
            assert page.headers["Content-Security-Policy"].startswith("default-src 'self';")
        with urlopen(f"{server.address}/static/kartoteka.css") as style:
            assert style.headers.get_content_type() == "text/css"
        with urlopen(f"{server.address}/health") as health:
            assert json.load(health) == {"database": "ok", "tasks": "ok"}

    assert server.address.startswith("http://127.0.0.1:")
    assert server.returncode == 0
    assert stat.S_IMODE((tmp_path / "data" / "secret-key").stat().st_mode) == 0o600


def test_a_port_in_use_is_explained(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        refusal = Installation(tmp_path).run("serve", "--port", taken.getsockname()[1], status=2)

    assert "Choose another --host or --port" in refusal.stderr


def test_a_faulty_overlay_stops_the_start(tmp_path):
    (tmp_path / "overlay.yaml").write_text("rules:\n  no-such-rule: {severity: off}\n")

    assert "no-such-rule" in Installation(tmp_path).run("serve", status=2).stderr


def test_the_deployment_check_is_clean_behind_tls(tmp_path):
    behind_tls = Installation(tmp_path)
    behind_tls.environment["KARTOTEKA_URL"] = "https://katalog.example"

    report = behind_tls.run("check", "--deploy", "--fail-level", "WARNING").stdout

    assert report == "System check identified no issues (0 silenced).\n"


def test_an_unknown_command_is_exit_status_2(tmp_path):
    assert "no command 'imprt'" in Installation(tmp_path).run("imprt", status=2).stderr


def test_models_and_migrations_agree(tmp_path):
    assert "No changes" in Installation(tmp_path).run("makemigrations", "--check").stdout
