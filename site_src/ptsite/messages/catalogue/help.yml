usage.line:
  en: "Usage: ptsite {usage} [OPTIONS]"
  es: "Uso: ptsite {usage} [OPCIONES]"
usage.see-help:
  en: See "{command} --help".
  es: Consulte "{command} --help".
usage.unknown-command:
  en: There is no command "{name}".
  es: No existe el comando "{name}".
usage.unknown-option:
  en: There is no option "{name}".
  es: No existe la opción "{name}".
usage.missing:
  en: "{name} is missing."
  es: Falta {name}.
usage.wrong-value:
  en: The value given for {name} is missing or cannot be used.
  es: El valor de {name} falta o no se puede usar.
usage.extra-words:
  en: There are more words than this command takes. Put a name that has spaces in quotes.
  es: Hay más palabras de las que admite este comando. Si un nombre lleva espacios, póngalo entre comillas.

value.command: {en: COMMAND, es: COMANDO}
value.round-folder: {en: ROUND_FOLDER, es: CARPETA_DE_RONDA}
value.project: {en: PROJECT, es: PROYECTO}
value.folder: {en: FOLDER, es: CARPETA}
value.file: {en: FILE, es: ARCHIVO}
value.number: {en: NUMBER, es: NÚMERO}
value.text: {en: TEXT, es: TEXTO}
value.date: {en: YYYY-MM-DD, es: AAAA-MM-DD}
value.code: {en: CODE, es: CÓDIGO}

help.ptsite:
  en: Turns the results of proficiency-testing rounds into a bilingual site and signed reports.
  es: Convierte los resultados de rondas de ensayos de aptitud en un sitio bilingüe y en informes firmados.
help.evaluate:
  en: Print a round's scores as CSV.
  es: Muestra los puntajes de una ronda en formato CSV.
help.evaluate.more:
  en: It needs no project, and writes no file.
  es: No necesita un proyecto ni escribe ningún archivo.
help.check:
  en: List every fault, warning and finding, and who has reported.
  es: Enumera todos los errores, avisos y hallazgos, y quién ha informado.
help.check.more:
  en: It covers drafts too, and writes no file.
  es: Revisa también los borradores y no escribe ningún archivo.
help.build:
  en: Build the site.
  es: Genera el sitio.
help.build.more:
  en: If anything is faulty, the previous site stays as it was.
  es: Si algo tiene errores, el sitio anterior queda como estaba.
help.serve:
  en: Preview the site on this computer while you edit.
  es: Muestra el sitio en este equipo mientras usted lo edita.
help.serve.more:
  en: The browser reloads when a file changes, and shows any fault. Stop with Ctrl+C.
  es: El navegador se recarga cuando cambia un archivo y muestra los errores. Deténgalo con Ctrl+C.

option.help: {en: Show this help., es: Muestra esta ayuda.}
option.version: {en: Show the version., es: Muestra la versión.}
option.lang:
  en: The language of messages and help. By default, the system's.
  es: Idioma de los mensajes y de la ayuda. Si no se indica, el del sistema.
option.round_folder:
  en: The folder that holds round.yml.
  es: La carpeta que contiene round.yml.
option.project:
  en: The folder that holds mkdocs.yml. By default, the one that you are in.
  es: La carpeta que contiene mkdocs.yml. Si no se indica, la carpeta actual.
option.target:
  en: A project, or one round's folder. By default, the folder that you are in.
  es: Un proyecto o la carpeta de una ronda. Si no se indica, la carpeta actual.
option.strict:
  en: Fail on warnings too.
  es: Falla también si hay avisos.
option.drafts:
  en: Include drafts, and changes that are not yet issued. Never publish the result.
  es: Incluye los borradores y los cambios aún no emitidos. No publique el resultado.
option.no_pdf:
  en: Do not draw PDFs. Those of issued editions are still included.
  es: No genera los PDF. Los de las ediciones emitidas se incluyen igualmente.
option.site_dir:
  en: Build into this folder, in place of site/.
  es: Genera el sitio en esta carpeta, en lugar de site/.
option.port:
  en: The port to listen on. By default, 8000.
  es: Puerto en el que se sirve el sitio. Si no se indica, 8000.
option.force:
  en: Replace files that already exist.
  es: Reemplaza los archivos que ya existan.
