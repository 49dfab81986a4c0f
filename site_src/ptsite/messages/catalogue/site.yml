build.progress:
  en: "{number} of {total}: {name}"
  es: "{number} de {total}: {name}"
build.counts:
  en: "Rounds: {rounds} (unchanged: {cached}). Pages: {pages}. PDFs: {pdfs}. Warnings: {warnings}."
  es: "Rondas: {rounds} (sin cambios: {cached}). Páginas: {pages}. PDF: {pdfs}. Avisos: {warnings}."
build.drafts-left-out:
  en: "Drafts left out: {count}. Add --drafts to see them."
  es: "Borradores omitidos: {count}. Agregue --drafts para verlos."
build.drafts-shown:
  en: "Drafts included: {count}. Do not publish this site."
  es: "Borradores incluidos: {count}. No publique este sitio."
build.guarded:
  en: "Rounds that the anonymity guard searched: {count}."
  es: "Rondas revisadas por el control de anonimato: {count}."
build.unguarded:
  en: "The anonymity guard did not run where there is no private/participants.csv: {rounds}."
  es: "El control de anonimato no se ejecutó donde falta private/participants.csv: {rounds}."
build.failed:
  en: "Faults: {faults}. Nothing was built, and the previous site is as it was."
  es: "Errores: {faults}. No se generó nada, y el sitio anterior quedó como estaba."
build.done:
  en: The site is in {folder}
  es: El sitio está en {folder}
check.reported:
  en: "{code}: participants who have reported: {reported} of {total}."
  es: "{code}: participantes que han informado: {reported} de {total}."
check.complete:
  en: "  Every point: {codes}"
  es: "  Todos los puntos: {codes}"
check.partial:
  en: "  Some points: {codes}"
  es: "  Algunos puntos: {codes}"
check.silent:
  en: "  Not reported: {codes}"
  es: "  Sin informar: {codes}"
check.counts:
  en: "Rounds checked: {rounds}. Faults: {fault}. Warnings: {warning}. Notes: {note}."
  es: "Rondas revisadas: {rounds}. Errores: {fault}. Avisos: {warning}. Notas: {note}."
serve.address:
  en: Open {url} in a browser. Stop with Ctrl+C.
  es: Abra {url} en un navegador. Para terminar, presione Ctrl+C.
serve.faults:
  en: The site cannot be built. Mend these faults and save; this page then reloads.
  es: No se puede generar el sitio. Corrija estos errores y guarde; esta página se recargará sola.
written.file:
  en: "Written: {path}"
  es: "Se escribió: {path}"
written.files:
  en: "{count} files written in {folder}"
  es: "Se escribieron {count} archivos en {folder}"
key.prompt:
  en: "Password of {name}: "
  es: "Contraseña de {name}: "

key-password-needed:
  en: there is no terminal in which to ask for this key's password. Put it in the environment variable {variable}.
  es: no hay una terminal en la que pedir la contraseña de esta clave. Póngala en la variable de entorno {variable}.
reason-unclear:
  en: 'give --reason once with a text for all readers, or once for each language: --reason "es: …" --reason "en: …".'
  es: 'indique --reason una vez, con un texto para todos los lectores, o una vez por idioma: --reason "es: …" --reason "en: …".'
no-project:
  en: this is not a project's folder, since neither it nor any above it holds mkdocs.yml. Go to your project, or start one with "ptsite init FOLDER".
  es: esta no es la carpeta de un proyecto, pues ni ella ni las superiores contienen mkdocs.yml. Vaya a su proyecto o cree uno con "ptsite init CARPETA".
not-a-round:
  en: this folder holds no round.yml, so it is left out. Add one, or move the folder out of rounds/.
  es: esta carpeta no contiene round.yml, así que se omite. Agregue ese archivo o saque la carpeta de rounds/.
round-misnamed:
  en: a round's definition must be called exactly round.yml. Rename this file (Windows may be hiding its ending).
  es: la definición de una ronda debe llamarse exactamente round.yml. Cambie el nombre de este archivo (puede que Windows oculte su extensión).
round-address-taken:
  en: the code "{code}" gives this round the same address as {other}. Change one of the two codes.
  es: el código "{code}" da a esta ronda la misma dirección que {other}. Cambie uno de los dos códigos.
page-address-taken:
  en: ptsite publishes something of its own under the name "{name}". Give this file or its folder another name.
  es: ptsite ya publica algo propio con el nombre "{name}". Dé otro nombre a este archivo o a su carpeta.
site-no-plugin:
  en: 'the settings of ptsite are missing. Under "plugins:", add "- ptsite:" and, indented below it, "institute:" with the name.'
  es: 'falta la configuración de ptsite. Bajo "plugins:", agregue "- ptsite:" y debajo, con sangría, "institute:" con el nombre.'
site-colour:
  en: '"{value}" is not a colour. Write it in quotes, as in colour: "#14507a".'
  es: '"{value}" no es un color. Escríbalo entre comillas, como en colour: "#14507a".'
site-logo-kind:
  en: "the logo must be a picture that both browsers and PDFs can show. Save it as one of: {kinds}."
  es: "el logotipo debe ser una imagen que sirva tanto en el navegador como en el PDF. Guárdelo en uno de estos formatos: {kinds}."
site-no-pages-folder:
  en: the folder of the institute's pages, {folder}, does not exist. Create it, even empty, or mend docs_dir.
  es: no existe {folder}, la carpeta de las páginas del instituto. Créela, aunque quede vacía, o corrija docs_dir.
site-pages-hold-rounds:
  en: docs_dir overlaps rounds/, and all that it holds would be published. Set it to site_src/pages.
  es: docs_dir se superpone con rounds/, y se publicaría todo su contenido. Póngale site_src/pages.
site-over-sources:
  en: the site cannot be built here, since it would replace the project's own files. Choose another folder.
  es: el sitio no se puede generar aquí, porque reemplazaría archivos del proyecto. Elija otra carpeta.
site-over-other-files:
  en: this holds files that ptsite did not write, and a build would delete them. Choose an empty or new folder.
  es: aquí hay archivos que ptsite no escribió, y generar el sitio los borraría. Elija una carpeta vacía o nueva.
site-in-use:
  en: the new site could not take this folder's place ({cause}). Close any program or window that has it open, and build again.
  es: el sitio nuevo no pudo ocupar el lugar de esta carpeta ({cause}). Cierre los programas o ventanas que la tengan abierta y vuelva a generarlo.
worker-ended:
  en: a process of the build was ended from outside, most likely for lack of memory. Close other programs, or try --no-pdf.
  es: un proceso de la generación fue terminado desde fuera, probablemente por falta de memoria. Cierre otros programas o pruebe con --no-pdf.
strict-warnings:
  en: "--strict allows no warning, and the count is {count}. Mend them, or leave --strict out."
  es: "--strict no admite avisos, y hay {count}. Corríjalos o quite --strict."
serve-not-loopback:
  en: a preview can show confidential matter, so it is not served on {host}. Set dev_addr to 127.0.0.1:8000.
  es: una vista previa puede mostrar datos confidenciales, así que no se sirve en {host}. Ponga 127.0.0.1:8000 en dev_addr.
port-unavailable:
  en: port {port} is taken, perhaps by another preview. Stop that one, or choose another with --port.
  es: el puerto {port} está ocupado, quizá por otra vista previa. Deténgala o elija otro con --port.
mkdocs-says:
  en: "MkDocs, which draws the institute's pages, reports: {words}"
  es: "MkDocs, que genera las páginas del instituto, informa (en inglés): {words}"
system-refused:
  en: the system could not read or write this ({cause}). Close any program that has it open, and check permissions and free space.
  es: el sistema no pudo leer o escribir esto ({cause}). Cierre los programas que lo tengan abierto y revise los permisos y el espacio libre.
