"""The server from which browsers fetch the background of the map, if there is one."""

from collections.abc import Callable
from dataclasses import dataclass

from csp.decorators import csp_update
from django.conf import settings
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.utils import timezone
from django.utils.translation import gettext as _

from frontend.models import BackgroundChoice
from traglast.environment import origin

_PAGES_WITH_A_MAP = ("map", "start_transport", "repeat_transport")

_View = Callable[[HttpRequest], HttpResponseBase]


@dataclass(frozen=True)
class TileServer:
    title: str
    url: str
    # Its pieces, each with the address to which it links, or with none.
    credit: tuple[tuple[str, str], ...]

    @property
    def origin(self) -> str:
        return origin(self.url)


def public_servers() -> dict[str, TileServer]:
    """Those that an admin may choose, with the credits that their licences ask for."""
    return {
        "basemap": TileServer(
            "basemap.de",
            # In grey, so that all colour is the bridges'. The row comes before the column.
            "https://sgx.geodatenzentrum.de/wmts_basemapde/tile/1.0.0/de_basemapde_web_raster_grau"
            "/default/GLOBAL_WEBMERCATOR/{z}/{y}/{x}.png",
            (
                ("© GeoBasis-DE /", ""),
                ("BKG", "https://www.bkg.bund.de"),
                (f"({timezone.localdate().year})", ""),
                ("CC BY 4.0", "https://creativecommons.org/licenses/by/4.0/"),
            ),
        ),
        "osm": TileServer(
            "OpenStreetMap",
            "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
            ((_("© OpenStreetMap contributors"), "https://www.openstreetmap.org/copyright"),),
        ),
    }


def own_server() -> TileServer | None:
    """The one that the installation's settings name."""
    url, credit = settings.TRAGLAST_TILE_URL, settings.TRAGLAST_TILE_CREDIT
    return TileServer(origin(url), url, ((credit, ""),) if credit else ()) if url else None


def tile_server() -> TileServer | None:
    """The settings go first: whoever runs a server of their own may not want browsers to ask another."""
    return own_server() or _chosen_server()


def _chosen_server() -> TileServer | None:
    choice = BackgroundChoice.objects.first()
    return public_servers().get(choice.name) if choice else None


def admit_tiles(get_response: _View) -> _View:
    """Middleware that lets the pages with a map, and no others, ask the tile server and name our origin."""

    def respond(request: HttpRequest) -> HttpResponseBase:
        response, route = get_response(request), request.resolver_match
        has_map = route and route.view_name in _PAGES_WITH_A_MAP and response.status_code == 200
        if not (has_map and (server := tile_server())):
            return response
        # Public servers refuse a request without a Referer. Path and query would give away a search.
        response["Referrer-Policy"] = "strict-origin-when-cross-origin"
        admit = csp_update({"img-src": [server.origin], "connect-src": [server.origin]})
        return admit(lambda _request: response)(request)

    return respond
