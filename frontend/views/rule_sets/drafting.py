from collections.abc import Callable
from functools import wraps
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from assessment.models.rule_sets import RuleSetDraft
from assessment.rule_sets import differences_between, drafts, store
from assessment.rule_sets.errors import DraftChanged
from assessment.rules import SHIPPED_NAMES
from assessment.rules.catalogue import shape_of, title_of
from assessment.rules.display import fault_text
from assessment.rules.errors import InvalidRuleSet
from assessment.rules.first_values import completed
from assessment.rules.provenance import seal
from assessment.rules.shapes import Table
from frontend.access import role_required, user_of
from frontend.forms.rule import RuleForm
from frontend.forms.rule_sets import NameForm, PublishForm, RenameForm, RevisionForm, UploadForm
from traglast.accounts.models import Role

from ._shared import ask, posted, rule_or_404, rule_set_or_404, to_detail


def _on_draft(view: Callable[..., HttpResponse]) -> Callable[..., Any]:
    """Hands the view its draft, and explains what others have done to it meanwhile."""

    @role_required(Role.ENGINEER)
    @wraps(view)
    def guarded(request: HttpRequest, pk: int, **kwargs: Any) -> HttpResponse:
        if (draft := RuleSetDraft.objects.filter(pk=pk).first()) is None:
            messages.error(request, _("This draft has been published or discarded. Nothing was saved."))
            return redirect("rule_set_list")
        try:
            return view(request, draft, **kwargs)
        except DraftChanged as error:
            messages.error(request, str(error))
        except InvalidRuleSet as error:
            messages.error(request, " ".join(map(fault_text, error.faults[:5])))
        return redirect(request.path)

    return guarded


@role_required(Role.ENGINEER)
def copy(request: HttpRequest, reference: str) -> HttpResponse:
    original = rule_set_or_404(reference)
    form = NameForm(
        posted(request), initial={"name": "" if original.name in SHIPPED_NAMES else original.name}
    )
    if form.is_valid():
        return to_detail(drafts.start_draft(original, by=user_of(request), **form.cleaned_data))
    text = _("The copy is a draft. You can edit it and try it on the stock; it changes no rating.")
    return ask(
        request,
        original,
        _("Copy %(name)s") % {"name": original},
        _("Create the draft"),
        paragraphs=[text],
        form=form,
    )


@role_required(Role.ENGINEER)
def upload(request: HttpRequest) -> HttpResponse:
    form = UploadForm(posted(request), request.FILES or None)
    if form.is_valid():
        given = form.cleaned_data
        return to_detail(
            drafts.start_draft(given["file"], given["name"], by=user_of(request), note=given["note"])
        )
    text = _(
        "The file is one that was downloaded here or at another authority. It becomes a "
        "draft, which you can look through and publish."
    )
    return ask(request, None, _("Upload a rule set"), _("Create the draft"), paragraphs=[text], form=form)


@_on_draft
def edit_rule(request: HttpRequest, draft: RuleSetDraft, key: str, as_new: bool = False) -> HttpResponse:
    listed, rules = rule_or_404(draft, key), completed(store.as_rule_set(draft)).rules
    if as_new and not listed.family:
        raise Http404
    rule, shape = rules[key], shape_of(key)
    seen, data = seal(key, rule), request.POST.copy() if request.method == "POST" else None
    # A change to another rule is no conflict. After this warning, saving again overwrites knowingly.
    is_overtaken = data is not None and not as_new and data.get("seen") != seen
    if data is not None:
        data["seen"] = seen
    values, initial = (
        {name: each.value for name, each in rules.items()},
        {"seen": seen, "source": "" if as_new else rule.source},
    )
    form = RuleForm(shape, rule.value, values, data, initial=initial)
    if as_new:
        form.fields["name"] = forms.CharField(label=_("name"))
    if is_overtaken:
        form.add_error(
            None,
            _(
                "Someone else has changed this rule in the meantime. Its present values are shown "
                "below. Save again to replace them by yours."
            ),
        )
    if form.is_valid():
        target = f"{listed.family}.{form.cleaned_data['name']}" if as_new else key
        if as_new and target in rules:
            form.add_error("name", _("This name is taken."))
        elif _saved(request, draft, target, form):
            return to_detail(draft, target)
    context = {
        "rule_set": draft,
        "title": _("Add one like %(name)s") % {"name": listed.title} if as_new else listed.title,
        "hint": _(shape.hint) if shape.hint and not as_new else "",
        "is_table": isinstance(shape, Table),
        "rule": listed if is_overtaken else None,
        "form": form,
    }
    return render(request, "frontend/rule_sets/edit.html", context)


def _saved(request: HttpRequest, draft: RuleSetDraft, key: str, form: RuleForm) -> bool:
    edit = drafts.Edit(form.cleaned_data["value"], form.cleaned_data["source"])
    try:
        drafts.edit_draft(draft, {key: edit}, revision=draft.revision, by=user_of(request))
    except InvalidRuleSet as error:
        form.add_faults(key, error.faults)
    except DraftChanged as error:
        form.add_error(None, str(error))
    return not form.errors


@_on_draft
def remove_rule(request: HttpRequest, draft: RuleSetDraft, key: str) -> HttpResponse:
    rule, form = rule_or_404(draft, key), RevisionForm(posted(request), initial={"revision": draft.revision})
    if not rule.family:
        raise Http404
    if form.is_valid():
        try:
            drafts.edit_draft(draft, {key: None}, by=user_of(request), **form.cleaned_data)
            return to_detail(draft)
        except InvalidRuleSet as error:
            users = ", ".join(dict.fromkeys(title_of(str(fault.place[1])) for fault in error.faults))
            form.add_error(
                None,
                _("It is still named in these rules: %(names)s. Take it out there first.") % {"names": users},
            )
    return ask(request, draft, _("Remove %(name)s") % {"name": rule.title}, _("Remove"), rule=rule, form=form)


@_on_draft
def rename(request: HttpRequest, draft: RuleSetDraft) -> HttpResponse:
    form = RenameForm(
        posted(request), initial={"revision": draft.revision, "name": draft.name, "note": draft.note}
    )
    if form.is_valid():
        drafts.edit_draft(draft, {}, by=user_of(request), **form.cleaned_data)
        return to_detail(draft)
    return ask(request, draft, _("Name and note"), _("Save"), form=form)


@_on_draft
def publish(request: HttpRequest, draft: RuleSetDraft) -> HttpResponse:
    form = PublishForm(posted(request), initial={"revision": draft.revision, "note": draft.note})
    if form.is_valid():
        stored = drafts.publish_draft(draft, by=user_of(request), **form.cleaned_data)
        messages.success(
            request,
            _("Published as %(name)s, version %(version)s.")
            % {"name": stored.name, "version": stored.version},
        )
        return to_detail(stored)
    before = store.stored_rule_set(draft.name) if draft.name in store.published_names() else draft.based_on
    paragraphs = [_("A published version never changes. The draft ends with it.")]
    if draft.name == store.default_name():
        paragraphs.append(
            _("This name is the default: the new version takes over at once, and all ratings become stale.")
        )
    warning = _(
        "The draft was not copied from %(name)s, which it will follow. See below what it "
        "changes or takes back."
    )
    return ask(
        request,
        draft,
        _("Publish %(name)s") % {"name": draft.name},
        _("Publish"),
        paragraphs=paragraphs,
        warning=before != draft.based_on and warning % {"name": before},
        before=before,
        after=draft,
        differences=differences_between(before, draft),
        form=form,
    )


@_on_draft
def discard(request: HttpRequest, draft: RuleSetDraft) -> HttpResponse:
    form = RevisionForm(posted(request), initial={"revision": draft.revision})
    if form.is_valid():
        drafts.discard_draft(draft, **form.cleaned_data)
        messages.success(request, _("The draft was discarded."))
        return redirect("rule_set_list")
    return ask(
        request,
        draft,
        _("Discard %(name)s") % {"name": draft},
        _("Discard"),
        paragraphs=[_("These changes will be lost. Trial runs that used the draft stay.")],
        before=draft.based_on,
        after=draft,
        differences=differences_between(draft.based_on, draft),
        form=form,
    )
