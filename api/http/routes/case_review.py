"""The reviewer's acts on a case."""

from api.cases import decisions, forms, intake, review, views
from api.http.keyed import Database, Reader, Reviewer, keyed_router
from api.http.problems import documented

router = keyed_router("Revisión")
_ACT = documented(400, 409, 413)


@router.post("/cases/{id}/answers", responses=_ACT, summary="Responder preguntas")
def answer(store: Database, actor: Reviewer, id: str, form: forms.Answers) -> views.Round:
    return review.answer(store, actor, id, form)


@router.post("/cases/{id}/observations", status_code=201, responses=_ACT, summary="Formular una observación")
def observe(store: Database, actor: Reviewer, id: str, form: forms.NewObservation) -> views.Round:
    return review.observe(store, actor, id, form)


@router.post("/cases/{id}/lifts", responses=_ACT, summary="Levantar una observación propia")
def lift(store: Database, actor: Reviewer, id: str, form: forms.OnItem) -> views.Round:
    return review.lift(store, actor, id, form)


@router.post("/cases/{id}/set-asides", responses=_ACT, summary="Desestimar un hallazgo")
def set_aside(store: Database, actor: Reviewer, id: str, form: forms.OnItem) -> views.Round:
    return review.set_aside(store, actor, id, form)


@router.post("/cases/{id}/reinstatements", responses=_ACT, summary="Restituir un hallazgo desestimado")
def reinstate(store: Database, actor: Reviewer, id: str, form: forms.OnItem) -> views.Round:
    return review.reinstate(store, actor, id, form)


@router.post("/cases/{id}/extension", responses=_ACT, summary="Ampliar el plazo para dictaminar")
def extend(store: Database, actor: Reviewer, id: str, form: forms.Grounds) -> views.Case:
    return intake.extend(store, actor, id, form)


@router.post("/cases/{id}/decisions", status_code=201, responses=_ACT, summary="Dictaminar")
def decide(store: Database, actor: Reviewer, id: str, form: forms.NewDecision) -> views.Decided:
    return decisions.decide(store, actor, id, form)


@router.get("/cases/{id}/submissions/{round}/acta", summary="Los datos del Acta de Verificación y Dictamen")
def acta(store: Database, actor: Reader, id: str, round: int) -> views.Acta:
    return decisions.acta(store, actor, id, round)
