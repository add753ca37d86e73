from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import translation

_Handler = Callable[[HttpRequest], HttpResponse]
_CAUSES = {400: "The request is malformed, or names an unknown host.", 404: "The API is under /api/v1/."}


def for_programs(get_response: _Handler) -> _Handler:
    """The API speaks English, and has its form of an error also where Django answers before a view."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if not request.path_info.startswith("/api/"):
            return get_response(request)
        translation.activate("en")
        response = get_response(request)
        if response.status_code < 400 or response.get("Content-Type") == "application/json":
            return response
        message = _CAUSES.get(response.status_code, f"{response.reason_phrase}.")
        return JsonResponse({"errors": [{"field": None, "message": message}]}, status=response.status_code)

    return middleware
