"""The service: every module of `api.http.routes`, behind the same limits and error format."""

import importlib
import pkgutil
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from importlib.metadata import version

from fastapi import FastAPI
from fastapi_offline import FastAPIOffline

from api.http import openapi, problems, routes
from api.http.limits import RateLimit, SizeLimit
from api.http.settings import Settings


def create_app() -> FastAPI:
    settings = Settings.from_environment()
    modules = [
        importlib.import_module(module.name)
        for module in pkgutil.iter_modules(routes.__path__, f"{routes.__name__}.")
    ]

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        async with AsyncExitStack() as stack:
            for module in modules:
                if hasattr(module, "lifespan"):
                    await stack.enter_async_context(module.lifespan(app))
            yield

    app = FastAPIOffline(
        title="Dictamen",
        summary="Verificación sismorresistente de proyectos de edificación",
        version=version("dictamen"),
        redoc_url=None,
        swagger_ui_parameters={"validatorUrl": None},  # or the page would call an outside validator
        lifespan=lifespan,
    )
    app.state.rate_limit = RateLimit(settings.requests_per_minute)
    app.add_middleware(SizeLimit, megabytes=settings.max_request_mb)
    problems.install(app)
    openapi.install(app)
    for module in modules:
        app.include_router(module.router)
    return app
