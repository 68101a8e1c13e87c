"""The pages behind a login."""

from fastapi import APIRouter

from api.web.cases import checklist, desk, folder, inbox, login, reviewing

router = APIRouter(include_in_schema=False)
for pages in (login, inbox, folder, desk, checklist, reviewing):  # fixed addresses before /{case_id}
    router.include_router(pages.router)
