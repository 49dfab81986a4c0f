label:
  table: "Table\u00a0{{ number }}"
  figure: "Figure\u00a0{{ number }}"
  equation: ({{ number }})
untranslated: This text is available only in {{ language }}
