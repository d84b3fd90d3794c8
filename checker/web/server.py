"""Listens on this computer's loopback address alone."""

import sys
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

from ..base.errors import InputError, Problem
from ..base.files import cause_of
from ..base.text import Lang, say
from .app import Site
from .guards import LOOPBACK


class _Quiet(WSGIRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        """The terminal is left to the address and the way to stop."""


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    request_queue_size = 32
    allow_reuse_address = sys.platform != "win32"  # There it would let two programs share the port.

    def __init__(self, port: int, lang: Lang) -> None:
        """Port 0 is any that is free."""
        try:
            super().__init__((LOOPBACK, port), _Quiet)
        except (OSError, OverflowError) as error:
            raise InputError(Problem(say("web.no_port", port=port, cause=cause_of(error)))) from None
        self.site = Site(lang, self.server_port)
        self.set_app(self.site.app)
        self.address = f"http://{LOOPBACK}:{self.server_port}{self.site.root}"
