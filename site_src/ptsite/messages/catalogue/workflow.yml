help.init:
  en: Start a project, with an example round.
  es: Crea un proyecto, con una ronda de ejemplo.
help.init.more:
  en: It never replaces a file.
  es: Nunca reemplaza un archivo.
option.new_project:
  en: The project's folder. It is made if need be.
  es: La carpeta del proyecto. Se crea si no existe.
init.readme: {en: README.txt, es: LEAME.txt}
init.invented:
  en: Every figure and laboratory here is invented. Delete this folder before you publish.
  es: Todas estas cifras y laboratorios son inventados. Borre esta carpeta antes de publicar.
init.next:
  en: |-
    Next, put your institute's name and contact in mkdocs.yml. Then:
      cd {folder}
      ptsite serve         to see the site, with its example round
      ptsite new CODE      to start your own round
  es: |-
    Ahora, escriba el nombre y el contacto de su instituto en mkdocs.yml. Después:
      cd {folder}
      ptsite serve         para ver el sitio, con su ronda de ejemplo
      ptsite new CÓDIGO    para iniciar su propia ronda
csv.separator: {en: ",", es: ";"}
init-not-folder:
  en: this is a file, so it cannot be a project's folder. Choose another name.
  es: esto es un archivo, así que no puede ser la carpeta de un proyecto. Elija otro nombre.
init-project-exists:
  en: this folder already holds a project, and was left as it is. To add a round to it, use "ptsite new CODE" there.
  es: esta carpeta ya contiene un proyecto y se dejó como estaba. Para agregarle una ronda, use en ella "ptsite new CÓDIGO".
init-file-exists:
  en: a new project needs a file of this name, so nothing was written. Move this one away, or choose another folder.
  es: un proyecto nuevo necesita un archivo con este nombre, así que no se escribió nada. Mueva este o elija otra carpeta.
file-in-use:
  en: this file cannot be written, and was left as it is. Close it in Excel or whichever program has it open, see that it is not read-only, and repeat the command.
  es: no se puede escribir este archivo, que quedó como estaba. Ciérrelo en Excel o en el programa que lo tenga abierto, compruebe que no sea de solo lectura y repita el comando.
written.nothing:
  en: The files were up to date, and none was written.
  es: Los archivos ya estaban al día y no se escribió ninguno.

help.new:
  en: Start a draft round, from a commented template or from an earlier round.
  es: Inicia una ronda en borrador, a partir de una plantilla comentada o de una ronda anterior.
help.new.more:
  en: Run it within a project. It never touches an existing round.
  es: Úselo dentro de un proyecto. Nunca modifica una ronda existente.
option.round_code:
  en: The new round's code, such as PT-01-2027.
  es: El código de la ronda nueva, como EA-01-2027.
option.earlier:
  en: Copy this round's design, texts and photographs, without its results, participants or dates.
  es: Copia el diseño, los textos y las fotografías de esta ronda, sin sus resultados, participantes ni fechas.
laboratories.headers:
  en: code,name,acronym,contact,email,phone,address
  es: código,nombre,sigla,contacto,correo,teléfono,dirección
laboratories.code: {en: code, es: código}
new.describe:
  en: "Next:\n  1. Describe the round in {path}"
  es: "Ahora:\n  1. Describa la ronda en {path}"
new.review:
  en: "Next:\n  1. Add the dates in {path}, and read its title and texts again"
  es: "Ahora:\n  1. Complete las fechas en {path}, y relea su título y sus textos"
new.next:
  en: "  2. List the laboratories, with no codes, in {path}\n  3. ptsite codes {folder}"
  es: "  2. Anote los laboratorios, sin código, en {path}\n  3. ptsite codes {folder}"
new-code-unusable:
  en: A round's code needs a letter or a digit, and at most {limit} characters on one line. Choose one such as PT-01-2027.
  es: El código de una ronda necesita alguna letra o cifra, y a lo sumo {limit} caracteres en una línea. Elija uno como EA-01-2027.
new-round-exists:
  en: this folder already exists, and was left as it is. Choose another code for the new round.
  es: esta carpeta ya existe y se dejó como estaba. Elija otro código para la ronda nueva.
new-mentions-participant:
  en: this copied text mentions a code or a laboratory of the earlier round. Read it, and take out what does not belong to the new one.
  es: este texto copiado menciona un código o un laboratorio de la ronda anterior. Léalo y quite lo que no corresponda a la nueva.

help.codes:
  en: Draw a code for each laboratory that has none.
  es: Sortea un código para cada laboratorio que no lo tenga.
help.codes.more:
  en: It writes them in private/participants.csv, and in sorted order in round.yml. Codes already given are kept.
  es: Los escribe en private/participants.csv y, por orden alfabético, en round.yml. Los códigos ya asignados se conservan.
codes.counts:
  en: "Codes drawn: {drawn}. Codes kept: {kept}."
  es: "Códigos sorteados: {drawn}. Códigos conservados: {kept}."
codes.next:
  en: |-
    Only participants.csv tells whose each code is: back up the private folder.
    Next: ptsite forms {folder}
  es: |-
    Solo participants.csv dice de quién es cada código: guarde una copia de seguridad de la carpeta private.
    Siguiente paso: ptsite forms {folder}
laboratories-needed:
  en: no laboratory is listed here yet. Write one on each row, under the headers "code" and "name", leave the codes empty, and save the file as CSV.
  es: aquí todavía no hay ningún laboratorio. Anote uno por fila, bajo los encabezados "código" y "nombre", deje vacíos los códigos y guarde el archivo como CSV.
laboratories-not-csv:
  en: this is a workbook under the name of a CSV file, so no code can be written in it. Open it, and save it as CSV.
  es: este es un libro de Excel con nombre de archivo CSV, y no se le pueden escribir los códigos. Ábralo y guárdelo como CSV.
codes-without-laboratory:
  en: 'these codes of "participants" belong to no laboratory in private/participants.csv: {codes}. Write each in its laboratory''s row, or take it out of round.yml.'
  es: 'estos códigos de "participants" no son de ningún laboratorio de private/participants.csv: {codes}. Escriba cada uno en la fila de su laboratorio o quítelo de round.yml.'
participants-not-editable:
  en: 'codes cannot be added safely to "participants" as it is written, so nothing was changed. Write it as a list, with one entry on each line after "- ".'
  es: 'tal como está escrito "participants", no se le pueden agregar códigos con seguridad, así que no se cambió nada. Escríbalo como lista, con una entrada por línea tras "- ".'

help.forms:
  en: Write each participant's Excel results form.
  es: Genera el formulario de resultados en Excel de cada participante.
help.forms.more:
  en: They go into the round's private/forms folder, and come back into private/returned.
  es: Quedan en la carpeta private/forms de la ronda, y los devueltos se guardan en private/returned.
value.language: {en: LANGUAGE, es: IDIOMA}
option.language:
  en: The language of the documents, among the site's. By default, its first.
  es: Idioma de los documentos, entre los del sitio. Si no se indica, el primero.
option.replicates:
  en: Cells for replicates at each point, from 0 to 10. By default, 5.
  es: Celdas para réplicas en cada punto, de 0 a 10. Si no se indica, 5.
forms.next:
  en: |-
    Send each laboratory its own form, and no other: the file's name ends in its code.
    Put those that come back, under any name, in {returned}
    They are read once round.yml says "results: private/returned".
    To see who has reported: ptsite check {folder}
  es: |-
    Envíe a cada laboratorio su formulario, y ningún otro: el nombre del archivo termina en su código.
    Guarde los que le devuelvan, con cualquier nombre, en {returned}
    Se leen cuando round.yml dice "results: private/returned".
    Para ver quién ha informado: ptsite check {folder}
language-not-in-site:
  en: 'the site has no language "{language}". Choose one of these, or add it to "languages": {known}.'
  es: 'el sitio no tiene el idioma "{language}". Elija uno de estos, o agréguelo a "languages": {known}.'
nothing-to-report:
  en: this round has no measurand for which to report results. Add one under "measurands".
  es: esta ronda no tiene ningún mensurando del cual informar resultados. Agregue uno bajo "measurands".
participants-needed:
  en: this round has no participants yet. List the laboratories in private/participants.csv, and run "ptsite codes".
  es: esta ronda todavía no tiene participantes. Anote los laboratorios en private/participants.csv y use "ptsite codes".

form-damaged:
  en: this form has lost its code, or holds rows from another laboratory's form. Have the results typed into a fresh copy from private/forms.
  es: este formulario perdió su código o contiene filas del formulario de otro laboratorio. Pida que se escriban los resultados en una copia nueva de private/forms.
form-other-round:
  en: this form belongs to the round {found}, not to {round}. Move it to its own round, and ask the laboratory for the right one.
  es: este formulario es de la ronda {found}, no de {round}. Llévelo a su ronda y pida al laboratorio el que corresponde.
form-unknown-code:
  en: this is the form of {code}, which is not among the round's participants. Add that code to "participants", or move the file away.
  es: este es el formulario de {code}, que no está entre los participantes de la ronda. Agregue ese código a "participants" o saque el archivo de aquí.
form-unfilled:
  en: the form of {code} holds no result, and is not read. Ask the laboratory whether it sent the right file, and move this one away.
  es: el formulario de {code} no contiene ningún resultado y no se lee. Pregunte al laboratorio si envió el archivo correcto, y saque este de aquí.
form-not-read:
  en: 'this form of {code} has figures that are not among the round''s results, because round.yml does not name it. Write "results: private/returned" there, and import again if you had imported; or move the file away if it does not stand.'
  es: 'este formulario de {code} tiene cifras que no están entre los resultados de la ronda, porque round.yml no lo nombra. Escriba allí "results: private/returned" y, si ya había importado, vuelva a importar; o saque el archivo si no vale.'
form-twice:
  en: 'this file and {first} are both forms of {code}. Move away the one that does not stand; or, for the report to show it as rejected, add it to "results" by itself, as {{file: …, rejected: second-set}}.'
  es: 'este archivo y {first} son formularios del mismo participante, {code}. Saque de la carpeta el que no vale; o, para que el informe lo muestre como rechazado, agréguelo a "results" por separado, como {{file: …, rejected: second-set}}.'
form-changed:
  en: this cell of the form said "{written}", and now says "{found}", so the figures may not be those asked for. Settle it with the laboratory, and have the cell put back as it was.
  es: esta celda del formulario decía "{written}" y ahora dice "{found}", así que las cifras podrían no ser las pedidas. Aclárelo con el laboratorio y haga que la celda vuelva a quedar como estaba.
form-code-changed:
  en: this form was written for {written}, but its code now says "{found}". Find out whose results these are, and have them returned in that laboratory's own form.
  es: este formulario se generó para {written}, pero su código ahora dice "{found}". Averigüe de quién son estos resultados y pida que se devuelvan en el formulario de ese laboratorio.
form-convention-changed:
  en: 'this cell of the form said "{written}", and now says "{found}". Put it back as it was. If the laboratory reported with the opposite sign, also give its code "convention: error" or "convention: correction" in round.yml.'
  es: 'esta celda del formulario decía "{written}" y ahora dice "{found}". Déjela como estaba. Si el laboratorio informó con el signo opuesto, indique además "convention: error" o "convention: correction" junto a su código en round.yml.'
form-row-added:
  en: this row was added to the form, and is not read. Settle it with the laboratory, and delete it or move its figures to the form's own cells.
  es: esta fila se agregó al formulario y no se lee. Aclárelo con el laboratorio, y bórrela o pase sus cifras a las celdas del formulario.
form-has-remarks:
  en: the laboratory wrote remarks here. Read them, since they may bear on its results; they are never published.
  es: el laboratorio escribió observaciones aquí. Léalas, pues pueden afectar a sus resultados; nunca se publican.
form-written-beside:
  en: 'the laboratory wrote "{text}" beside a result, where nothing is read. If it bears on the result, settle it with the laboratory. Then empty the cell.'
  es: 'el laboratorio escribió "{text}" junto a un resultado, donde no se lee nada. Si afecta al resultado, aclárelo con el laboratorio. Luego vacíe la celda.'
form-replicates-disagree:
  en: this result of {code} lies further than its U from all its own replicates. It is evaluated as written. If it may be a slip, ask the laboratory before any assigned value is known.
  es: este resultado de {code} dista más que su U de todas sus propias réplicas. Se evalúa tal como está escrito. Si puede ser un descuido, consulte al laboratorio antes de que se conozca algún valor asignado.
form-other-measurand:
  en: 'this form has results of the measurand "{measurand}", which the round no longer has. Give it that id again in round.yml, which now has: {ids}.'
  es: 'este formulario tiene resultados del mensurando "{measurand}", que la ronda ya no tiene. Devuélvale ese id en round.yml, que ahora tiene: {ids}.'
form-other-unit:
  en: this form asked for "{asked}", where round.yml now says "{unit}". Put the unit back in round.yml, or send new forms.
  es: este formulario pedía "{asked}" donde round.yml ahora dice "{unit}". Restituya la unidad en round.yml o envíe formularios nuevos.
form-other-convention:
  en: 'this form asked for "{asked}", but round.yml now says "convention: {now}". Put it back, or give {code} its own "convention: {asked}" under "participants".'
  es: 'este formulario pedía "{asked}", pero round.yml ahora dice "convention: {now}". Restitúyalo, o indique "convention: {asked}" junto a {code} en "participants".'
form-replicates-alone:
  en: 'this point has replicates and no result. Ask the laboratory for it; or, to average everybody''s replicates, write "results: {{file: private/returned, replicates: mean}}" in round.yml.'
  es: 'este punto tiene réplicas, pero no resultado. Pídaselo al laboratorio; o, para promediar las réplicas de todos, escriba "results: {{file: private/returned, replicates: mean}}" en round.yml.'
form-without-k:
  en: "{code} left k empty beside an uncertainty, so k = 2 was taken. Confirm it with the laboratory, and write it in the form."
  es: "{code} dejó k vacío junto a una incertidumbre, y se tomó k = 2. Confírmelo con el laboratorio y escríbalo en el formulario."
form-number-ambiguous:
  en: in "{text}", the mark may separate decimals or thousands, and the rest of the form does not settle it. {mend}
  es: en "{text}", el signo puede separar decimales o miles, y el resto del formulario no lo aclara. {mend}
form.retype:
  en: Ask the laboratory, and write it with the decimal mark of the other cells and no thousands separator.
  es: Consulte al laboratorio, y escríbalo con el signo decimal de las demás celdas y sin separador de miles.
form.declare-comma:
  en: 'If it is a decimal comma, add this form to "results" by itself, as {{file: …, decimal: comma}}; if not, delete the mark.'
  es: 'Si es una coma decimal, agregue este formulario a "results" por separado, como {{file: …, decimal: comma}}; si no, borre el signo.'
form.declare-point:
  en: 'If it is a decimal point, add this form to "results" by itself, as {{file: …, decimal: point}}; if not, delete the mark.'
  es: 'Si es un punto decimal, agregue este formulario a "results" por separado, como {{file: …, decimal: point}}; si no, borre el signo.'

help.confirm:
  en: Write, for each participant to confirm, a sheet of its results as they were read.
  es: Genera, para que cada participante la confirme, una hoja con sus resultados tal como se leyeron.
help.confirm.more:
  en: The sheets go into the round's private/confirmations folder, and show no assigned value or score.
  es: Las hojas quedan en la carpeta private/confirmations de la ronda y no muestran valores asignados ni puntajes.
confirm.next:
  en: |-
    Send each laboratory its own sheet, and no other: the file's name ends in its code.
    Once they have confirmed, add the assigned values and run: ptsite check {folder}
  es: |-
    Envíe a cada laboratorio su hoja, y ninguna otra: el nombre del archivo termina en su código.
    Cuando hayan confirmado, agregue los valores asignados y use: ptsite check {folder}

help.import:
  en: Turn the returned forms into anonymous tables.
  es: Convierte los formularios devueltos en tablas anónimas.
help.import.more:
  en: With them the site can be built where there is no private folder, as from a repository.
  es: Con ellas, el sitio puede generarse donde no esté la carpeta private, como desde un repositorio.
import.name:
  en: 'In {path}, under the measurand "{measurand}", put this in place of the forms:'
  es: 'En {path}, en el mensurando "{measurand}", escriba esto en lugar de los formularios:'
import.next:
  en: From then on the forms are not read. If another arrives, name them again and repeat this command with --force.
  es: Desde entonces los formularios ya no se leen. Si llega otro, vuelva a indicarlos y repita este comando con --force.
import-without-forms:
  en: 'no filled form is among this round''s results. Put the returned forms in private/returned, and write "results: private/returned" here.'
  es: 'entre los resultados de esta ronda no hay ningún formulario lleno. Guarde los formularios devueltos en private/returned y escriba aquí "results: private/returned".'
import-table-in-use:
  en: round.yml names this table as well as forms, so replacing it could lose results. Name all the forms there in place of the table, and import again.
  es: round.yml nombra esta tabla además de formularios, y al reemplazarla podrían perderse resultados. Indique allí todos los formularios en lugar de la tabla, y vuelva a importar.
import-inexact:
  en: an imported table would not give exactly what this row gives, so none was written. Write its figures as plain numbers in the round's unit, or go on reading the forms directly.
  es: una tabla importada no daría exactamente lo mismo que esta fila, así que no se escribió ninguna. Escriba sus cifras como números simples en la unidad de la ronda, o siga leyendo los formularios directamente.
