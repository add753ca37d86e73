from io import BytesIO

from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from assessment.models.rule_sets import DefaultChoice, RuleSetDraft, StoredRuleSet
from assessment.rule_sets import differences_between, store
from assessment.rule_sets.listing import listed_rules
from assessment.rules.files import export_bytes
from assessment.rules.shipped import PURPOSES

from ._shared import AnyRuleSet, rule_set_or_404

_CHOICES_SHOWN = 10


def _note(rule_set: AnyRuleSet) -> str:
    return _(PURPOSES[rule_set.name]) if rule_set.name in PURPOSES else rule_set.note


def _all() -> tuple[list[StoredRuleSet], list[RuleSetDraft]]:
    store.store_shipped_rule_sets()
    published = (
        store.published()
        .select_related("created_by")
        .defer("rules_json")
        .order_by("-shipped", "name", "-version", "-id")
    )
    drafts = RuleSetDraft.objects.select_related("modified_by", "based_on").defer(
        "rules_json", "based_on__rules_json"
    )
    return list(published), list(drafts)


@require_safe
def rule_set_list(request: HttpRequest) -> HttpResponse:
    (published, drafts), default = _all(), store.stored_rule_set()
    context = {
        "published": [(each, _note(each)) for each in sorted(published, key=lambda each: each != default)],
        "drafts": drafts,
        "default": default,
        "choices": DefaultChoice.objects.select_related("chosen_by")[:_CHOICES_SHOWN],
    }
    return render(request, "frontend/rule_sets/list.html", context)


@require_safe
def detail(request: HttpRequest, reference: str) -> HttpResponse:
    rule_set, default = rule_set_or_404(reference), store.stored_rule_set()
    search, only_unchecked = request.GET.get("q", "")[:200], bool(request.GET.get("unchecked"))
    rules = listed_rules(store.as_rule_set(rule_set))
    is_draft = isinstance(rule_set, RuleSetDraft)
    changed = differences_between(rule_set.based_on, rule_set) if isinstance(rule_set, RuleSetDraft) else []
    is_offered = (
        not is_draft and rule_set.name in store.published_names() and store.find(rule_set.name) == rule_set
    )
    context = {
        "rule_set": rule_set,
        "note": _note(rule_set),
        "default": default,
        "is_draft": is_draft,
        "is_newest": is_offered,
        # As the form for a run names it.
        "run_reference": rule_set.name if is_offered else rule_set.reference if is_draft else "",
        "rules": [
            each
            for each in rules
            if each.matches(search) and (each.status == "unchecked" or not only_unchecked)
        ],
        "unchecked_count": sum(each.status == "unchecked" for each in rules),
        "changed_keys": {each.key for each in changed},
        "search": search,
        "only_unchecked": only_unchecked,
    }
    return render(request, "frontend/rule_sets/detail.html", context)


@require_safe
def differences(request: HttpRequest) -> HttpResponse:
    published, drafts = _all()
    before, after = (
        rule_set_or_404(request.GET.get(side) or store.default_name()) for side in ("before", "after")
    )
    context = {
        "options": {each.reference: str(each) for each in (*published, *drafts, before, after)},
        "sides": [("before", _("Before"), before), ("after", _("After"), after)],
        "before": before,
        "after": after,
        "differences": differences_between(before, after),
    }
    return render(request, "frontend/rule_sets/differences.html", context)


@require_safe
def download(request: HttpRequest, reference: str) -> FileResponse:
    rule_set = rule_set_or_404(reference)
    content = BytesIO(export_bytes(store.as_rule_set(rule_set)))
    return FileResponse(content, as_attachment=True, filename=f"{slugify(str(rule_set))}.json")
