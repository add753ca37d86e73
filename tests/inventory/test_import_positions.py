"""Expected values come from closed forms. On a central meridian, the northing is the meridian's arc."""

import math

import pytest

from inventory.models import Bridge
from tests.inventory.files import imported, load, refused

pytestmark = pytest.mark.django_db


def meridian_arc_m(latitude, *, axis_m=6_378_137, flattening=1 / 298.257222101):
    e2, step = flattening * (2 - flattening), math.radians(latitude) / 2000
    return sum(
        axis_m * (1 - e2) / (1 - e2 * math.sin((i + 0.5) * step) ** 2) ** 1.5 * step for i in range(2000)
    )


UTM_51_N = 0.9996 * meridian_arc_m(51)
BESSEL_51_N = meridian_arc_m(51, axis_m=6_377_397.155, flattening=1 / 299.1528128)
MERCATOR_9_E = 6_378_137 * math.radians(9)
MERCATOR_51_N = 6_378_137 * math.log(math.tan(math.radians(45 + 51 / 2)))


def position(text, **options):
    bridge = imported(text, **options)
    return bridge.longitude, bridge.latitude


@pytest.mark.parametrize(
    ("x", "y", "longitude"),
    [
        pytest.param(9, 51, 9, id="wgs-84"),
        pytest.param(51, 9, 9, id="latitude-first"),
        pytest.param(32_500_000, UTM_51_N, 9, id="utm-32-prefixed"),
        pytest.param(33_500_000, UTM_51_N, 15, id="utm-33-prefixed"),
        pytest.param(MERCATOR_9_E, MERCATOR_51_N, 9, id="web-mercator"),
    ],
)
def test_system_follows_from_the_values(x, y, longitude):
    assert position(f"number,x,y\nBW 1,{x},{y}") == pytest.approx((longitude, 51), abs=1e-6)


@pytest.mark.parametrize(
    ("x", "y", "longitude"),
    [(3_500_000, BESSEL_51_N, 9), (4_500_000, BESSEL_51_N, 12), (BESSEL_51_N, 3_500_000, 9)],
)
def test_gauss_krueger_in_any_zone_and_order(x, y, longitude):
    # The Potsdam datum lies up to 0.002° off WGS 84.
    assert position(f"number,x,y\nBW 1,{x},{y}") == pytest.approx((longitude, 51), abs=0.002)


@pytest.mark.parametrize(("number", "longitude"), [("5020500", 9), ("5056500", 15)])
def test_map_sheet_in_the_number_settles_the_zone(number, longitude):
    assert position(f"number,x,y\n{number},500000,{UTM_51_N}") == pytest.approx((longitude, 51), abs=1e-6)


def test_header_settles_the_zone():
    assert position(f"number,UTM33 Ost,UTM33 Nord\nBW 1,500000,{UTM_51_N}")[0] == pytest.approx(15)


def test_outline_of_germany_settles_the_zone():
    # 15° E, 50° N is in Bohemia.
    assert position(f"number,x,y\nBW 1,500000,{0.9996 * meridian_arc_m(50)}")[0] == pytest.approx(9)


def test_point_that_fits_both_zones_names_the_option():
    assert "--crs utm32 | utm33" in refused(f"number,x,y\nBW 1,500000,{UTM_51_N}").message


@pytest.mark.parametrize(("crs", "longitude"), [("utm32", 9), ("EPSG:25833", 15), ("32633", 15)])
def test_option_settles_the_zone(crs, longitude):
    assert position(f"number,x,y\nBW 1,500000,{UTM_51_N}", crs=crs)[0] == pytest.approx(longitude)


@pytest.mark.parametrize("crs", ["soldner", "EPSG:999999"])
def test_unknown_system_is_refused(crs):
    assert "not a known coordinate system" in refused("number,x,y\nBW 1,9,51", crs=crs).message


def test_local_grid_is_refused():
    assert "--crs" in refused("number,x,y\nBW 1,24000,21000").message


def test_laenge_and_breite_can_be_degrees():
    bridge = imported("number;Breite;Länge\nBW 1;51,05123;13,73812")
    assert (bridge.latitude, bridge.longitude, bridge.length_m) == (51.05123, 13.73812, None)


def test_laenge_and_breite_of_a_culvert_stay_metres():
    bridge = imported("number;Breite;Länge\nBW 1;51,05;13,7")
    assert (bridge.width_m, bridge.latitude) == (51.05, None)


@pytest.mark.parametrize("cells", ["0,0", "51,"])
def test_zero_or_half_a_position_is_a_warning_and_is_not_stored(cells):
    assert [warning.row for warning in load(f"number,lat,lon\n1,{cells}").warnings] == [2]
    assert Bridge.objects.get().latitude is None


def test_position_abroad_is_a_warning():
    # List on Sylt, Oberstdorf, Görlitz and Selfkant are Germany's four corners. Then comes Prague.
    rows = "1,55.02,8.43\n2,47.41,10.28\n3,51.15,14.99\n4,51.02,5.92\n5,50.09,14.42"
    assert [warning.row for warning in load(f"number,lat,lon\n{rows}").warnings] == [6]


def test_position_far_from_its_map_sheet_is_a_warning():
    (warning,) = load("number,lat,lon\n5020500,50.95,9.1\n5020501,50.95,9.1\n5020502,52,9.1").warnings
    assert (warning.row, "117 km" in warning.message) == (4, True)  # 1.05° of 111.2 km each.


def test_impossible_latitude_is_an_error():
    assert refused("number,lat,lon\n1,95,9").column == "lat"


def test_geojson_layer_is_read_like_a_sheet():
    feature = {
        "geometry": {"type": "Point", "coordinates": [9, 51]},
        "properties": {"BWNR": 5020500, "ZN": 2.1},
    }
    bridge = imported({"type": "FeatureCollection", "features": [feature]})
    assert (bridge.number, bridge.condition_grade, bridge.latitude) == ("5020500-0", 2.1, 51)
