extends: e030-2026
title: {es: "Proyecto de Norma E.030 (2025), publicado para comentarios", en: "Draft Standard E.030 (2025), published for comment"}
norm: Proyecto de E.030 (2025)
instrument: RM 279-2025-VIVIENDA
article_word: {es: art., en: art.}
notice:
  es: Este texto fue un proyecto publicado para comentarios. No es norma y nunca entró en vigencia.
  en: This text was a draft published for comment. It is not law, and never came into force.
