import pytest

from tests.remote import servers


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def scripted():
    with servers.scripted() as server:
        yield server
