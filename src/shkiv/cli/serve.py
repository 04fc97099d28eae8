"""`shkiv serve`: the web page."""

import errno
import socket

from shkiv.cli.arguments import option, parse
from shkiv.cli.help import command_help
from shkiv.inputs.readers import Text, count
from shkiv.locales import Lang, Message
from shkiv.sheet import InputError

LOOPBACK = "127.0.0.1"
_OPTIONS = {
    "port": option("port", count(0, 65535), 8000, "serve"),
    "host": option("host", Text(), LOOPBACK, "serve"),
}


def run(arguments: list[str], lang: Lang) -> int:
    parsed = parse(arguments, _OPTIONS)
    if parsed.wants_help:
        print(command_help("serve", lang, _OPTIONS))
        return 0
    parsed.refuse_words()
    options = parsed.take(_OPTIONS)
    with _listen(options["host"] or LOOPBACK, options["port"]) as listener:
        import uvicorn

        from shkiv.web.app import create_app

        server = uvicorn.Server(uvicorn.Config(create_app(lang), log_level="warning"))
        host, port = listener.getsockname()[:2]
        address = f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
        print(Message("serve.started", address=address).text(lang), flush=True)
        server.run([listener])
    return 0


def _listen(host: str, port: int) -> socket.socket:
    """Bound here, so that a busy port is bad input and the printed address already answers."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError) as fault:  # TypeError: a name that cannot be encoded
        if getattr(fault, "errno", None) in (errno.EADDRINUSE, errno.EACCES):
            raise InputError(Message("serve.busy", port=port), "port") from None
        raise InputError(Message("serve.no_host", host=host), "host") from None
    # Connections inherit this. Without it each answer waits 40 ms for the client's acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
    return listener
