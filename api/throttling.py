"""Keeps one client that has gone wild from crowding out the others."""

from time import time
from typing import TYPE_CHECKING

from django.conf import settings
from django.core.cache import cache
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

if TYPE_CHECKING:
    from rest_framework.views import APIView


class PerAccount(BaseThrottle):
    """Counts in this process, by the clock's minute. DRF's own throttles keep every request's time."""

    def allow_request(self, request: Request, view: "APIView") -> bool:
        minute, self._second = divmod(time(), 60)
        key = f"api-requests:{request.user.pk}:{minute:.0f}"
        cache.add(key, 0, timeout=120)
        return bool(cache.incr(key) <= settings.TRAGLAST_API_REQUESTS_PER_MINUTE)

    def wait(self) -> float:
        return 60 - self._second
