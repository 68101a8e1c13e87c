"""The fixed words of a report, in every format."""

from functools import cache

from facts.model import Lang, Text

_WORDS = {
    "report": Text("Informe de verificación sismorresistente", "Seismic code check"),
    "unnamed": Text("Proyecto sin nombre", "Unnamed project"),
    "block": Text("Bloque", "Block"),
    "place": Text("Ubicación", "Place"),
    "code": Text("Norma", "Code"),
    "and": Text("e", "and"),  # between X and Y
    "storey": Text("Piso", "Storey"),
    "storeys": Text("Pisos", "Storeys"),
    "every_storey": Text("todos los pisos", "every storey"),
    "to": Text("a", "to"),
    "number": Text("N.º", "No."),
    # Verdicts and what they mean
    "complies": Text("Cumple", "Complies"),
    "fails": Text("No cumple", "Fails"),
    "incomplete": Text("Incompleto", "Incomplete"),
    "complies_means": Text(
        "Con los datos entregados, el proyecto cumple los requisitos que el programa verifica.",
        "On the data given, the project meets the requirements that the program checks.",
    ),
    "fails_means": Text(
        "El proyecto incumple uno o más requisitos de la norma.",
        "The project breaks one or more requirements of the code.",
    ),
    "incomplete_means": Text(
        "No se halló ningún incumplimiento, pero no se puede afirmar que el proyecto cumpla.",
        "Nothing was found to fail, but the project cannot be said to comply.",
    ),
    "some_missing": Text("Faltan datos.", "Data are missing."),
    "some_blocking": Text("Hay preguntas decisivas pendientes.", "Deciding questions are open."),
    "one_review": Text("Queda 1 punto para el revisor.", "1 item is left for the reviewer."),
    "many_reviews": Text("Quedan {} puntos para el revisor.", "{} items are left for the reviewer."),
    # Statuses
    "fail": Text("No cumple", "Fails"),
    "missing": Text("Faltan datos", "Data missing"),
    "review": Text("Por revisar", "To review"),
    "pass": Text("Cumple", "Passes"),
    "not_applicable": Text("No aplica", "Not applicable"),
    "blocking": Text("Decisiva", "Deciding"),
    "tally": Text("Cada dirección cuenta como un hallazgo", "Each direction counts as a finding"),
    # Sections
    "failures": Text("Incumplimientos", "Failures"),
    "gaps": Text("Datos que faltan", "Missing data"),
    "gaps_intro": Text(
        "Requisitos que no se pueden decidir, y los datos que los decidirían.",
        "Requirements that cannot be decided, and the data that would decide them.",
    ),
    "checklist": Text("Lista del revisor", "Reviewer's checklist"),
    "checklist_intro": Text(
        "Responder «sí» significa que el punto está conforme. Solo las preguntas marcadas «Decisiva» "
        "impiden el resultado «Cumple» mientras el revisor no las responda.",
        'To answer "yes" is to say that the item conforms. Only those marked "Deciding" keep the verdict '
        'from "Complies" until the reviewer answers them.',
    ),
    "any_document": Text("Expediente en general", "The file as a whole"),
    "near_misses": Text("Cerca del límite", "Near misses"),
    "plots": Text("Gráficos", "Plots"),
    "values": Text("Valores principales", "Main values"),
    "by_storey": Text("Valores por piso", "Values by storey"),
    "irregularities": Text("Irregularidades del edificio", "Irregularities of the building"),
    "assumptions": Text("Supuestos", "Assumptions"),
    "passes": Text("Requisitos que se cumplen", "Requirements that are met"),
    "inapplicable": Text("Requisitos que no aplican", "Requirements that do not apply"),
    "workings": Text("Memoria de cálculo", "Workings"),
    "scope": Text("Alcance de este informe", "Scope of this report"),
    # Parts of a finding or a value
    "requirement": Text("Requisito", "Requirement"),
    "citation": Text("Artículo", "Article"),
    "provided": Text("Proyecto", "Provided"),
    "required": Text("La norma exige", "Required"),
    "reference": Text("Referencia", "Reference"),  # a limit, or an estimate that the figure is held against
    "margin": Text("Margen", "Margin"),
    "remedy": Text("Cómo subsanar", "Remedy"),
    "uses": Text("Se basa en", "Rests on"),
    "assumes": Text("Supuestos de los que depende", "Assumptions that it leans on"),
    "assumed": Text("supuesto", "assumed"),
    "reading": Text("Interpretación adoptada", "Reading adopted"),
    "needed_for": Text("Para decidir", "To decide"),
    "or_give": Text("Lo decidirían estos datos", "These data would decide it"),
    "assumption": Text("Supuesto", "Assumption"),
    "by": Text("por", "by"),
    "findings": Text("Hallazgos", "Findings"),
    "lacks": Text("Falta", "Lacks"),
    "formula": Text("Fórmula", "Formula"),
    "quantity": Text("Parámetro", "Quantity"),
    "value": Text("Valor", "Value"),
    "input": Text("Dato", "Input"),
    "source": Text("Origen", "Source"),
    "row": Text("fila", "row"),
    "rows": Text("filas", "rows"),
    "unknown": Text("sin dato", "unknown"),
    "see_below": Text("ver abajo", "see below"),
    "see_above": Text("ver arriba", "see above"),
    "see_trace": Text("Ver el cálculo", "See the arithmetic"),
    "trace_hint": Text("Cada cifra subrayada abre su cálculo.", "Each underlined figure opens its workings."),
    "close": Text("Cerrar", "Close"),
    "yes": Text("Sí", "Yes"),
    "no": Text("No", "No"),
    "answered": Text("Respondió «{answer}»: {by} ({role})", 'Answered "{answer}" by {by} ({role})'),
    "designer": Text("proyectista", "designer"),
    "reviewer": Text("revisor", "reviewer"),
    "explain_hint": Text(
        "El cálculo de una regla o de un valor: dictamen explain ARCHIVO NOMBRE",
        "The arithmetic of a rule or a value: dictamen explain FILE NAME",
    ),
    "depth_hint": Text(
        "Para ver solo lo principal, agregue --depth 1", "For the main lines alone, add --depth 1"
    ),
    # Plots
    "drift_plot": Text("Deriva de cada piso frente al límite", "Drift of each storey against the limit"),
    "spectrum_plot": Text("Espectro de diseño y períodos", "Design spectrum and periods"),
    "shear_plot": Text("Cortante de entrepiso", "Storey shear"),
    "elevation_plot": Text("Elevación y pisos irregulares", "Elevation and irregular storeys"),
    "drift": Text("Deriva", "Drift"),
    "limit": Text("Límite", "Limit"),
    "period": Text("Período", "Period"),
    "shear": Text("Cortante", "Shear"),
    "static": Text("Análisis estático", "Static analysis"),
    "at_base": Text("Cortante en la base.", "Shear at the base."),
    "model": Text("modelo", "model"),
    "independent": Text("Modelo independiente", "Independent model"),
    "height": Text("Altura", "Height"),
    "irregular": Text("Irregular", "Irregular"),
    "undecided": Text("Sin decidir", "Undecided"),
    "none_marked": Text(
        "Ningún piso se marca como irregular con los datos entregados.",
        "On the data given, no storey is marked as irregular.",
    ),
    "largest": Text("Máxima en", "Largest in"),
    # The foot
    "who_decides": Text(
        "Quien decide es el revisor, no el programa: este informe es una ayuda para su revisión.",
        "The reviewer decides, not the program: this report is an aid to that review.",
    ),
    "unreviewed": Text(
        "Ningún ingeniero colegiado ha revisado las reglas del programa.",
        "No licensed engineer has reviewed the program's rules.",
    ),
    "not_checked": Text(
        "Se verifican los datos entregados, no el modelo ni los planos de los que provienen. "
        "No se verifica el diseño de los elementos ni el de los aisladores.",
        "It checks the data given, not the model or the drawings that they come from. "
        "It does not check the design of members or of isolators.",
    ),
    "version": Text("Versión", "Version"),
    "input_hash": Text("Huella de los datos", "Hash of the input"),
    "rules_hash": Text("Huella de las reglas", "Hash of the rules"),
}

Words = dict[str, str]


@cache
def words(lang: Lang) -> Words:
    return {key: text.say(lang) for key, text in _WORDS.items()}
