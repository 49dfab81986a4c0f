yaml-too-large:
  en: this file is larger than {limit} MB. Move long texts into Markdown files, and figures into tables.
  es: este archivo pesa más de {limit} MB. Pase los textos largos a archivos Markdown y las cifras a tablas.
yaml-too-deep:
  en: lists and keys are nested more than {limit} levels deep here. Check the brackets and the indentation.
  es: aquí hay listas y claves anidadas en más de {limit} niveles. Revise los corchetes y la sangría.
yaml-too-many-aliases:
  en: the aliases (*name) repeat too much; the limit is {limit} values. Use fewer of them, and none within another.
  es: los alias (*nombre) repiten demasiado contenido; el límite es de {limit} valores. Use menos, y ninguno dentro de otro.
yaml-second-document:
  en: a line of three dashes (---) starts a second document above this line. Remove the dashes.
  es: una línea de tres guiones (---) inicia un segundo documento antes de esta línea. Quite los guiones.
yaml-no-keys:
  en: 'this file should hold lines of the form "key: value", and has none. Write them with a space after each colon.'
  es: 'este archivo debe tener líneas de la forma "clave: valor", y no tiene ninguna. Escríbalas con un espacio después de los dos puntos.'
yaml-tab:
  en: this line has a tab. Replace it with spaces, two for each level of indentation.
  es: esta línea tiene una tabulación. Reemplácela por espacios, dos por cada nivel de sangría.
yaml-indentation:
  en: this line is not in line with those above it. Start the keys of one group, and the dashes of one list, in the same column.
  es: esta línea no está alineada con las anteriores. Empiece en la misma columna las claves de un mismo grupo y los guiones de una misma lista.
yaml-missing-colon:
  en: 'a key here lacks its colon, or the space after it. Write it as "key: value".'
  es: 'a una clave le faltan aquí los dos puntos, o el espacio que los sigue. Escríbala como "clave: valor".'
yaml-colon-in-text:
  en: "this value has a colon in it, which would start a new key. Put the whole value in single quotes: 'Note: like this'."
  es: "este valor contiene dos puntos, que iniciarían una clave nueva. Ponga todo el valor entre comillas simples: 'Nota: así'."
yaml-open-quote:
  en: a quotation mark opens here and is not closed. Close it at the end of the value. Within single quotes, type an apostrophe twice.
  es: aquí se abren comillas que no se cierran. Ciérrelas al final del valor. Entre comillas simples, escriba dos veces cada apóstrofo.
yaml-open-bracket:
  en: the [ or {{ that opens here is not closed, or lacks a comma between two entries. Close it, and put in single quotes any entry that has a colon or a bracket of its own.
  es: el [ o {{ que se abre aquí no se cierra, o le falta una coma entre dos elementos. Ciérrelo, y ponga entre comillas simples todo elemento que lleve dos puntos, corchetes o llaves.
yaml-needs-quotes:
  en: "a value here starts with {sign}, which YAML takes for an instruction. Put the whole value in single quotes, as in unit: '%RH'."
  es: "aquí un valor empieza con {sign}, que YAML toma por una instrucción. Ponga todo el valor entre comillas simples, como en unit: '%HR'."
yaml-backslash:
  en: between double quotes a backslash (\) changes the letter after it. Use single quotes, or none, for file names and equations.
  es: entre comillas dobles, la barra invertida (\) altera la letra que le sigue. Use comillas simples, o ninguna, en nombres de archivo y ecuaciones.
yaml-cut-by-comment:
  en: '"{rest}" and what follows it is taken for a comment, and is not read. If it is part of the value, put the whole value in single quotes.'
  es: '"{rest}" y lo que le sigue se toma por un comentario y no se lee. Si es parte del valor, ponga todo el valor entre comillas simples.'
yaml-anchor-unused:
  en: '"&{name}" is taken for a name of this value, and is not read. If it is part of the value, put the whole value in single quotes; if not, remove it.'
  es: '"&{name}" se toma por un nombre de este valor y no se lee. Si es parte del valor, ponga todo el valor entre comillas simples; si no, quítelo.'
yaml-comma-in-list:
  en: '"{left},{right}" could be one number or two. For one, use a decimal point ({left}.{right}); for two, put a space after the comma.'
  es: '"{left},{right}" puede ser un número o dos. Si es uno, use punto decimal ({left}.{right}); si son dos, deje un espacio después de la coma.'
yaml-comma-in-braces:
  en: 'within {{ }} a comma ends the value of "{key}", and what follows it is no "key: value". Put the whole value in single quotes, or add the missing colon.'
  es: 'dentro de {{ }}, una coma termina el valor de "{key}", y lo que sigue no es "clave: valor". Ponga todo el valor entre comillas simples, o agregue los dos puntos que faltan.'
control-character:
  en: this line holds an invisible control character ({character}), as text copied from a PDF may. Type the line again.
  es: esta línea contiene un carácter de control invisible ({character}), como ocurre al copiar de un PDF. Vuelva a escribir la línea.
repeated-key:
  en: '"{key}" was already given on line {first}. Keep only one of the two.'
  es: '"{key}" ya aparece en la línea {first}. Deje solo una de las dos.'
misspelt-key:
  en: there is no key called "{key}" here.
  es: aquí no existe ninguna clave llamada "{key}".
unknown-key:
  en: 'there is no key called "{key}" here. Check its indentation, or use one of: {keys}.'
  es: 'aquí no existe ninguna clave llamada "{key}". Revise su sangría o use una de estas: {keys}.'
missing-key:
  en: '"{key}" is required here. Add it, with its value.'
  es: 'aquí se requiere "{key}". Agregue esa clave con su valor.'
key-which-uncertainty:
  en: a small "u" usually means a standard uncertainty, and this key is for the expanded one. Write "U" if these are expanded uncertainties.
  es: la "u" minúscula suele indicar una incertidumbre estándar, y esta clave es para la expandida. Escriba "U" si son incertidumbres expandidas.
wrong-choice:
  en: '"{key}" cannot be "{value}". Choose one of: {options}.'
  es: '"{key}" no puede ser "{value}". Elija una de estas opciones: {options}.'
wrong-value:
  en: the value of "{key}" is not of the kind that this key takes. Compare it with the manual's example.
  es: el valor de "{key}" no es del tipo que admite esta clave. Compárelo con el ejemplo del manual.
expected-value:
  en: '"{key}" takes a single value, not a list or further keys. If the value has a colon or brackets, put it in single quotes.'
  es: '"{key}" admite un solo valor, no una lista ni otras claves. Si el valor lleva dos puntos o corchetes, póngalo entre comillas simples.'
expected-list:
  en: '"{key}" takes a list. Write it in square brackets, as [a, b], or one entry a line, each after a dash and a space.'
  es: '"{key}" admite una lista. Escríbala entre corchetes, como [a, b], o con un elemento por línea, precedido de guion y espacio.'
expected-keys:
  en: '"{key}" takes keys of its own, each as "key: value". They are: {keys}.'
  es: '"{key}" lleva sus propias claves, cada una como "clave: valor". Son estas: {keys}.'
expected-keys-or-word:
  en: '"{key}" takes either the word "{word}" or keys of its own, each as "key: value". They are: {keys}.'
  es: '"{key}" admite la palabra "{word}" o bien sus propias claves, cada una como "clave: valor". Son estas: {keys}.'
expected-text:
  en: '"{key}" takes a text, or one for each language as {{es: …, en: …}}. If the text starts with [, put it in single quotes.'
  es: '"{key}" admite un texto, o uno por idioma como {{es: …, en: …}}. Si el texto empieza con [, póngalo entre comillas simples.'
not-a-language:
  en: in "{key}", "{value}" stands where a language such as es or en should. If it is part of a text that has a colon, put the whole text in single quotes.
  es: en "{key}", "{value}" está donde debería ir un idioma, como es o en. Si es parte de un texto que lleva dos puntos, ponga todo el texto entre comillas simples.
language-twice:
  en: '"{key}" has two versions in "{language}". Keep only one.'
  es: '"{key}" tiene dos versiones en "{language}". Deje solo una.'
reason-expected:
  en: '"{key}" takes the reason that readers will see, not "{value}". Write the reason, or remove the key if it does not apply.'
  es: '"{key}" lleva el motivo que verán los lectores, no "{value}". Escriba el motivo, o quite la clave si no corresponde.'
value-empty:
  en: '"{key}" is empty. Fill it in or remove it.'
  es: '"{key}" está en blanco. Complete el valor o quite la clave.'
value-too-long:
  en: a value of "{key}" is longer than {limit} characters. Shorten it.
  es: un valor de "{key}" tiene más de {limit} caracteres. Acórtelo.
value-control-character:
  en: '"{key}" holds a control character ({character}), made by a backslash between double quotes. Use single quotes.'
  es: '"{key}" contiene un carácter de control ({character}), producido por una barra invertida entre comillas dobles. Use comillas simples.'
value-not-number:
  en: '"{key}" takes a number, and "{value}" is not one. Write digits alone, with no unit or per cent sign: 5 % is 0.05.'
  es: '"{key}" admite un número, y "{value}" no lo es. Escriba solo cifras, sin unidad ni signo de porcentaje: 5 % es 0,05.'
value-thousands:
  en: in "{key}", the comma of "{value}" could mark thousands or decimals. Write {whole} or {decimals}.
  es: en "{key}", la coma de "{value}" puede separar miles o decimales. Escriba {whole} o {decimals}.
value-negative:
  en: '"{key}" cannot be negative, and is {value}. Remove the sign.'
  es: '"{key}" no admite valores negativos, y vale {value}. Quite el signo.'
value-not-positive:
  en: '"{key}" must be greater than zero, and is {value}. Mend it or remove the key.'
  es: '"{key}" debe ser mayor que cero, y vale {value}. Corrija el valor o quite la clave.'
value-not-count:
  en: '"{key}" takes a whole number up to 9999, and "{value}" is not one. Write digits alone.'
  es: '"{key}" admite un número entero de hasta 9999, y "{value}" no lo es. Escriba solo cifras.'
value-not-date:
  en: '"{key}" takes a date, and "{value}" is not one. Write it as year-month-day, such as 2026-03-25.'
  es: '"{key}" admite una fecha, y "{value}" no lo es. Escríbala como año-mes-día, por ejemplo 2026-03-25.'
value-day-or-month:
  en: in "{key}", "{value}" does not tell the day from the month. Write it as year-month-day, such as 2026-03-25.
  es: en "{key}", "{value}" no permite distinguir el día del mes. Escriba la fecha como año-mes-día, por ejemplo 2026-03-25.
value-not-website:
  en: '"{key}" takes a web address, and "{value}" is not one. Start it with https://.'
  es: '"{key}" admite una dirección web, y "{value}" no lo es. Empiécela con https://.'
path-absolute:
  en: '"{path}" starts at a drive or at the root, so it would work on one computer only. Copy the file into the project, and name it from the folder of this file.'
  es: '"{path}" parte de una unidad o de la raíz, así que solo serviría en un equipo. Copie el archivo dentro del proyecto y nómbrelo desde la carpeta de este archivo.'
path-outside:
  en: '"{path}" leads outside the project, {project}. Copy the file into the project, and name it there.'
  es: '"{path}" conduce fuera del proyecto, {project}. Copie el archivo dentro del proyecto y nómbrelo allí.'
path-private:
  en: '"{path}" lies in a private/ folder, from which nothing is ever published. If it identifies no laboratory, move it out of there.'
  es: '"{path}" está en una carpeta private/, de la que nunca se publica nada. Si no identifica a ningún laboratorio, sáquelo de allí.'
path-missing:
  en: there is no file "{path}". Put it there, or mend the name; capitals and the extension count.
  es: no existe el archivo "{path}". Colóquelo allí o corrija el nombre; las mayúsculas y la extensión cuentan.
path-is-folder:
  en: '"{path}" is a folder. Name one file within it.'
  es: '"{path}" es una carpeta. Nombre un archivo dentro de ella.'
