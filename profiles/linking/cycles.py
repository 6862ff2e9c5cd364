"""Finds the upward links that lead back to where they began."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)


def circular_edges(parents: Mapping[Node, Sequence[Node]]) -> set[tuple[Node, Node]]:
    """The edges that lie on a cycle, by Kosaraju's two passes, in linear time."""
    children: dict[Node, list[Node]] = {}
    for node, above in parents.items():
        for parent in above:
            children.setdefault(parent, []).append(node)
    seen: set[Node] = set()
    order = [node for start in parents for node in _finishing_order(start, parents, seen)]
    seen.clear()
    group = {
        node: start for start in reversed(order) for node in _finishing_order(start, children, seen)
    }
    return {
        (node, parent)
        for node, above in parents.items()
        for parent in above
        if group[node] == group[parent]
    }


def _finishing_order(
    start: Node, edges: Mapping[Node, Sequence[Node]], seen: set[Node]
) -> Iterator[Node]:
    if start in seen:
        return
    seen.add(start)
    path = [(start, iter(edges.get(start, ())))]
    while path:
        following = next((each for each in path[-1][1] if each not in seen), None)
        if following is None:
            yield path.pop()[0]
        else:
            seen.add(following)
            path.append((following, iter(edges.get(following, ()))))
