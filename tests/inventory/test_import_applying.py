import pytest
from django.forms import model_to_dict

from inventory.importing import store_bridges
from inventory.models import Bridge
from tests.inventory.files import imported, load, refused

pytestmark = pytest.mark.django_db


def counts(report):
    return report.created, report.updated, report.unchanged


def test_second_file_updates_without_blanking():
    load("number,name,Baujahr,Amt,DTV\n1019500-0,Au,1978,Kiel,900")
    bridge = imported("number,name,Länge,AMT,DTV,Netz\n1019500._0,,12.5,Husum,,B")
    assert (bridge.name, bridge.year_built, bridge.length_m) == ("Au", 1978, 12.5)
    assert bridge.extra == {"Amt": "Husum", "DTV": "900", "Netz": "B"}


def test_report_counts_each_outcome():
    load("number,name\n1,a\n2,b")
    assert counts(load("number,name\n1,a\n2,c\n3,d")) == (1, 1, 1)


def test_importing_again_changes_nothing():
    text = "number,kind,span_m,x,y,Amt\n6020500,arch,7,500100.5,5538000.25,Kiel"
    before = imported(text).modified_at
    assert counts(load(text)) == (0, 0, 1)
    assert (Bridge.objects.get().modified_at, Bridge.history.count()) == (before, 1)


def test_update_renews_the_time_and_the_derived_fields():
    before = imported("number\n1")
    after = imported("number,name,kind\n1,MÜHLE,arch")
    assert after.modified_at > before.modified_at
    assert after.inputs_fingerprint != before.inputs_fingerprint
    assert (after.kind, after.search_text.split()) == ("arch", ["1", "muehle"])


def test_history_records_who_and_from_which_file(django_user_model):
    user = django_user_model.objects.create(username="anna")
    load("number,name\n1,a", "first.csv")
    bridge = imported("number,name,kind,Amt\n1,b,arch,Kiel", "second.csv", by=user)
    entries = bridge.history.values_list("history_type", "name", "history_user", "history_change_reason")
    assert list(entries) == [("~", "b", user.pk, "second.csv"), ("+", "a", None, "first.csv")]
    assert model_to_dict(bridge.history.latest().instance) == model_to_dict(bridge)


def test_dry_run_counts_but_stores_nothing():
    assert counts(load("number\n1", dry_run=True)) == (1, 0, 0)
    assert not Bridge.objects.exists()


def test_late_error_undoes_the_earlier_batches(monkeypatch):
    monkeypatch.setattr("inventory.importing._applying._BATCH_SIZE", 2)
    report = load("number,Zustandsnote\n1,2\n2,2\n3,2\n4,2\n5,7")
    assert [(error.row, error.column) for error in report.errors] == [(6, "Zustandsnote")]
    assert (counts(report), Bridge.objects.count(), Bridge.history.count()) == ((0, 0, 0), 0, 0)


def test_all_errors_are_reported_at_once():
    report = load("number,Länge,Baujahr\n1,-3,alt\n,3,1978")
    places = {(error.row, error.column) for error in report.errors}
    assert places == {(2, "Länge"), (2, "Baujahr"), (3, "number")}


def test_same_bridge_twice_is_an_error():
    error = refused("number\n1019500-0\n1019500 0")
    assert (error.row, "row 2" in error.message) == (3, True)


@pytest.mark.parametrize(
    ("header", "cell"),
    [("Baujahr", "1000"), ("Baujahr", "3199"), ("Baujahr", "0"), ("Breite", "0"), ("ZN", "-")],
)
def test_implausible_value_is_a_warning(header, cell):
    report = load(f"number,{header}\n1,{cell}")
    assert (report.created, [(each.row, each.column) for each in report.warnings]) == (1, [(2, header)])


def test_frequent_warning_is_summed_up_and_hides_no_other():
    rows = "".join(f"{number},1000,5\n" for number in range(100))
    warnings = load(f"number,Baujahr,Breite\n{rows}x1,1978,0").warnings
    assert (len(warnings), warnings[-2].column) == (22, "Breite")
    assert warnings[-1].message.startswith("80 more")


def test_list_of_errors_is_bounded():
    rows = "".join(f"{number},7\n" for number in range(300))
    assert len(load(f"number,ZN\n{rows}").errors) == 201


def test_program_stores_bridges_with_the_same_checks():
    assert store_bridges([{"number": "1", "condition_grade": 7}], reason="demo").errors
    assert counts(store_bridges([{"number": "1", "synthetic": True}], reason="demo")) == (1, 0, 0)
    assert Bridge.objects.get().synthetic
