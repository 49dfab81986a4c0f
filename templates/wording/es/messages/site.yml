build.progress: "{{ number }} de {{ total }}: {{ name }}"
build.counts: "Rondas: {{ rounds }} (sin cambios: {{ cached }}). Páginas: {{ pages }}. PDF: {{ pdfs }}. Avisos: {{ warnings }}."
build.drafts-left-out:
  one: Se omitió 1 borrador. Agregue --drafts para verlo.
  other: Se omitieron {{ count }} borradores. Agregue --drafts para verlos.
build.drafts-shown:
  one: Se incluyó 1 borrador. No publique este sitio.
  other: Se incluyeron {{ count }} borradores. No publique este sitio.
build.guarded:
  one: El control de anonimato revisó 1 ronda.
  other: El control de anonimato revisó {{ count }} rondas.
build.unguarded: "El control de anonimato no se ejecutó donde falta private/participants.csv: {{ rounds }}."
build.failed:
  one: Hay 1 error. No se generó nada, y el sitio anterior quedó como estaba.
  other: Hay {{ count }} errores. No se generó nada, y el sitio anterior quedó como estaba.
build.done: El sitio está en {{ folder }}
check.reported: "{{ code }}: participantes que han reportado: {{ reported }} de {{ total }}."
check.complete: "  Todos los puntos: {{ codes }}"
check.partial: "  Algunos puntos: {{ codes }}"
check.awaited: "  Sin reportar: {{ codes }}"
check.counts: "Rondas revisadas: {{ rounds }}. Errores: {{ error }}. Avisos: {{ warning }}. Notas: {{ note }}."
serve.address: Abra {{ url }} en un navegador. Para terminar, presione Ctrl+C.
serve.faults: No se puede generar el sitio. Corrija estos errores y guarde; esta página se recargará sola.
written.file: "Se escribió: {{ path }}"
written.files: Se escribieron {{ count }} archivos en {{ folder }}
key.prompt: "Contraseña de {{ name }}: "

key-password-needed: no hay una terminal en la que pedir la contraseña de esta clave. Póngala en la variable de entorno {{ variable }}.
reason-unclear: 'indique --reason una vez, con un texto para todos los lectores, o una vez por idioma: --reason "es: …" --reason "en: …".'
no-project: esta no es la carpeta de un proyecto, pues ni ella ni las superiores contienen mkdocs.yml. Vaya a su proyecto o cree uno con "ptsite init CARPETA".
not-a-round: esta carpeta no contiene round.yml, así que se omite. Agregue ese archivo o saque la carpeta de rounds/.
rounds-behind-link: esto es un enlace a una carpeta de rondas, y esas rondas se omiten. Muévalas a rounds/, o enlace la carpeta de cada ronda.
round-misnamed: la definición de una ronda debe llamarse exactamente round.yml. Cambie el nombre de este archivo (puede que Windows oculte su extensión).
round-address-taken: el código "{{ code }}" da a esta ronda la misma dirección que {{ other }}. Cambie uno de los dos códigos.
page-address-taken: ptsite ya publica algo propio con el nombre "{{ name }}". Dé otro nombre a este archivo o a su carpeta.
site-no-plugin: falta la configuración de ptsite. Bajo "plugins:", agregue "- ptsite:" y debajo, con sangría, "institute:" con el nombre.
site-colour: '"{{ value }}" no es un color. Escríbalo entre comillas, como en colour: "#14507a".'
site-logo-kind: "el logotipo debe ser una imagen que sirva tanto en el navegador como en el PDF. Guárdelo en uno de estos formatos: {{ kinds }}."
site-no-pages-folder: no existe {{ folder }}, la carpeta de las páginas del instituto. Créela, aunque quede vacía, o corrija docs_dir.
site-pages-hold-rounds: docs_dir se superpone con rounds/, y se publicaría todo su contenido. Póngale site_src/pages.
site-over-sources: el sitio no se puede generar aquí, porque reemplazaría archivos del proyecto. Elija otra carpeta.
site-over-other-files: aquí hay archivos y ptsite no generó esta carpeta, así que queda como está. Muévala a otro lugar, o elija una carpeta vacía o nueva con --site-dir.
site-file-in-the-way: ptsite no escribió este archivo, y el sitio nuevo necesita su lugar. Muévalo, cámbiele el nombre o bórrelo.
site-files-kept:
  one: "este archivo no parece ser de ptsite, así que se conserva cada vez que se genera el sitio: {{ files }}. Bórrelo si no lo necesita."
  other: "estos archivos no parecen ser de ptsite, así que se conservan cada vez que se genera el sitio: {{ files }}. Borre los que no necesite."
editions-vanished: 'la ronda "{{ round }}" tenía ediciones emitidas que ya no están en rounds/. Sus páginas salen del sitio. Sus PDF pueden ser las únicas copias, así que siguen publicados: {{ pdfs }}. Restaure la ronda y su carpeta editions desde git o una copia de seguridad o, para dejar de publicar los PDF, bórrelos.'
withdrawn-copy-left: esto es una copia del PDF de la edición retirada, y sigue publicada. Bórrela, y borre también su original si viene de sus páginas o de los documentos de una ronda.
edition-issued-twice: este PDF se emitió como edición {{ number }}, y la ronda tiene ahora otra edición con ese número. Puede ser la única copia, y quizá los lectores ya lo tengan. Restaure la carpeta editions anterior desde git o una copia de seguridad, y emita una enmienda. Si nadie ha visto este PDF, bórrelo.
draft-list-unread: la lista de este borrador tiene errores, así que no se buscaron sus laboratorios en las páginas del instituto. "ptsite check" enumera los errores.
project-busy: otro comando de ptsite sigue escribiendo en este proyecto, así que este no hizo nada. Ejecútelo de nuevo cuando aquel termine.
lock.waiting: Otro comando de ptsite está escribiendo en este proyecto. Esperando a que termine…
withdrawal.taken-down: Se quitó de {{ folder }}.
takedown-unfinished: la edición está retirada, pero este archivo suyo no se pudo borrar del sitio. Cierre los programas que lo tengan abierto y ejecute de nuevo el comando.
edition-without-tables:
  one: "falta esta tabla: {{ tables }}. El sitio muestra la edición {{ number }} tal como se emitió, pero no se puede comparar con los datos ni enmendar. Restaure la tabla desde git o una copia de seguridad."
  other: "faltan estas tablas: {{ tables }}. El sitio muestra la edición {{ number }} tal como se emitió, pero no se puede comparar con los datos ni enmendar. Restaure las tablas desde git o una copia de seguridad."
form-set-aside: este archivo devuelto tiene errores, así que se deja de lado y sus resultados no figuran en ninguna confirmación. Corríjalo o pídalo de nuevo, pues hasta entonces la ronda no se puede evaluar.
confirmations-held: 'no se escribe confirmación para {{ codes }}, pues un archivo que se dejó de lado es o puede ser suyo.'
site-in-use: el sitio nuevo no pudo ocupar el lugar de esta carpeta ({{ cause }}). Cierre los programas o ventanas que la tengan abierta y vuelva a generarlo.
worker-ended: se interrumpió un proceso de la generación del sitio, probablemente por falta de memoria. Cierre otros programas o pruebe con --no-pdf.
strict-warnings:
  one: --strict no admite avisos, y hay 1. Corríjalo o quite --strict.
  other: --strict no admite avisos, y hay {{ count }}. Corríjalos o quite --strict.
serve-not-loopback: una vista previa puede mostrar datos confidenciales, así que no se sirve en {{ host }}. Ponga 127.0.0.1:8000 en dev_addr.
port-unavailable: el puerto {{ port }} está ocupado, quizá por otra vista previa. Deténgala o elija otro con --port.
mkdocs-says: "MkDocs, que genera las páginas del instituto, informa (en inglés): {{ words }}"
system-refused: el sistema no pudo leer o escribir esto ({{ cause }}). Cierre los programas que lo tengan abierto y revise los permisos y el espacio libre.
setting-unused: las páginas de ptsite no usan «{{ key }}». Bórrelo, salvo que otro complemento lo necesite. El nombre, el logotipo y el color del instituto son opciones del complemento ptsite, y lo demás se cambia en templates/site/.
setting-for-mkdocs: «{{ key }}» es para los comandos propios de MkDocs. «ptsite build» y «ptsite serve» se rigen por sus opciones, como --strict y --port.
setting-inherited: ptsite no busca sus opciones, nav, extra_css ni extra_javascript en el archivo que nombra «{{ key }}». Escríbalos en este archivo.
extra-other-host: "{{ address }} no se carga, porque el sitio no llama a ningún otro servidor. Guarde una copia junto a las páginas del instituto y nombre esa copia."
extra-missing: «{{ name }}» no está entre los archivos que se publican de {{ folder }}, así que ninguna página lo carga. Póngalo allí y escriba su ruta desde esa carpeta.
nav-unknown: "nav nombra «{{ name }}», que no es ninguna página, así que queda fuera del menú. Escriba la ruta de una página del instituto, una dirección que empiece con https:// o uno de estos nombres: {{ names }}."
nav-section: el menú tiene un solo nivel, así que muestra las entradas de «{{ title }}» sin ese título.
page-language-absent: esta página no figura en ningún menú, porque «{{ language }}» no es un idioma del sitio. Agréguelo a «languages» o, si la carpeta no es de un idioma, cámbiele el nombre.
