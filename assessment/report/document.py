"""Arranges the calculation report: the verdict first, then the way to it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from assessment.drawings import result_drawing
from assessment.summary import summary_columns
from assessment.wording import number_text

from .blocks import (
    Block,
    Calculation,
    Column,
    Document,
    Factors,
    Facts,
    Figure,
    Heading,
    Items,
    Paragraph,
    Section,
    Signatures,
    Table,
)
from .inputs import damage_blocks, description_blocks, finding_blocks
from .matrix import factor_matrix
from .result import LoadModelLine, Report, build_report
from .rules import rule_blocks
from .subject import Subject

# As many as fit across an A4 page.
_MATRIX_COLUMNS = 13


def build_document(subject: Subject, load_models: Sequence[str]) -> Document:
    """With the calculation of those load models."""
    result = subject.result
    report = build_report(result, "", with_paths=False)
    parts: list[tuple[str, Iterable[Block]]] = [
        *working_sections(subject, report, load_models),
        (_("Military load classes"), _military(report)),
        (_("Result and limits"), _result(report)),
        (_("Approval"), _approval(subject)),
    ]
    sections = [Section(title, list(blocks)) for title, blocks in parts]
    marks = [*(word for word, _sentence in subject.cautions), subject.decision or _("not approved")]
    marks += [_("in doubt")] if subject.doubts or (report.alarms and result["bridge_class"]) else []
    return Document(
        title=_("Screening report") if result["status"] == "screened" else _("Calculation report"),
        subject=subject.name,
        state=" · ".join([report.headline, *marks]),
        basis=report.basis,
        opening=list(_opening(subject, report)),
        sections=[section for section in sections if section.blocks],
    )


def working_sections(
    subject: Subject, report: Report, load_models: Sequence[str]
) -> list[tuple[str, Iterable[Block]]]:
    """From the inputs to the checks of those load models, by title. They name no class."""
    return [
        (_("Inputs"), _inputs(subject, with_drawing=not load_models)),
        (_("Findings and damage"), _findings(subject)),
        (_("Rules and loads"), _loads(subject, report)),
        (_("Assumptions and conditions"), _assumptions(report)),
        (_("Factors of all load models"), _factors(subject)),
        *((_("Checks for %(name)s") % {"name": name}, _calculation(subject, name)) for name in load_models),
    ]


def _opening(subject: Subject, report: Report) -> Iterator[Block]:
    yield Paragraph(report.headline, "verdict")
    yield from (Paragraph(sentence, "alert") for _word, sentence in subject.cautions if sentence)
    yield from (Paragraph(sentence, "alert") for sentence in (*report.alarms, *subject.doubts))
    yield Facts([*_verdict(subject, report), *subject.facts])
    yield from _listed(_("Missing"), report.missing, level=3)
    yield from _listed(
        _("Warnings"), [text for text in report.warnings if text not in report.alarms], level=3
    )


def _verdict(subject: Subject, report: Report) -> Iterator[tuple[str, str]]:
    result, lines = subject.result, {line.name: line for line in report.load_models}
    own, limiting = result["bridge_class"], summary_columns(result)["governing_load_model"]
    if own in lines and result["status"] == "rated":
        yield _("Verified"), _outcome(lines[own])
    if limiting in lines and limiting != own:
        yield _("Limited by"), _outcome(lines[limiting])
    yield from ((_("Own vehicle"), _outcome(lines[vehicle.name])) for vehicle in subject.vehicles)
    if target := subject.target:
        outcome = _outcome(lines[target]) if target in lines else f"{target}: {_('not checked')}"
        yield capfirst(_("target load level")), outcome
    if axle_kn := result["verified_axle_kn"]:
        yield _("Heaviest single axle verified"), f"{number_text(axle_kn)} kN"
    if report.military:
        yield _("Military load classes"), report.military.summary
    is_doubted = subject.doubts and result["bridge_class"]
    without_signs = _("not established: the class is in doubt") if is_doubted else report.without_signs
    yield _("Proposed signs"), "; ".join(report.signs) or without_signs
    yield _("Approval"), subject.decision or _("not approved")


def _outcome(line: LoadModelLine) -> str:
    if line.governing == "–":
        return f"{line.name}: {line.verdict}" + (f" ({line.method})" if line.method != "–" else "")
    text = _("%(name)s: %(verdict)s, factor %(factor)s (%(governing)s; %(method)s)")
    return text % vars(line)


def _inputs(subject: Subject, *, with_drawing: bool) -> Iterator[Block]:
    if subject.inputs.structure is None:
        yield Paragraph(_("The structure has not been described yet."))
        return
    yield from description_blocks(subject.inputs.structure)
    if with_drawing and (drawing := result_drawing(subject.result, "")):
        yield Figure(drawing)


def _loads(subject: Subject, report: Report) -> Iterator[Block]:
    yield Paragraph(f"{report.basis}.")
    for vehicle in subject.vehicles:
        yield Heading(_("Own vehicle"))
        yield from description_blocks(vehicle)
    yield from rule_blocks(subject.result, subject.rules)


def _findings(subject: Subject) -> Iterator[Block]:
    yield from finding_blocks(subject.inputs, subject.finding_texts)
    yield from damage_blocks(subject.inputs)


def _assumptions(report: Report) -> Iterator[Block]:
    yield from _listed(_("Assumptions"), report.assumptions)
    marks = {True: "✓", False: "✗", None: "–"}
    for method, lines in groupby(report.conditions, key=lambda line: line.method):
        yield Heading(_("Conditions") + f": {method}")
        rows = [(line.text, f"{marks[line.met]} {line.verdict}") for line in lines]
        yield Table([Column(_("The method presumes")), Column(_("Result"), 0)], rows)


def _factors(subject: Subject) -> Iterator[Block]:
    names = list(subject.result["load_models"])
    if names and subject.result["status"] == "not_rated":
        yield Paragraph(_("No class is issued. These factors verify no load model."), "alert")
    for start in range(0, len(names), _MATRIX_COLUMNS):
        yield Factors(factor_matrix(subject.result, names[start : start + _MATRIX_COLUMNS]))


def _calculation(subject: Subject, load_model: str) -> Iterator[Block]:
    report = build_report(subject.result, load_model)
    [line] = (line for line in report.load_models if line.name == load_model)
    yield Paragraph(_outcome(line))
    if line.passed is None:
        yield Paragraph(_("This load model is not decided. The factors below do not verify it."), "alert")
    elif line.governing == "–":
        yield Paragraph(_("It passes without a factor. The calculation below does not decide it."))
    guide = _(
        "The lowest check of each method follows line by line. "
        "A line without a formula is an input, or comes from the structural analysis. "
        "The source “traglast” marks a choice of this program where the publications are silent."
    )
    yield Paragraph(guide, "note")
    if drawing := result_drawing(subject.result, load_model):
        yield Figure(drawing)
    explained = [check for check in report.checks if check.steps]
    for check in sorted(explained, key=lambda check: (not check.governs, not check.admitted)):
        remark = _("governs") if check.governs else "" if check.admitted else _("for information")
        yield Heading(f"{capfirst(check.title)}, {check.method}" + (f" – {remark}" if remark else ""))
        yield Calculation(check)
    if others := [check for check in report.checks if not check.steps]:
        yield Heading(_("Further checks"))
        columns = [
            Column(_("Check and method"), 2),
            Column(_("Place and load position"), 3),
            Column(_("Forces acting together"), 2.4),
            Column(_("Factor"), 0, numeric=True),
        ]
        rows = [
            (
                f"{capfirst(each.title)}, {each.method}"
                + ("" if each.admitted else f" – {_('for information')}"),
                "; ".join(filter(None, (each.place, each.position))),
                each.forces,
                each.factor,
            )
            for each in others
        ]
        yield Table(columns, rows)


def _military(report: Report) -> Iterator[Block]:
    if report.military is None or not report.military.lines:
        return
    lines = report.military.lines
    columns = [
        Column(_("Traffic"), 0),
        Column("MLC", 0, numeric=True),
        Column(_("Factor"), 0, numeric=True),
        Column(_("Governing check")),
        Column(_("Limited by"), 1.4),
    ]
    yield Table(
        columns, [(each.title, each.number, each.factor, each.governing, each.limit) for each in lines]
    )
    yield Paragraph(report.military.note, "note")
    for line in lines:
        if line.check:
            yield from (Heading(line.check_title), Calculation(line.check))


def _result(report: Report) -> Iterator[Block]:
    yield Paragraph(report.headline, "verdict")
    if report.load_models:
        columns = [
            Column(_("Load model"), 0),
            Column(_("Factor"), 0, numeric=True),
            Column(_("Result"), 0),
            Column(_("Governing check")),
            Column(_("Method")),
        ]
        yield Table(
            columns, [(m.name, m.factor, m.verdict, m.governing, m.method) for m in report.load_models]
        )
    if report.signs:
        yield from _listed(_("Proposed signs"), report.signs)
        yield Paragraph(_("Signs are ordered by the traffic authority."), "note")
    yield from _listed(_("Not covered"), report.not_covered)


def _approval(subject: Subject) -> Iterator[Block]:
    if subject.approval:
        yield Facts(subject.approval)
    else:
        yield Paragraph(_("This rating is not approved."))
    yield Signatures([_("Prepared: name, date, signature"), _("Checked: name, date, signature")])


def _listed(title: str, items: Sequence[str], level: int = 2) -> Iterator[Block]:
    if items:
        yield from (Heading(title, level), Items(items))
