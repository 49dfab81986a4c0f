label:
  table: "Tabla\u00a0{{ number }}"
  figure: "Figura\u00a0{{ number }}"
  equation: ({{ number }})
untranslated: Este texto solo está disponible en {{ language }}
