"""`traglast example` and `traglast rate`."""

import json

import pytest

from inventory.descriptions import KINDS
from tests.rating import TABLE_2_ARCH
from traglast.cli import main


@pytest.fixture
def rate(tmp_path, capsys):
    def run(content, *options, encoding="utf-8"):
        path = tmp_path / "bridge.json"
        path.write_text(content if isinstance(content, str) else json.dumps(content), encoding=encoding)
        return main(["rate", str(path), *options]), *capsys.readouterr()

    return run


@pytest.mark.parametrize("kind", KINDS)
def test_the_example_of_each_kind_gets_a_class(kind, rate, capsys):
    main(["example", kind])
    status, output, _ = rate(capsys.readouterr().out, "--json", encoding="utf-16")
    result = json.loads(output)

    assert (status, result["kind"], result["missing"]) == (0, kind, [])
    assert result["bridge_class"]


@pytest.mark.parametrize(
    ("language", "lines"),
    [
        ("C", ["Bridge class 60/30", "P = (1.3 · 200 + 0) / 4 = 65.01 kN/m"]),
        ("de_DE.UTF-8", ["Brückenklasse 60/30", "P = (1,3 · 200 + 0) / 4 = 65,01 kN/m"]),
    ],
)
def test_the_text_gives_the_class_and_the_governing_steps(language, lines, rate, monkeypatch):
    monkeypatch.setenv("LANG", language)
    _, output, _ = rate({"structure": TABLE_2_ARCH})
    assert [line for line in lines if line not in output] == []


def test_an_incomplete_description_is_no_error(rate):
    status, output, _ = rate({"structure": {**TABLE_2_ARCH, "rise_m": None}})
    assert status == 0
    assert "Not entered: Rise (structure.rise_m)." in output


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ('{"structure": ', [], "line 1"),
        ({"structure": {**TABLE_2_ARCH, "span_m": 6850}}, [], "structure.span_m"),
        ({"structure": TABLE_2_ARCH}, ["--rules", "mine"], "Choose from: standard"),
    ],
)
def test_bad_input_gives_one_line(content, options, cause, rate):
    status, output, error = rate(content, *options)
    assert (status, output, error.count("\n")) == (1, "", 1)
    assert cause in error
