"""A municipality's own settings: holidays and webhooks."""

from typing import Annotated, Literal

from fastapi import Query

from api.cases import forms, views, webhooks, workdays
from api.http.keyed import Admin, Database, Reader, keyed_router
from api.http.problems import documented

router = keyed_router("Municipalidad")
_ACT = documented(400, 413)


class DeliveryFilters(forms.Paging):
    state: Literal["pending", "delivered", "dead"] | None = None


@router.get("/holidays", summary="Listar los feriados locales")
def list_holidays(store: Database, actor: Reader) -> list[forms.Holiday]:
    return workdays.holidays(store, actor)


@router.post("/holidays", status_code=201, responses=_ACT, summary="Declarar un día no hábil")
def add_holiday(store: Database, actor: Admin, holiday: forms.Holiday) -> forms.Holiday:
    return workdays.add_holiday(store, actor, holiday)


@router.delete("/holidays/{day}", status_code=204, summary="Quitar un feriado local")
def remove_holiday(store: Database, actor: Admin, day: forms.Day) -> None:
    workdays.remove_holiday(store, actor, day)


@router.get("/webhooks", summary="Listar los webhooks")
def list_webhooks(store: Database, actor: Admin) -> list[views.Webhook]:
    return webhooks.listing(store, actor)


@router.post("/webhooks", status_code=201, responses=_ACT, summary="Registrar un webhook")
def create_webhook(store: Database, actor: Admin, form: forms.NewWebhook) -> views.CreatedWebhook:
    return webhooks.create(store, actor, form)


@router.delete("/webhooks/{id}", status_code=204, summary="Quitar un webhook")
def remove_webhook(store: Database, actor: Admin, id: str) -> None:
    webhooks.remove(store, actor, id)


@router.get("/webhooks/{id}/deliveries", summary="Listar los envíos")
def list_deliveries(
    store: Database, actor: Admin, id: str, filters: Annotated[DeliveryFilters, Query()]
) -> list[views.Delivery]:
    return webhooks.deliveries(store, actor, id, filters.state, filters)


@router.post("/webhooks/{id}/retries", summary="Reintentar lo no entregado")
def retry_deliveries(store: Database, actor: Admin, id: str) -> dict[str, int]:
    return {"queued": webhooks.retry(store, actor, id)}
