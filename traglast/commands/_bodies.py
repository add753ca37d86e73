"""How large a request may be. The web server decides that before it takes in the body."""

from copy import copy
from typing import Any

from django.urls import Resolver404, resolve
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser

# The largest file, and the form around it.
MAX_REQUEST_BYTES = 101 * 2**20
_MAX_DOCUMENT_REQUEST_BYTES = 201 * 2**20
_ROUTES_WITH_A_DOCUMENT = {"api:documents", "add_documents", "add_classification", "edit_classification"}


class _Parser(HTTPRequestParser):
    path: str

    def parse_header(self, header_plus: Any) -> None:
        super().parse_header(header_plus)
        if _takes_a_document(self.path):
            # Waitress has one limit for all routes, so this request gets settings of its own.
            self.adj = copy(self.adj)
            self.adj.max_request_body_size = _MAX_DOCUMENT_REQUEST_BYTES


class Channel(HTTPChannel):
    parser_class = _Parser


def _takes_a_document(path: str) -> bool:
    try:
        return resolve(path).view_name in _ROUTES_WITH_A_DOCUMENT
    except Resolver404:
        return False
