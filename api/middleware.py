from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils import translation

_Handler = Callable[[HttpRequest], HttpResponse]


def speak_english(get_response: _Handler) -> _Handler:
    """Programs read the API, so its texts do not follow `Accept-Language`."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path_info.startswith("/api/"):
            translation.activate("en")
        return get_response(request)

    return middleware
