# Invented: every figure here is made up.
format: 1
code: MUESTRA
title: Ronda inventada
origin: invented
status: final
participants: [A1, B2]
protocol: {deadline: 2026-02-27}
items:
  - {id: A, name: Termómetro, photographs: [{file: item.png, caption: El ítem}]}
circulation: [{holder: pilot}, {holder: participant}, {holder: participant}, {holder: pilot}]
commentary: Texto con **negrita**, *cursiva*, `código` y un [enlace](https://www.example.org/).
measurands:
  - id: temperature
    name: Error de indicación
    unit: °C
    item: A
    points: [0]
    results: results.csv
    assigned_value: {method: given, table: assigned.csv}
    score: En
