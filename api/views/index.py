from typing import Any

from rest_framework.exceptions import NotFound
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView


class Index(APIView):
    def get(self, request: Request) -> Response:
        names = ("bridges", "ratings", "runs", "rule-sets")
        return Response({name: reverse(f"api:{name}", request=request) for name in names})


class UnknownRoute(APIView):
    permission_classes = [IsAuthenticated]

    def http_method_not_allowed(self, request: Any, *args: Any, **kwargs: Any) -> Any:
        raise NotFound("There is no such route. Every route ends with a slash.")
