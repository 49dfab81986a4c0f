summary: Resumen
contents: Contenido
continued: continuación
page: "Página {{ page }} de {{ pages }}"
