// The Acta de Verificación y Dictamen. It prints the data of api/render/acta.py.
#import "sheet.typ": *

#let acta = data.acta
#let case = acta.case
#let decision = acta.decision
#let t(es, en) = if data.lang == "es" { es } else { en }
#let name = "Acta de Verificación y Dictamen"
#let draft = if decision == none { t("Borrador sin dictamen", "Undecided draft") } else { t("Borrador hasta su firma", "Draft until signed") }

#show: sheet.with(
  title: name + ": " + case.number,
  lang: data.lang,
  head: [#name · #case.number #h(1fr) #t("Presentación", "Round") #acta.round],
  foot: [#draft · #t("Asiento", "Log entry") #acta.log_seq #raw(shorten(acta.log_hash, 17))],
)
#set page(background: if decision == none {
  rotate(-50deg, text(96pt, rgb("#eceff3"), weight: "bold", t("BORRADOR", "DRAFT")))
})
#set text(hyphenate: false)
// A long run of letters, such as a file's name, may break anywhere rather than leave the page. A hash stays whole.
#show regex("\S{36,}"): run => if run.text.contains(regex("^[0-9a-f]{64}$")) { run } else { run.text.clusters().join(sym.zws) }

#let labelled(label, body) = if body not in (none, "") { par[*#label* #body] }
#let named(said) = strong(said.title) + if said.where != "" { text(soft, " (" + said.where + ")") }
#let blank = box(width: 1fr, height: 1.5em, stroke: (bottom: hairline))

#align(center)[
  #text(12pt, upper(acta.municipality))
  #block(above: 1em, below: 0.9em, text(19pt, weight: "bold", name))
  #text(soft, t("Licencia de edificación · Especialidad de estructuras", "Building permit · Structures"))
]
#v(0.3em)
#line(length: 100%, stroke: 0.8pt + ink)
#v(0.3em)

#particulars((
  (t("Expediente", "File"), [*#case.number*]),
  (t("Proyecto", "Project"), if case.title != none { case.title } else { acta.blocks.first().name }),
  (t("Ubicación", "Place"), acta.blocks.map(each => each.place).filter(place => place != none).dedup().join("; ")),
  (t("Modalidad", "Modality"), case.modality + t(", con ingreso el ", ", filed on ") + data.filed_on),
  (t("Presentación", "Round"), t("N.º ", "No. ") + str(acta.round) + t(", recibida el ", ", received on ") + data.received_on),
  (t("Bloques", "Blocks"), if acta.blocks.len() > 1 { acta.blocks.map(each => each.block).join("; ") }),
  (t("Norma aplicada", "Code applied"), data.edition),
  (t("Procedimiento", "Procedure"), data.procedure),
  (t("Plazo ampliado", "Term extended"), acta.extension),
  (t("Fecha del dictamen", "Decided on"), data.decided_on),
).filter(((_, value)) => value != none))

#let tone = if decision == none { soft } else {
  (conforme: tones.pass, conforme_con_observaciones: tones.missing, no_conforme: tones.fail).at(decision.outcome)
}
#block(width: 100%, above: 1.3em, stroke: 0.8pt + tone, radius: 3pt, inset: 11pt, breakable: false)[
  #text(15pt, tone, weight: "bold", t("Dictamen: ", "Decision: ") + if decision == none { t("pendiente", "pending") } else { data.outcome })

  #data.consequence
]
#if data.notice != none { block(width: 100%, stroke: 0.6pt + ink, radius: 3pt, inset: 8pt, strong(data.notice)) }
#aside(t(
  "El dictamen es del revisor que firma, no del programa. El programa calcula y cita a partir de los datos presentados; no examina los planos. Este documento es un borrador mientras no esté dictaminado y firmado.",
  "The reviewer who signs decides, not the program. The program calculates and cites from the data submitted; it does not examine the drawings. This paper is a draft until it is decided and signed.",
))

= #t("Observaciones", "Observations")
#if data.observations == () { t("No se formulan observaciones.", "There are no observations.") }
#for (item, said) in data.observations {
  block(width: 100%, above: 1.2em, breakable: is-long(said), grid(columns: (2em, 1fr), strong(str(item.number) + "."), {
    set par(spacing: 0.7em)
    par(named(said))
    labelled(t("Norma y artículo:", "Norm and article:"), said.citation)
    labelled(t("Documento:", "Document:"), said.document)
    par(said.text)
    if said.reply != "" { par(said.reply) }
    if said.figures != () { par(said.figures.map(((label, figure)) => [#text(soft, label + ":") #figure]).join(h(2em))) }
    labelled(t("Subsanación:", "To correct it:"), said.remedy)
    if said.wanted != () { list(..said.wanted) }
    if item.history == "open" { aside(t("Observado antes; sigue sin subsanar.", "Observed before; still not corrected.")) }
    if item.let_by {
      aside(t(
        "No se objetó en la revisión anterior, y los datos en que se basa no han cambiado",
        "It was not objected to in the previous review, and the data that it rests on have not changed",
      ) + " (" + data.procedure + ", art. 10.2).")
    }
  }))
}
#if acta.unanswered > 0 {
  block(above: 1.2em, aside(t("Preguntas de la lista de verificación sin responder: ", "Checklist questions left unanswered: ") + str(acta.unanswered) + "."))
}

#if data.set_aside != () [
  = #t("Hallazgos del programa que el revisor desestima", "Findings of the program that the reviewer sets aside")
  #block(sticky: true, t("No son observaciones y no requieren subsanación.", "They are not observations and need no correction."))
  #for (item, said) in data.set_aside {
    block(above: 1em, breakable: is-long((said.text, item.mark.note)), {
      par[#named(said) \ #aside(said.citation)]
      par(said.text)
      labelled(t("Motivo", "Reason") + " (" + item.mark.by + "):", item.mark.note)
    })
  }
]

#if decision != none and decision.note != none [
  = #t("Nota del revisor", "Reviewer's note")
  #decision.note
]

#let signature(role, signer: none, number: none) = {
  v(17mm)
  line(length: 100%, stroke: 0.6pt + ink)
  aside(role)
  for (label, value) in ((t("Nombre:", "Name:"), signer), (t("Colegiatura n.º:", "Colegiatura no.:"), number)) {
    par[#text(soft, label) #if value == none { blank } else { box(height: 1.5em) + value }]
  }
}
#block(breakable: false, width: 100%, above: 1.5em)[
  = #t("Firmas", "Signatures")
  #if case.modality in ("C", "D") [
    #text(soft, t("Asistentes a la sesión (art. 13.12):", "Present at the session (art. 13.12):")) #blank

    #text(soft, t("Salvedades (art. 13.11):", "Reservations (art. 13.11):")) #blank
  ]
  #grid(
    columns: (1fr, 1fr), gutter: 14mm,
    signature(
      t("Firma y sello del revisor de estructuras", "Signature and seal of the structural reviewer"),
      ..if decision != none { (signer: decision.name, number: decision.colegiatura) },
    ),
    signature(t("Firma y sello de otro miembro, si lo hay", "Signature and seal of another member, if any")),
  )
]

#let of(each) = if acta.blocks.len() > 1 { " (" + each.block + ")" } else { "" }
#let hashes = (
  ..acta.files.map(file => (t("Archivo ", "File ") + file.name, file.sha256)),
  ..acta.blocks.map(each => (t("Datos", "Input") + of(each), each.input_hash)),
  ..acta.blocks.map(each => (t("Informe", "Report") + of(each), each.report_sha256)),
  ..acta.blocks.map(each => (t("Reglas", "Rules") + ", Dictamen " + each.version, each.rules_hash)).dedup(),
  (t("Asiento ", "Log entry ") + str(acta.log_seq), acta.log_hash),
)
#block(breakable: is-long(hashes), width: 100%, above: 2em)[
  = #t("Huellas de lo revisado", "Hashes of what was reviewed")
  #aside(t(
    "Vinculan esta acta con los archivos recibidos, las reglas aplicadas y el registro de actos de la municipalidad.",
    "They tie this record to the files received, the rules applied and the municipality's log.",
  ))
  #text(8.5pt, grid(
    columns: (1fr, auto), column-gutter: 1em, row-gutter: 0.65em,
    ..hashes.map(((label, hash)) => (label, raw(hash))).flatten(),
  ))
]
