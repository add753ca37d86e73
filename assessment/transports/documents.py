"""The report of a pre-check, and that of one of its bridges, from the blocks of the calculation report."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from assessment.models.transports import Crossing, CrossingOutcome, DrivingCondition, TransportCheck
from assessment.report import build_report
from assessment.report.blocks import (
    Block,
    Column,
    Document,
    Facts,
    Heading,
    Items,
    Paragraph,
    Section,
    Signatures,
    Table,
)
from assessment.report.document import working_sections
from assessment.report.inputs import description_blocks
from assessment.report.pdf import file_name, to_pdf
from assessment.report.result import rule_title, text_without_path
from assessment.report.stored import finding_texts, when_and_who
from assessment.report.subject import Subject
from assessment.rule_sets import load_rule_set
from assessment.wording import factor_text, value_text
from inventory.descriptions import parse_input, parse_vehicle

from .routes import Route, route_of
from .wording import (
    condition_meanings,
    limits,
    no_permit,
    outcome_text,
    reason_texts,
    route_headline,
    table_note,
    vehicle_summary,
)

_Fact = tuple[str, str]


class StillRunning(Exception):
    """Half a route must not go into a file."""


def route_pdf(check: TransportCheck) -> tuple[str, bytes]:
    """The name and the content of the file. Raises `StillRunning`."""
    return file_name(_("Pre-check"), check.pk), to_pdf(route_document(route_of(check)))


def crossing_pdf(crossing: Crossing) -> tuple[str, bytes]:
    """The same for a crossing `with_doubts`."""
    name = file_name(_("Pre-check"), crossing.transport_check_id, crossing.bridge_number)
    return name, to_pdf(crossing_document(crossing))


def route_document(route: Route) -> Document:
    if (worst := route.bottleneck) is None:
        raise StillRunning(_("The pre-check is still running"))
    check = route.check
    counts = [f"{outcome.label}: {count}" for outcome, count in route.counts.items() if count]
    facts = [
        (_("Bottleneck"), "\n".join([_bridge(worst), outcome_text(worst), *reason_texts(worst)])),
        (_("Bridges"), "\n".join(counts)),
        *check_facts(check),
    ]
    parts: list[tuple[str, Iterable[Block]]] = [
        (_("Bridges, the bottleneck first"), _bridges(route)),
        (_("Driving conditions"), _conditions(check)),
        (_("Vehicle"), _vehicle(check)),
        (_("Warnings and limits"), _limits(route)),
        (_("Signatures"), [_signatures()]),
    ]
    return _document(check, route.crossings, check.vehicle["name"], route_headline(route), facts, parts)


def crossing_document(crossing: Crossing) -> Document:
    if crossing.outcome is None:
        raise StillRunning(_("The pre-check is still running"))
    check = crossing.transport_check
    is_decided = crossing.outcome in (CrossingOutcome.PASSES, CrossingOutcome.FAILS)
    factors = crossing.answer["factors"] if is_decided else None
    facts = [
        *([(_("Method"), str(crossing.method.label))] if crossing.method else []),
        *([(_("Factor"), factor_text(crossing.factor))] if crossing.factor is not None else []),
        *([(_("Remarks"), "\n".join(reasons))] if (reasons := reason_texts(crossing)) else []),
        *check_facts(check),
        (_("Fingerprint of the inputs"), crossing.job.inputs_fingerprint[:16]),
    ]
    parts: list[tuple[str, Iterable[Block]]] = [
        (_("Driving conditions"), _conditions(check, factors)),
        (_("Vehicle"), _vehicle(check)),
        *(_working(crossing, crossing.result) if crossing.result else ()),
        (_("Signatures"), [_signatures()]),
    ]
    if crossing.outcome == CrossingOutcome.REFER_TO_ENGINEER:
        parts = [(title, list(_overruled(blocks))) for title, blocks in parts]
    name = f"{_bridge(crossing)} · {check.vehicle['name']}"
    return _document(check, [crossing], name, capfirst(outcome_text(crossing)), facts, parts)


def check_facts(check: TransportCheck) -> list[_Fact]:
    return [
        (_("Pre-check no. %(id)s") % {"id": check.pk}, when_and_who(check.created_at, check.requested_by)),
        *([(_("Note"), check.note)] if check.note else []),
        (_("Vehicle"), f"{check.vehicle['name']}: {vehicle_summary(check.vehicle)}"),
        (_("Distance to other traffic"), value_text("distance_m", check.distance_m, 6)),
        (_("Rule set"), str(check.rule_set)),
    ]


def cautions(check: TransportCheck, crossings: Sequence[Any]) -> Iterator[_Fact]:
    """Each as a word for the head of every page, and as a sentence."""
    yield _("not a permit"), no_permit()
    if check.vehicle_is_synthetic or any(each.synthetic for each in crossings):
        yield _("synthetic"), _("Synthetic data: the vehicle or a bridge does not exist.")
    if any(each.stale for each in crossings):
        text = _(
            "This pre-check is stale: a bridge, its findings, the rule set or the engine has changed since."
        )
        yield _("stale"), text


def _document(
    check: TransportCheck,
    crossings: Sequence[Crossing],
    subject: str,
    headline: str,
    facts: Sequence[_Fact],
    parts: Iterable[tuple[str, Iterable[Block]]],
) -> Document:
    words, sentences = zip(*cautions(check, crossings), strict=True)
    versions = sorted({each.engine_version for each in crossings if each.engine_version})
    basis = _("Rule set %(name)s, version %(version)s; engine version %(engine)s") % {
        "name": check.rule_set.name,
        "version": check.rule_set.version,
        "engine": ", ".join(map(str, versions)) or "–",
    }
    sections = [Section(title, list(blocks)) for title, blocks in parts]
    return Document(
        title=_("Pre-check of a heavy transport"),
        subject=subject,
        state=" · ".join([_("Pre-check no. %(id)s") % {"id": check.pk}, *words]),
        basis=basis,
        opening=[
            Paragraph(headline, "verdict"),
            *(Paragraph(each, "alert") for each in sentences),
            Facts(facts),
        ],
        sections=[section for section in sections if section.blocks],
    )


def _bridge(crossing: Crossing) -> str:
    return f"{crossing.bridge_number} {crossing.bridge_name}".strip()


def _bridges(route: Route) -> Iterator[Block]:
    columns = [
        Column(_("No."), 0, numeric=True),
        Column(_("Bridge"), 2),
        Column(_("Result"), 1.6),
        Column(_("Factor"), 0, numeric=True),
        Column(_("Method and remarks"), 3.2),
    ]
    rows = [
        (
            str(each.position),
            f"{each.bridge_number}\n{each.bridge_name}".strip(),
            outcome_text(each) + (f"\n({_('stale')})" if each.stale else ""),  # type: ignore[attr-defined]
            factor_text(each.factor),
            "\n".join([*([str(each.method.label)] if each.method else []), *reason_texts(each)]),
        )
        for each in route.crossings
    ]
    yield Table(columns, rows)
    yield Paragraph(table_note(), "note")


def _conditions(check: TransportCheck, factors: Mapping[str, float | None] | None = None) -> Iterator[Block]:
    meanings = condition_meanings(check.distance_m)
    if not factors:
        yield Facts(meanings)
        return
    columns = [
        Column(_("Driving condition"), 2),
        Column(_("Meaning"), 3),
        Column(_("Factor"), 0, numeric=True),
    ]
    figures = (factor_text(factors.get(condition)) for condition in DrivingCondition.values)
    yield Table(columns, [(*row, figure) for row, figure in zip(meanings, figures, strict=True)])


def _vehicle(check: TransportCheck) -> Iterator[Block]:
    return description_blocks(parse_vehicle(check.vehicle))


def _working(crossing: Crossing, result: Mapping[str, Any]) -> Iterator[tuple[str, Iterable[Block]]]:
    check, inputs = crossing.transport_check, parse_input(crossing.job.inputs)
    subject = Subject(
        name=_bridge(crossing),
        inputs=inputs,
        rules=load_rule_set(check.rule_set.fingerprint),
        result=result,
        finding_texts=finding_texts(crossing.job.bridge) if inputs.findings else {},
    )
    report = build_report(result, "", with_paths=False)
    yield from working_sections(
        subject, report, [name for name in result["load_models"] if name == check.vehicle["name"]]
    )
    lists = {
        _("Missing"): report.missing,
        _("Warnings"): report.warnings,
        _("Not covered"): report.not_covered,
    }
    yield (
        _("Warnings and limits"),
        [block for title, items in lists.items() if items for block in (Heading(title), Items(items))],
    )


def _overruled(blocks: Iterable[Block]) -> Iterator[Block]:
    """A section with factors says that they are no pass, also when it is read alone."""
    blocks = list(blocks)
    if any(each.kind in ("factors", "calculation") for each in blocks):
        yield Paragraph(_("An engineer must judge this bridge. These factors verify no crossing."), "alert")
    yield from blocks


def _limits(route: Route) -> Iterator[Block]:
    """What the results of the bridges that pass say against themselves, each text once."""
    yield Paragraph(limits())
    warnings: dict[str, list[str]] = defaultdict(list)
    not_covered: dict[str, list[str]] = defaultdict(list)
    unchecked: dict[str, str] = {}
    passing = {each.pk for each in route.crossings if each.outcome == CrossingOutcome.PASSES}
    for crossing in route.check.crossings.filter(pk__in=passing).order_by("position").iterator(chunk_size=20):
        if result := crossing.result:
            unchecked |= {each["key"]: each["source"] for each in result["unchecked_rules"]}
            # The count of unchecked rules differs from bridge to bridge, and they are all listed below.
            own = [each for each in result["warnings"] if each["code"] != "unchecked_rules"]
            for texts, messages in ((warnings, own), (not_covered, result["not_covered"])):
                for message in messages:
                    texts[text_without_path(message, result["kind"])].append(str(crossing.position))
    for title, texts in ((_("Warnings"), warnings), (_("Not covered"), not_covered)):
        if texts:
            rows = [(text, ", ".join(places)) for text, places in texts.items()]
            yield from (Heading(title), Table([Column(title, 3), Column(_("For the bridges no."), 2)], rows))
    if unchecked:
        yield Heading(_("Rule values not checked against their standards"))
        yield Paragraph(_("An engineer must check these values before anybody relies on this pre-check."))
        rows = [(rule_title(key), source) for key, source in sorted(unchecked.items())]
        yield Table([Column(_("Rule")), Column(_("Source"))], rows)


def _signatures() -> Signatures:
    return Signatures([_("Prepared: name, date, signature"), _("Checked: name, date, signature")])
