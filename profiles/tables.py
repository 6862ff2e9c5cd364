"""Reads the practice tables: MARC 21, NSK's practice over it, and the library's overlay on top.

A table named `fields` is `fields.yaml`, or every file in `fields/`, of each layer, and the
`fields:` key of the overlay. Mappings merge key by key; anything else replaces what lies below.
"""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import yaml

from profiles import table_shapes

LAYERS = (Path(__file__).with_name("marc21"), Path(__file__).with_name("nsk"))

# The base loader keeps every scalar a string, so `008` and `no` mean what a librarian typed.
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_Function = TypeVar("_Function", bound=Callable[..., Any])

_overlay: dict[str, Any] = {}
_caches: list[Any] = []


class TableError(Exception):
    """A table or the overlay is malformed. The message names the place and the remedy."""


def derived(function: _Function) -> _Function:
    """Caches what is computed from tables, until the overlay changes."""
    cached = cache(function)
    _caches.append(cached)
    return cast(_Function, cached)


def read_yaml(path: Path) -> dict[str, Any]:
    try:
        root = yaml.compose(path.read_bytes(), _Loader)
        data = _plain(root) if root else {}
    except (OSError, RecursionError, yaml.YAMLError) as error:
        raise TableError(f"{path} cannot be read as YAML: {error}") from error
    if not isinstance(data, dict):
        raise TableError(f"{path}: the file must hold `name: value` pairs.")
    return data


def _plain(node: yaml.Node) -> Any:
    """A node as strings, lists and dicts, in half the time of PyYAML's general constructor."""
    if isinstance(node, yaml.MappingNode):
        return {str(key.value): _plain(value) for key, value in node.value}
    return node.value if isinstance(node, yaml.ScalarNode) else [_plain(n) for n in node.value]


def use_overlay(path: Path | None) -> None:
    """Lays a library's own file over the tables, or takes it away."""
    overlay = read_yaml(path) if path else {}
    known = {entry.stem for layer in LAYERS for entry in layer.iterdir()}
    for name, content in overlay.items():
        if name not in known or not isinstance(content, dict):
            raise TableError(
                f"{path}: `{name}` must be one of {', '.join(sorted(known))}, "
                "with `name: value` pairs under it."
            )
    _overlay.clear()
    _overlay.update(overlay)
    for cached in _caches:
        cached.cache_clear()


@derived
def table(name: str) -> dict[str, Any]:
    result: dict[str, Any] = {}
    for layer in LAYERS:
        for path in (*layer.glob(f"{name}.yaml"), *sorted(layer.glob(f"{name}/*.yaml"))):
            result = merge(result, read_yaml(path))
    if name in _overlay and name in table_shapes.CHECKED:
        for fault in table_shapes.faults(name, _overlay[name], result):
            raise TableError(fault)
    return merge(result, _overlay.get(name, {}))


def check_overlay() -> None:
    """Reads each table that the overlay names, so that a malformed one is reported now."""
    for name in _overlay:
        table(name)


def overlaid(name: str) -> dict[str, Any]:
    """What the library's overlay says of a table."""
    return dict(_overlay.get(name, {}))


def merge(below: dict[str, Any], above: dict[str, Any]) -> dict[str, Any]:
    merged = dict(below)
    for key, value in above.items():
        both_mappings = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = merge(merged[key], value) if both_mappings else value
    return merged
