"""The pages of vehicles and pre-checks, as HTML."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from assessment.models.transports import Crossing, StoredVehicle, TransportCheck
from tests.stock import add_bridge, edit, work_off
from tests.transports import add_outline, add_vehicle, check_route, outline, vehicle_file

ENTERED = {
    "vehicle.name": "Crane",
    "vehicle.axle_loads_kn": "120; 120; 120",
    "vehicle.axle_spacings_m": "1,5; 1,5",
    "vehicle.track_m": "2",
    "vehicle.contact_width_m": "0,6",
}


@pytest.fixture(autouse=True)
def _engineer(sign_in, client):
    sign_in("engineer")
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"


def upload(client, content):
    return client.post("/vehicles/new/", {"upload": "", "file": SimpleUploadedFile("v.json", content)})


def start(client, bridges, **changes):
    vehicle = StoredVehicle.objects.first() or add_vehicle()
    order = {"vehicle": vehicle.pk, "bridges": bridges, "distance_m": "50", "rule_set": "standard"}
    return client.post("/transports/new/", {**order, **changes})


def test_vehicle_is_entered_edited_and_deleted(client):
    address = client.post("/vehicles/new/", ENTERED, HTTP_ACCEPT_LANGUAGE="de").url
    assert client.get(f"{address}download/").json() == vehicle_file()
    assert 'value="1.5; 1.5"' in client.get(f"{address}edit/").text
    client.post(f"{address}edit/", {**ENTERED, "vehicle.name": "Other"}, HTTP_ACCEPT_LANGUAGE="de")
    assert StoredVehicle.objects.get().name == "Other"
    client.post(f"{address}remove/")
    assert not StoredVehicle.objects.exists()


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("axle_spacings_m", "1.5", "Number of values needed here: 2"),
        ("axle_loads_kn", "120; 12000; 120", "Entry 2:"),
        ("track_m", "", "A value is required"),
        ("track_m", "wide", "Enter a number"),
    ],
)
def test_error_stands_at_its_field(client, name, text, said):
    entered = {**ENTERED, "vehicle.axle_spacings_m": "1.5; 1.5", f"vehicle.{name}": text}
    node = client.post("/vehicles/new/", entered).context["form"].node.nearest(name)
    assert said in node.errors[0]
    assert not StoredVehicle.objects.exists()


def test_file_is_uploaded_once(client):
    content = json.dumps(vehicle_file()).encode()
    assert upload(client, content).status_code == 302
    assert "already has a vehicle" in upload(client, content).text
    assert StoredVehicle.objects.get().description == vehicle_file()


@pytest.mark.parametrize(
    ("content", "said"),
    [(b"{", "line 1"), (b"[]", "Must be an object"), (b"null", "Must be an object"), (b" " * 2**21, "1 MB")],
    ids=["broken", "list", "null", "large"],
)
def test_bad_file_is_refused(client, content, said):
    assert said in upload(client, content).text


def test_pasted_list_may_have_lines_commas_and_tabs(client):
    numbers = [add_bridge(number).number for number in ("1019500-0", "BW 1,2", "A", "B", "C")]
    start(client, " 1019500._0\r\n\r\nBW 1,2\r\nA; B\tC,")
    assert list(Crossing.objects.order_by("position").values_list("bridge_number", flat=True)) == numbers


def test_unknown_bridge_is_named_and_nothing_starts(client):
    add_bridge("A")
    assert start(client, "A\nB").context["form"].errors == {"bridges": ["There is no bridge 'B'."]}
    assert not TransportCheck.objects.exists()


def test_page_waits_and_then_shows_the_bottleneck_first(client):
    add_outline("strong"), add_outline("weak", "3/3")
    address = start(client, "strong\nweak").url
    waiting = client.get(address).text
    assert ("0 of 2 done" in waiting, "Download PDF" in waiting) == (True, False)
    assert client.get(f"/crossings/{Crossing.objects.first().pk}/").url == address
    work_off()
    assert client.get(f"{address}progress/")["HX-Refresh"] == "true"
    page = client.get(address).text
    assert all(each in page for each in ("Does not pass this route", "not a permit", "Download PDF"))
    table = page.partition('id="crossings"')[2]
    assert table.index("weak") < table.index("strong")


def test_stale_pass_is_not_green_and_can_be_repeated(client):
    bridge = add_outline("A")
    address = f"/transports/{check_route(add_vehicle(), 'A', distance_m=12.5).pk}/"
    assert "alert-success" in client.get(address).text
    edit(bridge, structure=outline("3/3"), number="B")
    page = client.get(address).text
    assert ("alert-success" in page, "is stale" in page) == (False, True)
    initial = client.get(f"{address}again/").context["form"].initial
    assert (initial["vehicle"].name, initial["bridges"], initial["distance_m"]) == ("Crane", "B", 12.5)


def test_ticked_bridges_fill_the_form(client):
    assert "A\nB</textarea>" in client.get("/transports/new/?bridge=A&bridge=B").text


def test_markup_stays_text(client):
    add_outline("<i>", name="<script>x")
    vehicle = add_vehicle(name="<script>x")
    check = check_route(vehicle, "<i>", note="<script>x")
    for address in (
        *("/vehicles/", f"/vehicles/{vehicle.pk}/", f"/vehicles/{vehicle.pk}/edit/", "/transports/"),
        *(
            f"/transports/{check.pk}/",
            f"/transports/{check.pk}/again/",
            f"/crossings/{check.crossings.get().pk}/",
        ),
    ):
        page = client.get(address).text
        assert "&lt;script&gt;x" in page
        assert not any(tag in page for tag in ("<script>x", "<i>"))
