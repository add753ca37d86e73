"""Adds, copies and removes rows, in the texts of a form that need not be valid."""

from .nodes import Node
from .texts import PRESENT, Texts


def change_rows(texts: Texts, rows: Node, verb: str, index: int) -> Texts:
    """`rows` is a list or an optional part. The verb is add, copy or remove; `add` ignores the index."""
    sources: list[Node | None] = list(rows.children)
    if verb == "add" and rows.may_grow:
        sources.append(None)
    elif verb == "copy" and rows.may_grow and 0 <= index < len(sources):
        sources.insert(index, sources[index])
    elif verb == "remove" and 0 <= index < len(sources):
        del sources[index]
    else:
        return texts
    changed = {name: text for name, text in texts.items() if not name.startswith(f"{rows.name}.")}
    for place, source in enumerate(sources):
        start = rows.name if rows.shape.form == "optional" else f"{rows.name}.{place}"
        changed[f"{start}.{PRESENT}"] = ""
        if source is not None:
            changed |= {start + name.removeprefix(source.name): text for name, text in source.texts().items()}
    return changed
