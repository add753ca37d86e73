"""Every marked text has its German translation, with the same placeholders."""

import ast
import re
from pathlib import Path

import pytest
from babel.messages.pofile import read_po
from django.utils.translation import templatize

ROOT = Path(__file__).parents[2]
PACKAGES = ["traglast", "inventory", "assessment", "api", "frontend"]

_MARKER = r"_|n?p?gettext(?:_lazy|_noop)?"
_LITERAL = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
_CALL = re.compile(rf"\b({_MARKER})\(({_LITERAL}(?:, {_LITERAL})*)")
_PLACEHOLDER = re.compile(r"%\(\w+\)[-#+.\d]*[a-z]|%[sdr%]|\{\w*[^{}\s]*\}")


def key(marker, texts):
    """Context and message, as a catalogue files them."""
    return (texts[0], texts[1]) if "pgettext" in marker else (None, texts[0])


def marked_in_python(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call):
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
            if re.fullmatch(_MARKER, name) and node.args and isinstance(node.args[0], ast.Constant):
                yield key(name, [getattr(argument, "value", None) for argument in node.args])


def marked_in_template(source):
    for name, literals in _CALL.findall(templatize(source)):
        yield key(name, ast.literal_eval(f"[{literals}]"))


def marked_texts(package):
    readers = {".py": marked_in_python, ".html": marked_in_template, ".txt": marked_in_template}
    files = (path for path in (ROOT / package).rglob("*") if path.suffix in readers)
    return {text for path in files for text in readers[path.suffix](path.read_text(encoding="utf-8"))}


def as_tuple(text):
    return (text,) if isinstance(text, str) else tuple(text)


def catalogue(package):
    path = ROOT / package / "locale/de/LC_MESSAGES/django.po"
    if not path.exists():
        return {}
    with path.open("rb") as file:
        return {(entry.context, as_tuple(entry.id)[0]): entry for entry in read_po(file) if entry.id}


@pytest.mark.parametrize("package", PACKAGES)
def test_every_marked_text_is_translated(package):
    done = {
        text for text, entry in catalogue(package).items() if all(as_tuple(entry.string)) and not entry.fuzzy
    }
    assert sorted(marked_texts(package) - done, key=str) == []


@pytest.mark.parametrize("package", PACKAGES)
def test_translations_keep_their_placeholders(package):
    differing = [
        english
        for entry in catalogue(package).values()
        for english, german in zip(as_tuple(entry.id), as_tuple(entry.string), strict=True)
        if german and set(_PLACEHOLDER.findall(english)) != set(_PLACEHOLDER.findall(german))
    ]
    assert differing == []


def test_texts_are_found_in_python():
    source = '_("a" "b"); translation.gettext("c"); pgettext_lazy("d", "e"); ngettext("f", "g", n); _(name)'
    assert set(marked_in_python(source)) == {(None, "ab"), (None, "c"), ("d", "e"), (None, "f")}


def test_texts_are_found_in_templates():
    source = """
        {% translate "it's" %} {% translate "b" context "c" %} {% include "x" with title=_("d") %}
        {% blocktranslate trimmed count n=1 %} one {{ n }} {% plural %} many {% endblocktranslate %}
    """
    assert set(marked_in_template(source)) == {(None, "it's"), ("c", "b"), (None, "d"), (None, "one %(n)s")}
