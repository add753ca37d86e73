from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.text import slugify

from assessment.models.rule_sets import RuleSetDraft, StoredRuleSet
from assessment.rule_sets import UnknownRuleSet
from assessment.rule_sets.listing import ListedRule, listed_rules
from assessment.rule_sets.store import as_rule_set, find

AnyRuleSet = StoredRuleSet | RuleSetDraft


def rule_set_or_404(reference: str) -> AnyRuleSet:
    try:
        return find(reference)
    except UnknownRuleSet:
        raise Http404 from None


def rule_or_404(rule_set: AnyRuleSet, key: str) -> ListedRule:
    if found := next((each for each in listed_rules(as_rule_set(rule_set)) if each.key == key), None):
        return found
    raise Http404


def to_detail(rule_set: AnyRuleSet, key: str = "") -> HttpResponse:
    return redirect(
        reverse("rule_set_detail", args=[rule_set.reference]) + (f"#{slugify(key)}" if key else "")
    )


def ask(
    request: HttpRequest, rule_set: AnyRuleSet | None, title: str, button: str, **context: Any
) -> HttpResponse:
    """A page with one form. It may also have `paragraphs`, a `warning`, a `rule` and `differences`."""
    context |= {"rule_set": rule_set, "title": title, "button": button}
    return render(request, "frontend/rule_sets/ask.html", context)


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None
