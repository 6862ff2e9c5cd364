from textwrap import dedent

import pytest

from profiles import tables


@pytest.fixture
def overlay(tmp_path):
    """Lays the given YAML over the tables for one test."""

    def use(text):
        path = tmp_path / "overlay.yaml"
        path.write_text(dedent(text), "utf-8")
        tables.use_overlay(path)

    yield use
    tables.use_overlay(None)
