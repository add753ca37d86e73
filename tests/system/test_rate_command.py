"""`traglast example` and `traglast rate`."""

import json
import os
import subprocess
import sys

import pytest

from inventory.descriptions import KINDS
from tests.pdfs import pdf_text
from tests.rating import TABLE_2_ARCH
from tests.stock import EXAMPLES
from tests.vehicles import CRANE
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
        ("C", ["Bridge class 60/30", "P = (1.3002 · 200 + 0) / 4 = 65.01 kN/m"]),
        ("de_DE.UTF-8", ["Brückenklasse 60/30", "P = (1,3002 · 200 + 0) / 4 = 65,01 kN/m"]),
    ],
)
def test_the_text_gives_the_class_and_the_governing_steps(language, lines, rate, monkeypatch):
    monkeypatch.setenv("LANG", language)
    _, output, _ = rate({"structure": TABLE_2_ARCH})
    assert [line for line in lines if line not in output] == []


def test_own_vehicles_join_the_load_models_and_the_pdf(rate, tmp_path):
    names, options = ["Crane 72 t", "<b>#strong[x]"], []
    for index, name in enumerate(names):
        (path := tmp_path / f"{index}.json").write_text(json.dumps({**CRANE, "name": name}))
        options += ["--vehicle", str(path)]
    pdf = tmp_path / "report.pdf"
    _, output, _ = rate(
        {"structure": TABLE_2_ARCH}, *options, "--json", "--pdf", str(pdf), "--language", "en"
    )

    assert list(json.loads(output)["load_models"])[-2:] == names
    text = pdf_text(pdf.read_bytes())
    assert [
        each for each in (*(f"Checks for {name}" for name in names), "1.65; 2.9") if each not in text
    ] == []
    assert "Crane 72 t: " in rate({"structure": TABLE_2_ARCH}, *options)[1]


def test_a_bad_vehicle_is_named_with_its_file(rate, tmp_path):
    (path := tmp_path / "crane.json").write_text(json.dumps({**CRANE, "track_m": 2500}))
    status, output, error = rate({"structure": TABLE_2_ARCH}, "--vehicle", str(path))
    assert (status, output) == (1, "")
    assert "crane.json: track_m: 2500 is above" in error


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
        ({"structure": TABLE_2_ARCH}, ["--encoding", "klingon"], "not a known encoding"),
        ({"structure": TABLE_2_ARCH}, ["--load-model", "LMM"], "Give --pdf"),
    ],
)
def test_bad_input_gives_one_line(content, options, cause, rate):
    status, output, error = rate(content, *options)
    assert (status, output, error.count("\n")) == (1, "", 1)
    assert cause in error


def test_the_encoding_that_an_error_names_can_be_given(rate):
    content = json.dumps({"name": "Mühlbrücke"}, ensure_ascii=False)
    assert "--encoding cp850" in rate(content, encoding="cp850")[2]
    assert "Mühlbrücke" in rate(content, "--encoding", "cp850", encoding="cp850")[1]


def test_the_pdf_follows_the_locale_while_the_json_stays_english(rate, tmp_path, monkeypatch):
    monkeypatch.setenv("LANG", "de_DE.UTF-8")
    status, output, _ = rate({}, "--json", "--pdf", str(tmp_path / "out.pdf"))

    assert status == 0
    assert json.loads(output)["missing"][0]["text"] == "The structure has not been described yet."
    assert "Nachrechnungsbericht" in pdf_text((tmp_path / "out.pdf").read_bytes())


@pytest.mark.parametrize(
    ("target", "options", "cause"),
    [
        ("absent/out.pdf", [], "Cannot write"),
        (".", [], "Cannot write"),
        ("bridge.json", [], "replace the input file"),
        ("old.pdf", ["--load-model", "61"], "no load model “61”"),
    ],
)
def test_a_pdf_that_fails_leaves_every_file_as_it_was(target, options, cause, rate, tmp_path):
    (tmp_path / "old.pdf").write_text("old")
    status, output, error = rate({}, "--json", "--pdf", str(tmp_path / target), *options)

    assert (status, output) == (1, "")
    assert cause in error
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {
        "bridge.json": "{}",
        "old.pdf": "old",
    }


def test_without_a_database_the_sign_is_proposed_and_only_a_pdf_loads_typst(tmp_path):
    file = tmp_path / "bridge.json"
    file.write_text((EXAMPLES / "outline.json").read_text().replace('"60"', '"30"'))
    script = """
import sys
from traglast.cli import main
for options in ([], ["--pdf", "out.pdf"]):
    main(["rate", "bridge.json", *options])
    print("typst:", "typst" in sys.modules)
"""
    environment = {**os.environ, "LANGUAGE": "en", "TRAGLAST_HOME": str(tmp_path / "home")}
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        encoding="utf-8",
        check=True,
    )

    assert [line for line in done.stdout.splitlines() if "typst" in line] == ["typst: False", "typst: True"]
    assert "Proposed sign: Weight limit of 30 t (sign 262)" in done.stdout
    assert "Weight limit of 30 t" in pdf_text((tmp_path / "out.pdf").read_bytes())
    assert not (tmp_path / "home").exists()
