from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from assessment.models.rule_sets import StoredRuleSet
from assessment.rule_sets import confirmations, differences_between, store
from assessment.rule_sets.errors import Refused
from frontend.access import role_required, user_of
from frontend.forms.rule_sets import ConfirmForm
from traglast.accounts.models import Role

from ._shared import ask, posted, rule_or_404, rule_set_or_404, to_detail


@role_required(Role.ENGINEER)
def make_default(request: HttpRequest, reference: str) -> HttpResponse:
    if reference not in store.published_names():
        raise Http404
    rule_set, default = store.stored_rule_set(reference), store.stored_rule_set()
    if request.method == "POST":
        store.choose_default(reference, by=user_of(request))
        messages.success(
            request,
            _("The default is now %(name)s. Ratings under any other rule set are stale.")
            % {"name": rule_set},
        )
        return redirect("rule_set_list")
    text = _(
        "New ratings will use it, and later versions of its name. All ratings under another "
        "rule set become stale. They stay in place until the bridges are rated again."
    )
    is_historic = rule_or_404(rule_set, "for_comparison_with_tgl").lines[0].value
    return ask(
        request,
        rule_set,
        _("Make %(name)s the default") % {"name": rule_set},
        _("Make default"),
        paragraphs=[text],
        warning=is_historic and _("This rule set only serves the comparison with old bridge books."),
        before=default,
        after=rule_set,
        differences=differences_between(default, rule_set),
    )


@role_required(Role.ENGINEER)
def confirm(request: HttpRequest, reference: str, key: str) -> HttpResponse:
    """Or withdraws the confirmation, if there is one."""
    if not isinstance(rule_set := rule_set_or_404(reference), StoredRuleSet):
        raise Http404
    rule, form = rule_or_404(rule_set, key), ConfirmForm(posted(request))
    if rule.confirmation and "clause" not in request.POST:
        if request.method == "POST":
            confirmations.withdraw(rule.confirmation, by=user_of(request))
            return to_detail(rule_set, key)
        title = _("Withdraw the confirmation")
        text = _("Later results will list this value as unchecked again.")
        return ask(request, rule_set, title, title, paragraphs=[text], rule=rule)
    if form.is_valid():
        try:
            confirmations.confirm(rule_set, key, form.cleaned_data["clause"], by=user_of(request))
            return to_detail(rule_set, key)
        except Refused as error:
            form.add_error(None, str(error))
    text = _(
        "Later results no longer list this value as unchecked, in any rule set that has it. "
        "No rating becomes stale. If the value is wrong, correct it in a draft instead."
    )
    return ask(request, rule_set, _("Confirm a value"), _("Confirm"), paragraphs=[text], rule=rule, form=form)
