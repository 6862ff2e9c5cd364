"""How work begins: from a copy or a template, and in the editor that a person prefers."""
