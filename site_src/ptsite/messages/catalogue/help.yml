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
help.issue:
  en: Freeze a round's report or protocol as a numbered edition.
  es: Emite el informe o el protocolo de una ronda como una edición numerada.
help.issue.more:
  en: The status in round.yml decides its kind. After the final report, each new edition is an amendment.
  es: El estado indicado en round.yml decide su tipo. Tras el informe final, cada nueva edición es una enmienda.
help.withdraw:
  en: Withdraw an edition, and leave a notice at its address.
  es: Retira una edición y deja un aviso en su dirección.
help.withdraw.more:
  en: Its pages and PDFs are deleted. Build and publish the site again afterwards.
  es: Se borran sus páginas y sus PDF. Después, genere y publique el sitio de nuevo.
help.verify:
  en: Say whether a PDF is intact, which edition it is, and who signed it.
  es: Indica si un PDF está íntegro, qué edición es y quién lo firmó.
help.verify.more:
  en: Within a project, the PDF is also compared with the editions issued there.
  es: Dentro de un proyecto, el PDF se compara además con las ediciones emitidas en él.
help.certificates:
  en: Write each participant's certificate and individual report.
  es: Genera el certificado y el informe individual de cada participante.
help.certificates.more:
  en: They go into the round's private/ folder, and are never published.
  es: Quedan en la carpeta private/ de la ronda y nunca se publican.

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
option.protocol:
  en: Issue the protocol, not the report.
  es: Emite el protocolo en lugar del informe.
option.reason:
  en: 'Why the report is amended. It is published. For each language, repeat it as "es: …" and "en: …".'
  es: 'Motivo de la enmienda, que se publica. Para darlo en cada idioma, repítalo como "es: …" y "en: …".'
option.notice:
  en: 'The notice that readers will see. For each language, repeat it as "es: …" and "en: …".'
  es: 'Aviso que verán los lectores. Para darlo en cada idioma, repítalo como "es: …" y "en: …".'
option.day:
  en: The date of issue to print.
  es: Fecha de emisión que se imprime.
option.key:
  en: Sign with this PKCS#12 key (.p12 or .pfx). Its password is asked for, or taken from PTSITE_KEY_PASSWORD.
  es: Firma con esta clave PKCS#12 (.p12 o .pfx). Su contraseña se pide, o se toma de PTSITE_KEY_PASSWORD.
option.edition:
  en: The edition's number.
  es: Número de la edición.
option.pdf:
  en: The PDF to verify.
  es: El PDF que se verifica.
option.trust:
  en: A certificate that you trust, the signer's or its issuer's. It can be repeated.
  es: Un certificado de su confianza, del firmante o de su emisor. Puede repetirse.
