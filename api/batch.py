"""Checks many files: in their order, on every core, holding only a few reports at a time."""

import dataclasses
import glob
import os
import signal
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic_core import to_json

import engine
import facts
from api import render
from api.terminal import WIDTH, Refusal, explain_failure
from engine.report import Report, Verdict
from facts.model import Lang, Text
from facts.problems import refusal

Format = Literal["text", "json", "jsonl", "html", "pdf"]
Result = Verdict | Literal["refused"]

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")
PAPER = ("html", "pdf")

# A worker takes as long to start as this many files take to check, and is handed this many at a time.
_FILES_A_WORKER, _FILES_A_TASK = 100, 10
_PAPERS_A_WORKER, _PAPERS_A_TASK = 5, 1
_MOST_WORKERS = 61  # what Windows can wait on


class Job(NamedTuple):
    format: Format = "text"
    edition: str | None = None
    lang: Lang = "es"
    rules: Path | None = None
    engine: Literal["builtin", "durable"] = "builtin"
    named: bool = False  # each report says which file it is of
    colour: bool = False
    width: int = WIDTH


class Outcome(NamedTuple):
    file: str
    result: Result
    body: bytes  # the report in the job's format; of a refused file, its errors as JSON, or nothing
    complaints: list[str]


def expand(argument: str) -> list[str]:
    """The descriptions that a file, folder or wildcard stands for; itself, if it stands for none."""
    if os.path.isdir(argument):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        pattern = f"{glob.escape(argument.rstrip('/' + os.sep))}{os.sep}**{os.sep}*"
    elif ("*" in argument or "?" in argument) and not os.path.lexists(argument):
        pattern = argument.replace("[", "[[]")
    else:
        return [argument]
    found = glob.iglob(pattern, recursive=True)  # noqa: PTH207 (Path.glob takes no absolute pattern)
    return sorted(filter(_is_description, found)) or [argument]


def _is_description(file: str) -> bool:
    path = Path(file)
    is_excel_lock = path.name.startswith("~$")
    return path.suffix.lower() in SUFFIXES and not is_excel_lock and not path.is_dir()


def check_all(files: Sequence[str], job: Job) -> Iterator[Outcome]:
    paper = job.format in PAPER
    worth, size = (_PAPERS_A_WORKER, _PAPERS_A_TASK) if paper else (_FILES_A_WORKER, _FILES_A_TASK)
    workers = min(_cores(), len(files) // worth, _MOST_WORKERS)
    if workers > 1:
        return check_in_parallel(files, job, workers, size)
    return (check_file(file, job) for file in files)


def check_in_parallel(files: Sequence[str], job: Job, workers: int, size: int) -> Iterator[Outcome]:
    import multiprocessing
    from concurrent.futures import Future, ProcessPoolExecutor

    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _obey_parent)
    pending: deque[Future[list[Outcome]]] = deque()
    try:
        for start in range(0, len(files), size):
            with _deaf_to_ctrl_c() if start < workers * size else nullcontext():  # these start the workers
                pending.append(pool.submit(_check_some, files[start : start + size], job))
            if len(pending) > 2 * workers:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def check_file(file: str, job: Job) -> Outcome:
    """Whatever goes wrong with one file is its outcome, so that the rest go on."""
    name = file.encode("utf-8", "replace").decode()  # a file's name need not be valid Unicode
    try:
        report = engine.check(_load(file), job.edition, lang=job.lang, rules=job.rules, engine=job.engine)
        return Outcome(file, report["verdict"], _rendered(report, name, job), [])
    except Exception as error:
        if os.environ.get("DICTAMEN_DEBUG") and not isinstance(error, Refusal):
            raise
        refused = of_file(error, name)
    errors = {"file": name, "errors": refused.as_dicts(job.lang)}
    body = _json(errors, job) if job.format in ("json", "jsonl") else b""
    return Outcome(file, "refused", body, refused.describe(job.lang))


def of_file(error: Exception, file: str) -> facts.InputError:
    """Any error as problems; of that file, unless they name another, as those of a rule do."""
    if isinstance(error, facts.InputError):
        problems = error.problems
    else:
        lines = zip(explain_failure(error, "es"), explain_failure(error, "en"), strict=True)
        problems = [facts.Problem(Text(*line)) for line in lines]
    return facts.InputError([dataclasses.replace(problem, file=problem.file or file) for problem in problems])


def _load(file: str) -> facts.Building:
    if os.path.isdir(file) or ("*" in file and not os.path.lexists(file)):  # noqa: PTH112
        kinds = ", ".join(SUFFIXES)
        raise refusal(f"No hay ninguna descripción ({kinds}).", f"There is no description ({kinds}).")
    return facts.load(file)


def _rendered(report: Report, name: str, job: Job) -> bytes:
    if job.format == "html":
        return render.html(report).encode()
    if job.format == "pdf":
        return render.pdf(report)
    if job.format == "text":
        file = name if job.named else None
        return render.text(report, file=file, colour=job.colour, width=job.width).encode()
    return _json({"file": name, **report} if job.named else report, job)


def _json(document: object, job: Job) -> bytes:
    return to_json(document, indent=2 if job.format == "json" else None, inf_nan_mode="null")


def _check_some(files: Sequence[str], job: Job) -> list[Outcome]:
    return [check_file(file, job) for file in files]


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """A process started meanwhile inherits it, and prints no traceback if interrupted while it loads."""
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


def _obey_parent() -> None:
    """A worker leaves Ctrl+C to its parent, and ends when its parent does."""
    import multiprocessing

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
