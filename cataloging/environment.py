"""Where this installation keeps its data. No Django, so that the file commands start quickly."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from profiles.tables import use_overlay

PACKAGE = Path(__file__).resolve().parent
# The wheel carries templates and static files inside the package; a checkout has them beside it.
IS_CHECKOUT = not (PACKAGE / "templates").is_dir()
ASSETS = PACKAGE.parent if IS_CHECKOUT else PACKAGE


def data_folder() -> Path:
    if named := os.environ.get("KARTOTEKA_DATA"):
        return Path(named).expanduser().resolve()
    if IS_CHECKOUT:
        return PACKAGE.parent / "data"
    from platformdirs import user_data_path

    return user_data_path("kartoteka", appauthor=False)


def overlay_path() -> Path:
    return data_folder() / "overlay.yaml"


def apply_overlay() -> None:
    path = overlay_path()
    use_overlay(path if path.is_file() else None)


def secret_key() -> str:
    """The key in KARTOTEKA_SECRET_KEY, or the data folder's, which the first call generates."""
    if given := os.environ.get("KARTOTEKA_SECRET_KEY"):
        return given
    path = data_folder() / "secret-key"
    if not path.exists():
        # Linking a finished file into place lets two first starts agree on one key.
        with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            with suppress(FileExistsError):
                os.link(draft.name, path)
    return path.read_text().strip()
