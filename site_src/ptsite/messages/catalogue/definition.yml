round-file-missing:
  en: there is no round.yml in this folder. Name the folder of one round, or start one with "ptsite new".
  es: en esta carpeta no hay un round.yml. Indique la carpeta de una ronda, o inicie una con "ptsite new".
format-too-new:
  en: this round is in format {format}, and this version reads only format 1. Please upgrade ptsite.
  es: esta ronda está en el formato {format}, y esta versión solo lee el formato 1. Actualice ptsite.
round-empty:
  en: this round has nothing to publish. Add "measurands", or "documents" for an old round of which only the PDFs survive.
  es: esta ronda no tiene nada que publicar. Agregue "measurands", o "documents" si es una ronda antigua de la que solo quedan los PDF.
key-needed-by:
  en: '"{key}" is required with "{cause}". Add it, with its value.'
  es: 'con "{cause}" se requiere "{key}". Agregue esa clave con su valor.'
key-without-effect:
  en: '"{key}" has no effect with "{cause}". Remove it, or change the other.'
  es: '"{key}" no tiene efecto con "{cause}". Quite esa clave o cambie la otra.'
one-of-keys:
  en: "give exactly one of these here: {keys}."
  es: "indique aquí una, y solo una, de estas claves: {keys}."
id-repeated:
  en: '"{id}" is in this list twice; capitals make no difference. Remove or rename one of the two.'
  es: '"{id}" aparece dos veces en esta lista; las mayúsculas no hacen diferencia. Quite una de las dos o cámbiele el nombre.'
id-same-address:
  en: '"{id}" and "{other}" would share the web address "{address}". Make them differ in a letter or a digit.'
  es: '"{id}" y "{other}" tendrían la misma dirección web, "{address}". Haga que difieran en una letra o una cifra.'
id-unknown:
  en: '"{id}" is not among the "{among}" of this round. Spell it as it stands there.'
  es: '"{id}" no figura entre los "{among}" de esta ronda. Escríbalo tal como aparece allí.'
dates-reversed:
  en: '{then} comes before {first}, which it should follow. Mend one of the two dates.'
  es: '{then} es anterior a {first}, y debería ser posterior. Corrija una de las dos fechas.'
point-repeated:
  en: the points "{point}" and "{other}" are the same. Remove one, or give each a label of its own, such as "10 bar rising".
  es: los puntos "{point}" y "{other}" son el mismo. Quite uno, o dé a cada uno su propia etiqueta, como "10 bar ascendente".
point-without-id:
  en: this point has no name for the tables to call it by. Give it an "id" or a "nominal".
  es: este punto no tiene un nombre con el cual citarlo en las tablas. Dele un "id" o un "nominal".
score-repeated:
  en: 'these scores would give the same statistic twice: {scores}. Keep one of them.'
  es: 'estos puntajes darían dos veces el mismo estadístico: {scores}. Deje solo uno.'
drift-needed:
  en: 'a pilot''s value needs "drift", which providers treat differently. Write "drift: none", or for instance "drift: {{scope: per-point, divisor: sqrt3}}".'
  es: 'el valor del laboratorio piloto requiere "drift", porque cada proveedor trata la deriva a su manera. Escriba "drift: none" o, por ejemplo, "drift: {{scope: per-point, divisor: sqrt3}}".'
difference-needed:
  en: 'with more than two calibrations, "drift" needs "difference". Add "difference: range" (highest minus lowest) or "difference: successive" (the largest step).'
  es: 'con más de dos calibraciones, "drift" requiere "difference". Agregue "difference: range" (la mayor menos la menor) o "difference: successive" (el mayor salto entre calibraciones sucesivas).'
drift-one-calibration:
  en: 'drift needs two calibrations, and the pilot has only one at: {points}. Add the other to the table, or write "drift: none".'
  es: 'la deriva requiere dos calibraciones, y el laboratorio piloto tiene solo una en: {points}. Agregue la otra a la tabla, o escriba "drift: none".'
calibration-incomplete:
  en: 'calibration "{calibration}" has no value at: {points}. There the assigned value rests on the other calibrations; add the rows if they were left out by accident.'
  es: 'la calibración "{calibration}" no tiene valor en: {points}. Allí el valor asignado se basa en las demás calibraciones; agregue las filas si se omitieron por descuido.'
assigned-value-missing:
  en: 'the table for the assigned value of "{measurand}" has nothing at: {points}. Add those rows, or take the points out of "points".'
  es: 'la tabla del valor asignado de "{measurand}" no tiene datos en: {points}. Agregue esas filas, o quite los puntos de "points".'
coverage-needed:
  en: '{who} has k = {k} at {point}, so En needs "coverage". Add "coverage: k2" to rescale each U to k = 2, or "coverage: as-reported" to leave each as it is.'
  es: '{who} tiene k = {k} en {point}, así que En requiere "coverage". Agregue "coverage: k2" para llevar cada U a k = 2, o "coverage: as-reported" para dejarla como se informó.'
definition.assigned-value: {en: the assigned value, es: el valor asignado}
sigma-needed:
  en: 'a z score needs "sigma_pt". Add "sigma_pt: {{relative: …, absolute: …}}", "sigma_pt: {{table: FILE}}" or "sigma_pt: robust".'
  es: 'un puntaje z requiere "sigma_pt". Agregue "sigma_pt: {{relative: …, absolute: …}}", "sigma_pt: {{table: ARCHIVO}}" o "sigma_pt: robust".'
sigma-form:
  en: '"sigma_pt" takes either "table", or "relative" and "absolute" with at least one above zero. Keep one of the two forms.'
  es: '"sigma_pt" admite "table", o bien "relative" y "absolute" con al menos uno mayor que cero. Deje una sola de las dos formas.'
sigma-relative-large:
  en: '"relative: {value}" makes σ_pt {value} times the assigned value, and nearly any result would pass. It is a fraction: write 0.05 for 5 %.'
  es: '"relative: {value}" hace que σ_pt sea {value} veces el valor asignado, y casi cualquier resultado aprobaría. Es una fracción: escriba 0,05 para 5 %.'
sigma-missing:
  en: 'the table of σ_pt for "{measurand}" has nothing at: {points}. Add those rows.'
  es: 'la tabla de σ_pt de "{measurand}" no tiene datos en: {points}. Agregue esas filas.'
table-awaited:
  en: '"{path}" is not there yet. It is needed once the status is preliminary or final.'
  es: '"{path}" todavía no existe. Hará falta cuando el estado sea preliminary o final.'
folder-without-tables:
  en: the folder "{path}" holds no table. Put the CSV or Excel files directly in it.
  es: la carpeta "{path}" no contiene ninguna tabla. Coloque los archivos CSV o Excel directamente en ella.
folder-too-full:
  en: the folder "{path}" holds more than {limit} files. Join them into fewer tables.
  es: la carpeta "{path}" contiene más de {limit} archivos. Reúnalos en menos tablas.
file-not-read:
  en: this is in a folder of tables, but is no table, and is not read. If it holds results, save them as CSV or Excel in that folder; if not, move it away.
  es: esto está en una carpeta de tablas, pero no es una tabla y no se lee. Si contiene resultados, guárdelos como CSV o Excel en esa carpeta; si no, sáquelo de allí.
sets-without-order:
  en: 'this file and {other} both hold results of {participant}, and a folder does not tell which came first. Add the later one to "results" by itself, as {{file: …, rejected: second-set}}.'
  es: 'este archivo y {other} contienen resultados de {participant}, y una carpeta no indica cuál llegó primero. Agregue el posterior a "results" por separado, como {{file: …, rejected: second-set}}.'
encoding-not-known:
  en: '"{value}" is not an encoding that ptsite knows. Use a name such as utf-8, utf-16 or windows-1252.'
  es: '"{value}" no es una codificación conocida. Use un nombre como utf-8, utf-16 o windows-1252.'
ruling-empty:
  en: '"measurands" and "points" only limit a decision, and there is none here. Add "excluded", "contributes", "convention" or "rejected", or remove them.'
  es: '"measurands" y "points" solo limitan una decisión, y aquí no hay ninguna. Agregue "excluded", "contributes", "convention" o "rejected", o quítelos.'
rulings-disagree:
  en: two decisions on "{key}" disagree for {participant} in "{measurand}". Limit them with "points" or "measurands" so that they do not overlap.
  es: dos decisiones sobre "{key}" se contradicen para {participant} en "{measurand}". Limítelas con "points" o "measurands" para que no se superpongan.
convention-cannot-turn:
  en: '{participant} reports "{own}", and "{measurand}" asks for "{asked}"; only an error and a correction turn into each other. Limit the decision with "measurands", or mend one of the two conventions.'
  es: '{participant} informa "{own}", y "{measurand}" pide "{asked}"; solo el error y la corrección se convierten uno en otro. Limite la decisión con "measurands", o corrija una de las dos convenciones.'
rejection-without-result:
  en: '{participant} is declared "rejected: {rejection}", but the tables hold no such result. Add the results as they arrived, so that the report can show them as rejected.'
  es: '{participant} figura con "rejected: {rejection}", pero las tablas no contienen ese resultado. Agregue los resultados tal como llegaron, para que el informe los muestre como rechazados.'
item-not-named:
  en: one of this round's items is withdrawn, so each measurand must say which it belongs to. Add "item" to "{measurand}".
  es: uno de los ítems de esta ronda fue retirado, así que cada mensurando debe indicar a cuál pertenece. Agregue "item" a "{measurand}".
circulation-holder:
  en: '"holder" is "pilot" or "participant", not "{value}". Never put a code or a name here: a place in the order would unmask the laboratory.'
  es: '"holder" es "pilot" o "participant", no "{value}". Nunca ponga aquí un código ni un nombre: el lugar en el orden de circulación delataría al laboratorio.'
name-holds-code:
  en: an entry of "participant_names" holds the code {code}. That list is published; leave only the laboratory's name.
  es: un elemento de "participant_names" contiene el código {code}. Esa lista se publica; deje solo el nombre del laboratorio.
enrolled-too-few:
  en: '"enrolled" is {enrolled}, but {count} laboratories have a code. Raise it or remove it.'
  es: '"enrolled" vale {enrolled}, pero hay {count} laboratorios con código. Aumente el valor o quite la clave.'
cmc-stays-private:
  en: '"uncertainty-below-cmc" cannot be published: CMCs are listed by name in accreditation scopes, so the finding could unmask the laboratory. Remove it from "{key}"; "ptsite check" still shows it to you.'
  es: '"uncertainty-below-cmc" no se puede publicar: las CMC figuran con nombre en los alcances de acreditación, así que el hallazgo podría delatar al laboratorio. Quítelo de "{key}"; "ptsite check" se lo seguirá mostrando.'
departure-is-none:
  en: this departure says that "{setting}" was planned as "{planned}", which is what the round uses. Put in "planned" what the protocol said.
  es: esta desviación dice que "{setting}" se previó como "{planned}", que es lo que usa la ronda. Ponga en "planned" lo que decía el protocolo.
commentary-twice:
  en: the point "{point}" already has a commentary. Join the two.
  es: el punto "{point}" ya tiene un comentario. Una los dos.
text-twice:
  en: the section "{section}" already has its text, in round.yml or in another file. Keep only one of the two.
  es: la sección "{section}" ya tiene su texto, en round.yml o en otro archivo. Deje solo uno de los dos.
text-unused:
  en: 'this file is not used. Name it SECTION.LANGUAGE.md, where the section is one of: {sections}.'
  es: 'este archivo no se usa. Llámelo SECCIÓN.IDIOMA.md, donde la sección es una de estas: {sections}.'
text-empty:
  en: this file is empty, and is left aside. Write the text or delete the file.
  es: este archivo está vacío y no se toma en cuenta. Escriba el texto o elimine el archivo.
