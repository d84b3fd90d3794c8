"""Only the user's own browser, on the page that was printed, may talk to the server."""

import secrets

from flask import Request, Response

from ..base.files import MEGABYTE

LOOPBACK = "127.0.0.1"
MAX_UPLOAD = 200 * MEGABYTE
MAX_FORM = 4 * MEGABYTE
MAX_REVIEWS = 30

_POLICY = (
    "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src 'self' data:; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)


def is_own(request: Request, port: int, token: str) -> bool:
    """The host name stops a site that resolves its own name to this computer; the token, its other users."""
    hosts = [f"{name}:{port}" if port != 80 else name for name in (LOOPBACK, "localhost")]
    host = request.headers.get("Host", "")
    return (
        host in hosts
        and request.headers.get("Origin", f"http://{host}") == f"http://{host}"
        and request.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
        and secrets.compare_digest(request.path.lstrip("/").partition("/")[0].encode(), token.encode())
    )


def with_protections(response: Response) -> Response:
    response.headers.setdefault("Content-Security-Policy", _POLICY)
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers["Referrer-Policy"] = "same-origin"
    response.headers["Cross-Origin-Resource-Policy"] = "same-origin"
    response.headers["Cache-Control"] = "no-store"
    return response
