"""The calculation report: whether it can be followed with a pocket calculator, and its PDF."""

import json
import math
import re
from functools import cache
from io import BytesIO
from random import Random

import pytest
from django.utils import translation
from pypdf import PdfReader

from assessment.drawings import result_drawing
from assessment.drawings.svg import to_svg
from assessment.engine import Case, rate
from assessment.report import build_report
from assessment.report.blocks import Calculation, Facts, Table
from assessment.report.document import build_document
from assessment.report.formulas import in_numbers, in_symbols, symbol_formula, symbols_in
from assessment.report.inputs import damage_blocks, description_blocks
from assessment.report.pdf import file_name, to_pdf
from assessment.report.subject import Subject, UnknownLoadModel, chosen_load_models
from assessment.wording.symbols import force_label, symbol_meaning
from inventory.descriptions import KINDS, parse_input
from tests.pdfs import pdf_text
from tests.rating import STANDARD, arch, bt_70
from tests.stock import EXAMPLES, example


def subject_of(data, name="BW 1", **values):
    inputs = parse_input(data)
    return Subject(name, inputs, STANDARD, rate(Case.of(inputs), STANDARD).to_data(), **values)


@cache
def example_subject(kind):
    return subject_of(json.loads((EXAMPLES / f"{kind}.json").read_text(encoding="utf-8")))


def pdf_of(subject, *asked):
    return to_pdf(build_document(subject, chosen_load_models(subject.result, asked)))


def typed_in(formula):
    """As with a pocket calculator, from what is printed."""
    text = "".join(f"**({span.text})" if span.level == "super" else span.text for span in formula.spans)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text.replace(",", "."))
    keys = {"·": "*", "−": "-", ";": ",", "°": "*pi/180", "²": "**2", "³": "**3", "√": "sqrt", "π": "pi"}
    return eval(text.translate(str.maketrans(keys)), dict(vars(math)))


@pytest.mark.parametrize("kind", KINDS)
def test_every_printed_formula_gives_its_printed_value(kind):
    subject = example_subject(kind)
    with translation.override("de"):
        document = build_document(subject, list(subject.result["load_models"]))
    blocks = [block for section in document.sections for block in section.blocks]
    steps = [step for b in blocks if isinstance(b, Calculation) for step in b.check.steps if step.numbers]

    assert len(steps) > 13
    for step in steps:
        printed = float(step.value.replace(",", ".").replace("−", "-"))
        # RF is cut off after three places.
        slack = 1e-3 + 3e-4 * abs(printed) if str(step.symbol) == "RF" else 1e-3 * abs(printed)
        if re.fullmatch(r"[\d, +−]+", str(step.numbers)):
            # A small difference keeps the rounding of its large terms, each printed to five digits.
            terms = re.findall(r"[\d.]+", str(step.numbers).replace(",", "."))
            slack = max(slack, 5e-5 * sum(map(float, terms)))
        assert typed_in(step.numbers) == pytest.approx(printed, abs=slack), f"{step.symbol} = {step.numbers}"
        assert "." not in f"{step.formula}{step.numbers}{step.value}"


@pytest.mark.parametrize("kind", KINDS)
def test_every_symbol_and_force_is_explained(kind):
    unexplained = set()
    for check in example_subject(kind).result["checks"]:
        symbols = {
            name for step in check["steps"] for name in (step["symbol"], *symbols_in(step["expression"]))
        }
        unexplained |= {
            (check["check"], name) for name in symbols if not symbol_meaning(name, check["check"])[0]
        }
        unexplained |= {(check["check"], name) for name in check["forces"] if force_label(name) == name}
    assert unexplained == set()


def test_a_symbol_means_what_its_own_check_says():
    assert symbol_meaning("d", "deck_shear_inner") == ("effective depth", "mm")
    assert symbol_meaning("d", "ring_stress") == ("depth of the joint", "m")
    assert symbol_meaning("F_p2", "bending") == ("force in the tendons", "kN")


def test_formulas_have_subscripts_powers_and_brackets_round_negative_numbers():
    def levels(formula):
        return [(span.text, span.level) for span in formula.spans if span.level != "base"]

    expression, inputs = (
        "{σ_I}² + {rule_c} · {k}^1.5 − {σ_I} + |{σ_I}|",
        {"σ_I": -2.5, "rule_c": 0.035, "k": 2},
    )
    assert str(in_numbers(expression, inputs)) == "(−2.5)² + 0.035 · 2^1.5 − (−2.5) + |−2.5|"
    assert levels(in_symbols(expression, inputs))[:2] == [("I", "sub"), ("1.5", "super")]
    assert levels(symbol_formula("M_Ed(my_model)")) == [("Ed", "sub")]


@pytest.mark.parametrize("kind", KINDS)
def test_the_matrix_has_every_factor_and_marks_what_governs(kind):
    result = example_subject(kind).result
    matrix = build_report(result, "").matrix
    cells = [cell for method in matrix.methods for row in method.rows for cell in row.cells]

    assert sum(cell.text[0].isdigit() for cell in cells) == len(result["checks"])
    governing = {cell.load_model: cell.text for cell in cells if cell.governs and cell.text != "✓"}
    assert governing == {cell.load_model: cell.text for cell in matrix.results[0].cells if cell.text != "–"}


def test_a_class_from_the_catalogue_is_shown_without_a_factor():
    [proof, *_] = build_report(subject_of({"structure": bt_70()}).result, "").matrix.methods
    assert proof.title == "catalogue class"
    assert "60" in [cell.load_model for cell in proof.rows[0].cells if cell.governs]


def test_the_load_models_shown_are_those_that_decide_unless_others_are_asked_for():
    result = example_subject("girder_row").result

    assert result["bridge_class"] == "60"
    assert chosen_load_models(result, [], "LM1") == ["60/30", "60", "LM1"]
    assert chosen_load_models(result, ["LMM", "30"], "LM1") == ["30", "LMM"]
    assert len(chosen_load_models(result, ["all"])) == 13
    with pytest.raises(UnknownLoadModel, match="Choose from: 60/30"):
        chosen_load_models(result, ["61"])


@pytest.mark.parametrize("kind", KINDS)
def test_every_number_that_was_entered_is_among_the_inputs(kind):
    def numbers(text):
        return sorted(map(float, re.findall(r"\d+(?:\.\d+)?", text)))

    def values(data):
        if isinstance(data, dict | list):
            return [
                each for item in (data.values() if isinstance(data, dict) else data) for each in values(item)
            ]
        return [abs(data)] if type(data) in (int, float) else []

    shown = []
    for block in description_blocks(example_subject(kind).inputs.structure):
        if isinstance(block, Facts | Table):
            shown += numbers(" ".join(cell for row in block.rows for cell in row[1:]))
    entered = values(example(kind))
    assert [value for value in entered if shown.count(value) < entered.count(value)] == []


def test_damage_is_listed_with_its_quantities_and_its_finding():
    crack = {"type": "longitudinal_crack", "offset_m": 3.25}
    findings = [{"number": 7, "stability": 2, "damage": crack}]
    inputs = parse_input(
        {"structure": arch(), "damage": [{"type": "transverse_crack"}], "findings": findings}
    )
    [table] = damage_blocks(inputs)

    assert [(row[0], row[1], row[3]) for row in table.rows] == [
        ("1", "transverse crack near the crown", "Description"),
        ("2", "longitudinal crack", "Finding 7"),
    ]
    assert "3.25 m" in table.rows[1][2]


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_gives_a_pdf_a_with_its_verdict_on_every_page(kind):
    subject = example_subject(kind)
    pdf = pdf_of(subject, "LMM")
    reader = PdfReader(BytesIO(pdf))
    last = pdf_text(pdf, slice(-1, None))

    assert reader.xmp_metadata.pdfaid_part == "2"
    assert f"{build_report(subject.result, '').headline} · not approved" in last
    assert f"Page {len(reader.pages)} of {len(reader.pages)}" in last
    assert ("Screening report" in last) == (kind == "outline")
    assert "LMM" in to_svg(result_drawing(subject.result, "LMM"))


def test_an_incomplete_description_gives_a_report_that_says_what_is_missing():
    text = pdf_text(pdf_of(subject_of({"structure": arch(rise_m=None)})))
    assert "Not entered: Rise" in text
    assert "Factors of all load models" not in text


def test_typst_syntax_in_a_name_stays_text():
    name = '#panic("x") *b* $a_1$ <l> @r ] \\ // c'
    assert name in pdf_text(pdf_of(subject_of({}, name)))


def test_letters_that_no_font_has_do_not_stop_the_pdf():
    random = Random(1)
    noise = "".join(chr(random.randrange(0x3000)) for _ in range(150))
    assert "Most �� Łódź" in pdf_text(pdf_of(subject_of({}, f"Most 桥😀 Łódź \ud800 {noise}")))


def test_a_file_name_holds_plain_letters_only():
    assert file_name("Report", '../Brü"cke\r\n 1/2;桥', 7) == "Report-Bru-cke-1-2-7.pdf"


def test_factors_behind_a_barred_class_are_said_to_verify_nothing():
    subject = subject_of({"structure": arch(), "findings": [{"number": 1, "stability": 4}]})
    text = pdf_text(pdf_of(subject))

    assert "These factors verify no load model" in text
    assert "This load model is not decided" in text
