extends: e030-2018
title: {es: Norma E.030 Diseño Sismorresistente (2016), en: Standard E.030 Earthquake-Resistant Design (2016)}
norm: E.030 (2016)
instrument: DS 003-2016-VIVIENDA
enacted: true
in_force_from: "2016-01-25"
article_word: {es: numeral, en: section}
