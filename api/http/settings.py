"""The server's settings. They live in the environment, so that every worker process has the same."""

import os
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, NonNegativeInt, PositiveFloat, ValidationError

import facts
from facts.model.base import Text

PREFIX = "DICTAMEN_"


class Settings(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    engine: Literal["builtin", "durable"] = "builtin"
    rules: Path | None = None
    max_request_mb: PositiveFloat = 32
    requests_per_minute: NonNegativeInt = 6000  # for each client, in each worker; 0 is no limit

    @classmethod
    def from_environment(cls) -> "Settings":
        given = {name: value for name in cls.model_fields if (value := os.environ.get(PREFIX + name.upper()))}
        try:
            return cls.model_validate(given)
        except ValidationError as error:
            problems = [
                facts.Problem(
                    Text(f"valor no válido: {fault['input']}", f"not a valid value: {fault['input']}"),
                    field=PREFIX + str(fault["loc"][0]).upper(),
                )
                for fault in error.errors()
            ]
            raise facts.InputError(problems) from None
