extends: e030-2026
title: {es: Norma E.030 Diseño Sismorresistente (2018), en: Standard E.030 Earthquake-Resistant Design (2018)}
norm: E.030 (2018)
instrument: RM 355-2018-VIVIENDA y RM 043-2019-VIVIENDA
enacted: true
in_force_from: "2018-10-24"
article_word: {es: art., en: art.}
