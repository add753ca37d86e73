from io import BytesIO

import pytest
from django.urls import reverse
from django.utils import translation

from assessment.models.rule_sets import RuleSetDraft
from assessment.rule_sets import stored_rule_set
from assessment.rule_sets.drafts import Edit, edit_draft, start_draft
from assessment.rule_sets.store import default_name
from assessment.rules.catalogue import shape_of
from assessment.rules.validation import validated
from frontend.forms.rule import RuleForm
from tests.rating import STANDARD, rules_with


@pytest.fixture
def draft(sign_in):
    return start_draft(stored_rule_set(), "mine", by=sign_in("engineer"))


def untouched(form):
    return {field.name: field.value() for field in form if field.value() is not None}


def submit(client, address, **changes):
    return client.post(address, {**untouched(client.get(address).context["form"]), **changes})


def edit(client, draft, key, route="edit_rule", **changes):
    response = submit(client, reverse(route, args=[draft.pk, key]), **changes)
    draft.refresh_from_db()
    return dict(response.context["form"].errors) if response.status_code == 200 else {}


@pytest.mark.parametrize("language", ["de", "en"])
def test_the_form_of_every_rule_gives_back_what_it_shows(language):
    values, found = {key: rule.value for key, rule in STANDARD.rules.items()}, {}
    with translation.override(language):
        for key, value in values.items():
            shown = untouched(RuleForm(shape_of(key), value, values, initial={"source": "x"}))
            form = RuleForm(shape_of(key), value, values, shown)
            assert form.is_valid(), (key, form.errors)
            found[key] = form.cleaned_data["value"]
    assert validated(rules_with(found).rules) == STANDARD.rules


def test_a_code_change_from_copy_to_default(client, sign_in):
    sign_in("engineer")
    client.post(reverse("copy_rule_set", args=["standard"]), {"name": "NRR 2027"})
    draft = RuleSetDraft.objects.get()
    assert edit(client, draft, "partial_factor.traffic.din_1072", value="1,65", source="<b>NRR</b>") == {}
    page = client.get(reverse("rule_set_detail", args=[draft.reference]), {"q": "din_1072 γ_Q"}).text
    assert page.count("<h3") == 1
    assert "1.65" in page
    assert "<b>" not in page
    assert f"{reverse('start_run')}?rule_set=draft%3A{draft.pk}&amp;trial=1" in page
    assert submit(client, reverse("publish_rule_set", args=[draft.pk])).status_code == 302
    client.post(reverse("make_default_rule_set", args=["NRR 2027"]))
    assert default_name() == "NRR 2027"
    assert "1.65" in client.get(reverse("rule_set_differences"), {"before": "standard"}).text
    assert "NRR 2027: " in client.get(reverse("rule_set_list")).text


def test_a_fault_stands_at_its_field(client, draft):
    assert edit(client, draft, "vehicle.SLW 60", **{"value-axle_loads_kn": "200; 200000; 200"}).keys() == {
        "value-axle_loads_kn"
    }
    assert edit(client, draft, "load_model.60/30", **{"value-lanes-3-vehicle": "SLW 30"}).keys() == {
        "value-lanes-3-area_kn_m2"
    }
    assert edit(client, draft, "classes.order", value="60; 61").keys() == {"value"}
    assert edit(
        client, draft, "concrete.f_ck_mpa.before_1972", **{"value-5-name": "B 300", "value-5": "9"}
    ).keys() == {"value-5-name"}
    assert edit(client, draft, "concrete.f_ck_mpa.before_1972", **{"value-5-name": "b120", "value-5": "9"})
    assert edit(client, draft, "vehicle.SLW 60", "add_rule", name="SLW 30", source="x").keys() == {"name"}
    assert edit(client, draft, "vehicle.SLW 60", "add_rule", name="a;b", source="x").keys() == {"name"}
    assert draft.revision == 1


def test_rows_vehicles_and_load_models_come_and_go(client, draft):
    edit(
        client,
        draft,
        "concrete.f_ck_mpa.before_1972",
        **{"value-0-name": "", "value-6-name": "B 120", "value-6": "6,5"},
    )
    assert draft.rules["concrete.f_ck_mpa.before_1972"]["value"] == {
        "B 225": 12,
        "B 300": 20,
        "B 450": 30,
        "B 600": 40,
        "B 120": 6.5,
    }
    edit(
        client,
        draft,
        "vehicle.SLW 60",
        "add_rule",
        name="SLW 72",
        source="x",
        **{"value-axle_loads_kn": "240 240;240"},
    )
    edit(
        client,
        draft,
        "load_model.60",
        "add_rule",
        name="72",
        source="x",
        **{"value-lanes-0-vehicle": "SLW 72"},
    )
    assert draft.rules["vehicle.SLW 72"]["value"]["axle_loads_kn"] == [240] * 3
    assert "Load model 72" in str(edit(client, draft, "vehicle.SLW 72", "remove_rule"))
    edit(client, draft, "load_model.72", "remove_rule")
    assert "load_model.72" not in draft.rules


def test_only_a_change_to_the_same_rule_is_a_conflict(client, draft):
    addresses = [
        reverse("edit_rule", args=[draft.pk, key]) for key in ("deck.poisson", "deck.least_wheel_share")
    ]
    opened = [{**untouched(client.get(address).context["form"]), "value": "0.25"} for address in addresses]
    edit_draft(draft, {"deck.poisson": Edit(0.1)}, revision=1, by=None)
    warned, saved = map(client.post, addresses, opened)
    assert "Someone else has changed" in warned.text
    assert (saved.status_code, RuleSetDraft.objects.get().rules["deck.poisson"]["value"]) == (302, 0.1)
    client.post(addresses[0], untouched(warned.context["form"]))
    assert RuleSetDraft.objects.get().rules["deck.poisson"]["value"] == 0.25
    assert (
        "changed in the meantime"
        in client.post(reverse("discard_rule_set", args=[draft.pk]), {"revision": 1}, follow=True).text
    )


def test_a_confirmed_value_leaves_the_unchecked_ones(client, draft):
    def unchecked():
        return client.get(reverse("rule_set_detail", args=["refined"]), {"unchecked": 1}).text

    assert "arch.sliding" in unchecked()
    client.post(reverse("confirm_rule", args=["standard@1", "arch.sliding"]), {"clause": "7.9.5"})
    assert "arch.sliding" not in unchecked()


def test_a_download_can_be_uploaded(client, draft):
    def upload(content):
        return client.post(reverse("upload_rule_set"), {"name": "theirs", "file": BytesIO(content)})

    content = b"".join(client.get(reverse("download_rule_set", args=["refined"])))
    assert (
        "Truss model of the code"
        in upload(content.replace(b'"greatest_cot": 2.5', b'"greatest_cot": 25')).text
    )
    upload(content)
    assert RuleSetDraft.objects.get(name="theirs").rules == stored_rule_set("refined").rules


def test_an_inspector_reads_but_changes_nothing(client, draft, sign_in):
    sign_in("inspector")
    routes = {
        **dict.fromkeys(("edit_rule", "add_rule", "remove_rule"), (draft.pk, "vehicle.SLW 60")),
        **dict.fromkeys(("rename_rule_set", "publish_rule_set", "discard_rule_set"), (draft.pk,)),
        **dict.fromkeys(("copy_rule_set", "make_default_rule_set"), ("refined",)),
        "confirm_rule": ("standard", "arch.sliding"),
        "upload_rule_set": (),
    }
    assert {client.post(reverse(name, args=args)).status_code for name, args in routes.items()} == {403}
    assert "/edit/" not in client.get(reverse("rule_set_detail", args=[draft.reference])).text
    assert client.get(reverse("rule_set_detail", args=["nothing"])).status_code == 404
