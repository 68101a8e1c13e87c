"""What a page posted."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request
from starlette.datastructures import ImmutableMultiDict

from api.http.problems import HttpProblem
from facts.model import Text

File = tuple[str, bytes]  # its name and content

_MOST_FIELDS = 100_000  # the form of a thousand storeys has about 35 000


@dataclass(frozen=True)
class Posted:
    fields: ImmutableMultiDict[str, str]
    files: list[File]

    def text(self, name: str) -> str:
        return self.fields.get(name, "")


async def _read(request: Request) -> Posted:
    """The size of the whole request is limited already, so that of each field need not be."""
    async with request.form(max_fields=_MOST_FIELDS, max_part_size=2**31) as form:
        items = form.multi_items()
        fields = [(name, value) for name, value in items if isinstance(value, str)]
        uploads = [value for _, value in items if not isinstance(value, str)]
        files = [(each.filename, await each.read()) for each in uploads if each.filename]
    return Posted(ImmutableMultiDict(fields), files)


Sent = Annotated[Posted, Depends(_read)]


def damaged() -> HttpProblem:
    """For what no page of ours would send."""
    return HttpProblem(
        400,
        Text(
            "Los datos de la página llegaron incompletos o alterados. Vuelva atrás e inténtelo de nuevo.",
            "The page's data arrived incomplete or altered. Go back and try again.",
        ),
    )
