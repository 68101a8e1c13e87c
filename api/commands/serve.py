"""`dictamen serve`."""

import errno
import os
import socket
from typing import Annotated

import typer

from api.options import Engine, LangOption, Language, RulesOption
from facts.model.base import Text
from facts.problems import quoted, refusal

app = typer.Typer()

_STARTED = Text(
    "Dictamen en {} (el servicio HTTP, en /docs). Ctrl+C lo detiene.",
    "Dictamen is at {} (the HTTP service, at /docs). Ctrl+C stops it.",
)


@app.command()
def serve(
    host: Annotated[
        str, typer.Option(metavar="DIRECCIÓN", help="Dónde escuchar. Con 0.0.0.0 entran otros equipos.")
    ] = "127.0.0.1",
    port: Annotated[int, typer.Option(metavar="PUERTO", min=1, max=65535, help="Puerto.")] = 8000,
    workers: Annotated[int, typer.Option(metavar="N", min=1, help="Procesos; uno por núcleo rinde más.")] = 1,
    rule_engine: Annotated[
        Engine | None, typer.Option("--engine", help="Motor de reglas. Si falta, DICTAMEN_ENGINE o builtin.")
    ] = None,
    rules: RulesOption = None,
    lang: LangOption = Language.es,
) -> None:
    """Inicia la aplicación web y el servicio HTTP."""
    import uvicorn

    import facts
    from api.http.checking import run_check
    from api.http.settings import PREFIX

    if rule_engine:
        os.environ[f"{PREFIX}ENGINE"] = rule_engine.value
    if rules:
        os.environ[f"{PREFIX}RULES"] = str(rules.resolve())
    # A bad setting or rule folder stops the server here, and not each request later.
    run_check(facts.parse({"storeys": [{}]}))
    _try_address(host, port)
    address = f"[{host}]" if ":" in host else "127.0.0.1" if host == "0.0.0.0" else host
    print(_STARTED.say(lang.value).format(f"http://{address}:{port}/"), flush=True)
    uvicorn.run(
        "api.http.app:create_app",
        factory=True,
        host=host,
        port=port,
        workers=workers,
        log_level="warning",
        server_header=False,
    )


def _try_address(host: str, port: int) -> None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except (OSError, TypeError) as error:  # TypeError: a host that is no valid name
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise refusal(
                f"El puerto {port} está en uso. Elija otro con --port.",
                f"Port {port} is in use. Choose another with --port.",
            ) from None
        raise refusal(
            f"No se puede escuchar en {quoted(host)}, puerto {port}. Revise --host y --port.",
            f"Cannot listen on {quoted(host)}, port {port}. Check --host and --port.",
        ) from None
