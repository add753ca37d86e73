"""`traglast serve`."""

import errno
import os
import socket
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import ExitStack
from ipaddress import ip_address
from typing import Any

from django.conf import settings
from django.db import connection
from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import open_database, require_redis

_LOOPBACK = "127.0.0.1"
_THREADS = 8
_DEMO_WAIT_S = 90  # After that the server starts all the same, and the run goes on.


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--demo", action="store_true", help="add the demo stock if absent, and rate it")
    parser.add_argument(
        "--port", type=_port, default=8000, metavar="N", help="default 8000; 0 takes a free one"
    )
    parser.add_argument(
        "--host",
        type=_host,
        default=_LOOPBACK,
        metavar="ADDRESS",
        help=f"the IP address to listen on; default {_LOOPBACK}, which only this machine reaches",
    )


def run(options: Namespace) -> None:
    open_database()
    if settings.REDIS_URL:
        require_redis()
    from assessment.jobs.pool import local_pool
    from traglast.commands._waiting import terminate_like_ctrl_c

    with ExitStack() as running:
        listener = running.enter_context(_listen(options.host, options.port))
        running.enter_context(terminate_like_ctrl_c())
        if not settings.REDIS_URL:
            running.enter_context(local_pool(settings.TRAGLAST_WORKERS))
        if options.demo:
            _prepare_demo()
        server = _create_server(listener)
        _announce(options.host, listener.getsockname()[1])
        connection.close()  # Each request's thread has its own.
        server.run()


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise ArgumentTypeError("must be a number from 0 to 65535")
    return int(text)


def _host(text: str) -> str:
    try:
        return str(ip_address(_LOOPBACK if text == "localhost" else text))
    except ValueError:
        raise ArgumentTypeError("must be an IP address, such as 0.0.0.0") from None


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno in (errno.EADDRNOTAVAIL, errno.EAFNOSUPPORT):
            raise CommandError(_("This machine has no address %(host)s.") % {"host": host}) from None
        message = _("Cannot listen on port %(port)s: %(cause)s. Choose another with --port.")
        raise CommandError(message % {"port": port, "cause": os.strerror(error.errno or 0)}) from None


def _prepare_demo() -> None:
    from assessment.models.runs import OPEN_STATUSES, Job
    from assessment.services import start_run
    from assessment.stock import bridges_due
    from assessment.transports.demo import add_demo_vehicles
    from inventory.demo import add_demo_stock
    from inventory.models import Bridge
    from traglast.commands._waiting import wait_for

    if not Bridge.objects.filter(synthetic=True).exists():
        print(_("Adding the demo stock …"), flush=True)
        add_demo_stock()
        add_demo_vehicles()
    queued = Job.objects.filter(status__in=OPEN_STATUSES, run__trial=False).values("bridge")
    due = bridges_due().exclude(pk__in=queued)
    if count := due.count():
        print(_("Bridges to rate: %(count)s") % {"count": count}, flush=True)
        started = start_run(due, by=None)
        # The first page should show classes. Celery workers, though, may not be up yet.
        if not settings.REDIS_URL:
            wait_for(started, at_most_s=_DEMO_WAIT_S)


def _create_server(listener: socket.socket) -> Any:
    from django.urls import get_resolver
    from waitress.server import create_server

    from traglast.commands._bodies import MAX_REQUEST_BYTES, Channel
    from traglast.wsgi import application

    get_resolver().url_patterns  # noqa: B018  Imports the views now, not during the first request.
    proxy: dict[str, Any] = {}
    if settings.TRAGLAST_PUBLIC_URL:
        proxy = {
            "trusted_proxy": settings.TRAGLAST_TRUSTED_PROXY,
            "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
        }
    server: Any = create_server(
        application, sockets=[listener], threads=_THREADS, max_request_body_size=MAX_REQUEST_BYTES, **proxy
    )
    server.channel_class = Channel
    return server


def _announce(host: str, port: int) -> None:
    from traglast.accounts.services import add_first_account

    shown = _LOOPBACK if host == "0.0.0.0" else f"[{host}]" if ":" in host else host
    lines = [_("Traglast is running at %(address)s") % {"address": f"http://{shown}:{port}/"}]
    if settings.TRAGLAST_PUBLIC_URL:
        lines.append(_("Public address: %(address)s") % {"address": settings.TRAGLAST_PUBLIC_URL})
    elif not ip_address(host).is_loopback:
        lines.append(
            _("Other machines are answered only once TRAGLAST_PUBLIC_URL is the address that they use.")
        )
    if account := add_first_account():
        lines.append(_("User name: %(name)s") % {"name": account[0]})
        lines.append(_("Password: %(password)s") % {"password": account[1]})
        lines.append(_("The password is shown only now. “traglast user password NAME” gives a new one."))
    print("\n".join(lines), flush=True)
