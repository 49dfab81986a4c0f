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
