"""Where the reports of `dictamen check` go: a terminal, a pipe, one file, or a folder of papers."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path

import typer

from api.batch import Format, Outcome


def joined(bodies: Iterable[bytes], format: Format, many: bool) -> Iterator[bytes]:
    """The reports as one stream. Several in `json` make a list."""
    if format == "json" and many:
        for number, body in enumerate(bodies):
            yield (b",\n" if number else b"[\n") + body
        yield b"\n]\n"
    elif format == "text":
        for number, body in enumerate(filter(None, bodies)):
            yield (b"\n" if number else b"") + body
    else:
        ending = b"\n" if format in ("json", "jsonl") else b""
        yield from (body + ending for body in bodies if body)


def write_stream(chunks: Iterable[bytes], out: Path | None) -> None:
    """A file is opened for the first chunk, so that a run with nothing to say leaves it as it was."""
    if out is not None:
        with ExitStack() as stack:
            file = None
            for chunk in chunks:
                file = file or stack.enter_context(out.open("wb"))
                file.write(chunk)
    elif sys.stdout.isatty():
        for chunk in chunks:
            typer.echo(chunk.decode(), sys.stdout, nl=False, color=True)
    else:
        _write_pipe(chunks)


def _write_pipe(chunks: Iterable[bytes]) -> None:
    for chunk in chunks:
        try:
            sys.stdout.buffer.write(chunk)
            sys.stdout.buffer.flush()
        except BrokenPipeError:
            # The reader has gone, as `head` does. The exit status must still cover every file.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def write_folder(outcomes: Iterable[Outcome], folder: Path, format: Format) -> None:
    """A paper for each description, under its name; namesakes are numbered."""
    folder.mkdir(parents=True, exist_ok=True)
    taken: set[str] = set()
    for outcome in outcomes:
        stem = name = Path(outcome.file).stem
        copy = 1
        while name.casefold() in taken:
            copy += 1
            name = f"{stem}-{copy}"
        taken.add(name.casefold())
        if outcome.body:
            (folder / f"{name}.{format}").write_bytes(outcome.body)


def with_progress(outcomes: Iterable[Outcome], total: int, label: str) -> Iterator[Outcome]:
    """The same outcomes, under a progress bar if someone is watching."""
    if total < 2 or not sys.stderr.isatty():
        yield from outcomes
        return
    from rich import progress
    from rich.console import Console

    with progress.Progress(
        label,
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True, soft_wrap=True),
        transient=True,
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:
        yield from bar.track(outcomes, total)
