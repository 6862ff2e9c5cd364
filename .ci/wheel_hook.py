"""Puts the compiled translations, the templates and the static files into the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class WheelHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        translations = runpy.run_path(str(Path(self.root, "cataloging", "translations.py")))
        translations["compile_catalogues"]()
        if version != "editable":
            for folder in ("templates", "static"):
                build_data["force_include"][folder] = f"cataloging/{folder}"
