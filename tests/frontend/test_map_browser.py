"""The map in a real browser. Tiles come from a server that the test starts."""

import io
import json
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from PIL import Image

from tests.installation import wait_until

pytestmark = pytest.mark.browser

# The map centres on the three in the middle, of which the last stands 5 m from the others.
STOCK = [
    {"number": "north", "place": "Nordort", "latitude": 51.1, "longitude": 10},
    {"number": "south", "place": "<i>Südort", "latitude": 50.9, "longitude": 10},
    {"number": "beside", "place": "Nebenort", "latitude": 51, "longitude": 10.01},
    {"number": "west", "latitude": 51, "longitude": 9.99},
    *(
        {"number": number, "place": "Mitte", "latitude": 51, "longitude": longitude, **more}
        for number, longitude, more in [
            ("A/1", 10, {"condition_grade": 1.2, "name": "<b>R&D</b>"}),
            ("B", 10, {"condition_grade": 3.8, "road": "B 5"}),
            ("C", 10.00007, {"condition_grade": 2.2}),
        ]
    ),
]


@pytest.fixture
def serve(embedded):
    """Gives the function that starts the server with those settings and signs a page in."""
    (embedded.folder / "stock.json").write_text(json.dumps(STOCK))
    embedded.run("import", "stock.json")
    password = embedded.add_user("engineer", "engineer")

    def start(page, address="map/?colour=condition", **environment):
        home = embedded.serve(TRAGLAST_WORKERS="1", **environment).url
        page.goto(home + address)
        page.get_by_label("User name").fill("engineer")
        page.get_by_label("Password").fill(password)
        page.get_by_role("button", name="Sign in").click()
        page.locator(".map-scale").wait_for()
        return home

    return start


@pytest.fixture
def tiles():
    """A tile server. It notes each Referer in `referers`, and answers with `status`."""
    Image.new("RGB", (256, 256), "beige").save(picture := io.BytesIO(), "PNG")

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.referers.add(self.headers["Referer"])
            self.send_response(server.status)
            self.send_header("Access-Control-Allow-Origin", "*")
            self.end_headers()
            self.wfile.write(picture.getvalue())

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.referers, server.status = set(), 200
        server.url = f"http://127.0.0.1:{server.server_port}/{{z}}/{{x}}/{{y}}.png"
        Thread(target=server.serve_forever).start()
        yield server
        server.shutdown()


def name(page, text):
    return page.locator(".map-places").get_by_text(text, exact=True)


def scale_m_per_px(page):
    bar = page.locator(".map-scale")
    count, unit = bar.inner_text().split()
    return int(count) * {"m": 1, "km": 1000}[unit] / bar.bounding_box()["width"]


def hover_in_the_middle(page):
    box = page.locator("#map").bounding_box()

    def hover_text():
        for offset in (1, 0):
            page.mouse.move(box["x"] + box["width"] / 2 + offset, box["y"] + box["height"] / 2)
        return "".join(page.locator("#map .hovertext").all_text_contents())

    return wait_until(hover_text, "the dots in the middle")


def click(page):
    page.mouse.down()
    page.mouse.up()


def test_scale_and_names_follow_the_zoom(serve, page):
    serve(page)
    name(page, "Mitte").wait_for()
    north, south = (name(page, text).bounding_box()["y"] for text in ("Nordort", "<i>Südort"))
    # A degree of latitude has 111.2 km.
    first = scale_m_per_px(page)
    assert (south - north) * first == pytest.approx(0.2 * 111_200, rel=0.01)
    assert name(page, "Nebenort").count() == 0
    assert page.locator(".map-scale").evaluate("bar => getComputedStyle(bar).borderBottomWidth") == "2px"

    page.locator("#map").hover()
    for _ in range(6):
        before = scale_m_per_px(page)
        page.locator("[data-title='Zoom in']").click()
        wait_until(lambda before=before: scale_m_per_px(page) < before, "the closer scale")
    name(page, "Nebenort").wait_for()
    assert name(page, "Nordort").count() == 0


def test_bridges_at_one_position_are_all_offered_with_the_worst_first(serve, page):
    home = serve(page)
    assert hover_in_the_middle(page).startswith("B Mitte · B 5")
    click(page)
    links = page.get_by_role("dialog", name="Bridges at this position: 3").get_by_role("link")
    links.first.wait_for()
    assert [text.splitlines() for text in links.all_inner_texts()] == [
        ["B Mitte · B 5", "insufficient"],
        ["C Mitte", "satisfactory"],
        ["A/1 <b>R&D</b>", "very good"],
    ]
    assert len(set(page.locator(".map-dot").evaluate_all("all => all.map(dot => dot.style.background)"))) == 3
    links.last.click()
    page.wait_for_url(f"{home}bridges/A%2F1/")


def test_tiles_get_the_origin_alone_and_their_credit_shows(serve, page, tiles):
    home = serve(page, "map/?q=Mitte", TRAGLAST_TILE_URL=tiles.url, TRAGLAST_TILE_CREDIT="© <Survey>")
    page.locator(".map-with-tiles").wait_for()
    assert tiles.referers == {home}
    assert page.locator(".map-credit").inner_text() == "© <Survey>"


def test_a_route_can_be_picked_although_the_tile_server_fails(serve, page, tiles):
    tiles.status = 503
    # The fixture's own page would count the failed requests as faults.
    page = page.context.browser.new_page(locale="en-GB")
    serve(page, "transports/new/", TRAGLAST_TILE_URL=tiles.url)
    page.get_by_text("The background could not be loaded.").wait_for()
    name(page, "Mitte").wait_for()
    hover_in_the_middle(page)
    click(page)
    page.get_by_text("on the route (3)").wait_for()
    assert page.get_by_role("textbox", name="Bridges").input_value() == "A/1\nB\nC"
