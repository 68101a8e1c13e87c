extends: e030-2016
title: {es: Norma E.030 Diseño Sismorresistente (2003), en: Standard E.030 Earthquake-Resistant Design (2003)}
norm: E.030 (2003)
instrument: DS 011-2006-VIVIENDA; Anexo 3 agregado por DS 002-2014-VIVIENDA
enacted: true
article_word: {es: art., en: art.}
