"""Saves a form, or says why not."""

from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.utils.translation import gettext as _

from frontend.access import user_of
from frontend.forms.bridge import BridgeForm, Seen
from inventory.differences import Difference
from inventory.editing import Overtaken, change_bridge
from inventory.history import Change, changes_of, entries_of
from inventory.models import Bridge

_Form = TypeVar("_Form", bound=BridgeForm)


@dataclass
class Editing(Generic[_Form]):
    """The state of a page with a form."""

    bridge: Bridge
    form: _Form
    seen: Seen
    is_saved: bool = False
    is_overtaken: bool = False
    their_changes: list[Change] = field(default_factory=list)
    own_changes: list[tuple[Difference, bool]] = field(default_factory=list)


def resume(form: _Form, seen: Seen, number: str) -> Editing[_Form]:
    """Finds the bridge by its key, since someone may have given it another number, or deleted it."""
    return Editing(Bridge.objects.filter(pk=seen.bridge_id).first() or Bridge(number=number), form, seen)


def save(request: HttpRequest, editing: Editing[_Form]) -> Editing[_Form]:
    form, seen = editing.form, editing.seen
    if (values := form.clean(editing.bridge)) is None:
        return editing
    user, reason = user_of(request), request.POST.get("reason", "")
    others = Bridge.history.filter(id=seen.bridge_id, history_id__gt=seen.history_id).exclude(
        history_user=user
    )
    try:
        bridge, is_changed = change_bridge(seen.bridge_id, values, by=user, seen=seen.values, reason=reason)
    except Overtaken as overtaken:
        return _merged(editing, overtaken)
    except ValidationError as error:
        form.add_errors(error.message_dict)
        return editing
    except Bridge.DoesNotExist:
        form.add_errors({"": [_("This bridge has been deleted meanwhile. Your input is still below.")]})
        return editing
    messages.success(request, _("Saved.") if is_changed else _("Nothing has changed."))
    if others.exists():
        text = _(
            "Someone else changed this bridge while you were editing. Their changes stand: see the history."
        )
        messages.info(request, text)
    return replace(editing, bridge=bridge, is_saved=True)


def _merged(editing: Editing[_Form], overtaken: Overtaken) -> Editing[_Form]:
    bridge, last_seen = editing.bridge, editing.seen.history_id
    entries = [each for each in entries_of(bridge) if each.model is Bridge and each.history_id > last_seen]
    form = editing.form.showing(overtaken.merge.values)
    # Two changes that are each valid may not fit together.
    form.clean(bridge)
    return Editing(
        bridge,
        form,
        Seen(bridge.pk, max((each.history_id for each in entries), default=last_seen), overtaken.stored),
        is_overtaken=True,
        their_changes=changes_of(bridge, entries),
        own_changes=form.own_changes(overtaken),
    )
