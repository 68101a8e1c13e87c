"""The `dictamen` command. Each module of `api.commands` is one subcommand."""

import importlib
import os
import pkgutil
import sys
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Any, NoReturn

import typer
from typer.core import TyperGroup

from api import commands
from api.terminal import BAD_INPUT, Refusal, complain, explain_failure, use_utf8
from api.usage import in_spanish
from facts.model.base import Lang


class _Context(typer.Context):
    def get_help(self) -> str:
        return in_spanish(super().get_help())


class _Commands(TyperGroup):
    """Finds subcommands by the names of their modules, and imports only the one that is called."""

    context_class = _Context

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        # `import_.py` is `import`. Typer suggests near names from the keys of `commands`.
        self._modules = {each.name.rstrip("_"): each.name for each in pkgutil.iter_modules(commands.__path__)}
        self.commands = dict.fromkeys(self._modules, self)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        if cmd_name not in self._modules:
            return None
        subcommand = importlib.import_module(f"{commands.__name__}.{self._modules[cmd_name]}").app
        root = typer.Typer(add_completion=False, rich_markup_mode=None)
        root.add_typer(subcommand, name=cmd_name)
        command = typer.main.get_group(root).commands[cmd_name]
        if len(subcommand.registered_commands) == 1 and not _is_group(subcommand):
            [command] = command.commands.values()  # type: ignore[attr-defined]
        return _dressed(command)


def _is_group(subcommand: typer.Typer) -> bool:
    return bool(subcommand.registered_callback or subcommand.info.callback or subcommand.registered_groups)


def _dressed(command: Any) -> Any:
    """The command, and those under it, with plain help in Spanish."""
    command.context_class = _Context
    command.rich_markup_mode = None
    for child in getattr(command, "commands", {}).values():
        _dressed(child)
    return command


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"dictamen {version('dictamen')}")
        raise typer.Exit


app = typer.Typer(
    cls=_Commands,
    add_completion=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 110},
)


@app.callback(invoke_without_command=True)
def _root(
    ctx: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", help="Muestra la versión.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """Verifica un edificio contra la norma sismorresistente. Cada hallazgo cita su artículo y sus números."""
    if ctx.invoked_subcommand is None:
        print(ctx.get_help())
        raise typer.Exit(BAD_INPUT)


def main(args: Sequence[str] | None = None) -> NoReturn:
    use_utf8()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the arrays are small, and threads slow the start
    # Commands expand their own wildcards, so that a name with [ or % means the same on every system.
    args = list(sys.argv[1:] if args is None else args)
    try:
        status = typer.main.get_command(app).main(args, "dictamen", standalone_mode=False)
    except typer.TyperException as error:
        _complain_of_usage(error)
        status = BAD_INPUT
    except typer.Abort:
        status = BAD_INPUT
    except Exception as error:
        if os.environ.get("DICTAMEN_DEBUG") and not isinstance(error, Refusal):
            raise
        complain(explain_failure(error, _language(args)))
        status = BAD_INPUT
    sys.exit(status if isinstance(status, int) else 0)


def _complain_of_usage(error: typer.TyperException) -> None:
    lines = in_spanish(error.format_message()).splitlines()
    if context := getattr(error, "ctx", None):
        lines.append(f"Para ver la ayuda: {context.command_path} --help")
    complain(lines)


def _language(args: list[str]) -> Lang:
    return "en" if "--lang=en" in args or ("--lang", "en") in pairwise(args) else "es"
