import pkgutil
import re
from importlib.metadata import version

import pytest

from api import commands, samples
from api.cli import main

COMMANDS = [module.name.rstrip("_") for module in pkgutil.iter_modules(commands.__path__)]


def run(capsys, *args):
    with pytest.raises(SystemExit) as stop:
        main(args)
    return stop.value.code, *capsys.readouterr()


def test_version(capsys):
    assert run(capsys, "--version") == (0, f"dictamen {version('dictamen')}\n", "")


def test_help_lists_every_command(capsys):
    status, out, _ = run(capsys, "--help")
    assert status == 0
    assert re.findall(r"^  (\w+)  ", out.partition("Comandos:")[2], re.MULTILINE) == COMMANDS


@pytest.mark.parametrize("name", COMMANDS)
def test_help_is_in_spanish(capsys, name):
    status, out, _ = run(capsys, name, "--help")
    assert status == 0
    assert out.startswith(f"Uso: dictamen {name} ")
    assert not re.search(r"Options|OPTIONS|Arguments|Commands|default:|required|Show this", out)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("chek", "No existe el comando 'chek'. ¿Quiso decir 'check'"),
        ("check", "Falta el argumento"),
        ("check a --formt json", "No existe la opción --formt (¿quiso decir --format"),
        ("check a --format doc", "'doc' no es ninguno de"),
        ("check a --lang", "necesita un valor"),
        ("check a --rules no-such-folder", "no existe 'no-such-folder'"),
        ("explain a b c", "Sobran argumentos"),
        ("serve --port ochenta", "debe ser un número entero"),
        ("serve --port 70000", "debe ser como máximo 65535"),
    ],
)
def test_usage_errors_are_in_spanish_and_exit_2(capsys, line, said):
    status, out, err = run(capsys, *line.split())
    assert (status, out) == (2, "")
    assert said in err


def test_a_file_name_cannot_write_on_the_terminal(capsys):
    status, _, err = run(capsys, "check", "a\x1b[2J\nCUMPLE.yaml")
    assert status == 2
    assert "\x1b" not in err
    assert len(err.splitlines()) == 1


def test_samples_are_found_only_by_their_names():
    assert {"complete", "la-molina", "cajamarca"} <= set(samples.names())
    assert samples.path("complete").is_file()
    with pytest.raises(KeyError):
        samples.path("../examples/complete")
