edition.kind.protocol: {en: protocol, es: protocolo}
edition.kind.preliminary: {en: preliminary report, es: informe preliminar}
edition.kind.final: {en: final report, es: informe final}
edition.kind.amendment: {en: amended report, es: informe enmendado}
edition.field.value: {en: value, es: valor}
edition.field.assigned: {en: assigned value, es: valor asignado}
edition.field.U_assigned: {en: U of the assigned value, es: U del valor asignado}
edition.field.score: {en: score, es: puntaje}
edition.field.outcome: {en: outcome, es: evaluación}
edition.field.reason: {en: why it is not evaluated, es: motivo por el que no se evalúa}
edition.yes: {en: "yes", es: sí}
edition.no: {en: "no", es: "no"}
edition.outcome.satisfactory: {en: satisfactory, es: satisfactorio}
edition.outcome.questionable: {en: questionable, es: cuestionable}
edition.outcome.unsatisfactory: {en: unsatisfactory, es: insatisfactorio}
edition.outcome.not-reported: {en: not reported, es: no informado}
edition.outcome.excluded: {en: excluded, es: excluido}
edition.outcome.not-evaluated: {en: not evaluated, es: no evaluado}
edition.issued:
  en: "Issued edition {number}: {kind} {identifier}, dated {day}, in {folder}."
  es: "Se emitió la edición {number}: {kind} {identifier}, con fecha {day}, en {folder}."
edition.replaces:
  en: "It replaces {replaced}. Changes listed: {count}."
  es: "Reemplaza a {replaced}. Cambios enumerados: {count}."
edition.signed: {en: Its PDFs are signed., es: Sus PDF están firmados.}
edition.unsigned:
  en: Its PDFs are not signed, since no --key was given. Their checksums still identify them.
  es: Sus PDF no están firmados, porque no se indicó --key. Aun así, sus sumas de verificación los identifican.
edition.guarded:
  en: The anonymity guard found no identity.
  es: El control de anonimato no encontró ninguna identidad.
edition.unguarded:
  en: "The anonymity guard did not run: the round has no private/participants.csv."
  es: "El control de anonimato no se ejecutó: la ronda no tiene private/participants.csv."
edition.next:
  en: Keep that folder with the round, and run "ptsite build" to publish it.
  es: Conserve esa carpeta con la ronda y ejecute "ptsite build" para publicarla.
edition.mend.preliminary:
  en: issue a new edition with "ptsite issue"
  es: emita una nueva edición con "ptsite issue"
edition.mend.final:
  en: issue an amendment with "ptsite issue --reason"
  es: emita una enmienda con "ptsite issue --reason"

edition-difference:
  en: "{where}: issued as {before}, now {after}."
  es: "{where}: se emitió {before}, ahora es {after}."
edition-data-changed:
  en: "the round's data no longer give the figures issued as {identifier} (differences: {count}; the first are listed). Undo the change, or {mend}. \"ptsite build --drafts\" shows the new version."
  es: "los datos de la ronda ya no dan las cifras emitidas en {identifier} (diferencias: {count}; se enumeran las primeras). Deshaga el cambio, o {mend}. \"ptsite build --drafts\" muestra la nueva versión."
edition-computed-differently:
  en: "from the same data, this ptsite computes other figures than version {version} issued as {identifier} (differences: {count}). The site keeps the issued ones. If the differences matter, issue a new edition."
  es: "con los mismos datos, este ptsite calcula otras cifras que las que la versión {version} emitió en {identifier} (diferencias: {count}). El sitio conserva las emitidas. Si las diferencias importan, emita una nueva edición."
edition-texts-changed:
  en: the round has changed since {identifier} was issued, though no figure has. The site shows edition {number} until you run "ptsite issue" again.
  es: la ronda cambió desde que se emitió {identifier}, aunque ninguna cifra. El sitio muestra la edición {number} hasta que usted ejecute de nuevo "ptsite issue".
edition-wording-changed:
  en: the settings, templates or ptsite itself would now word {identifier} differently. The site shows it as issued.
  es: con la configuración, las plantillas o el ptsite actuales, {identifier} se redactaría de otro modo. El sitio lo muestra tal como se emitió.
edition-final-not-issued:
  en: the status is final, but the site shows the preliminary report {identifier} until you run "ptsite issue".
  es: el estado es final, pero el sitio muestra el informe preliminar {identifier} hasta que usted ejecute "ptsite issue".
edition-already-final:
  en: 'the status is preliminary, but the site shows {identifier}, which was issued as final. Write "status: final".'
  es: 'el estado es preliminar, pero el sitio muestra {identifier}, que se emitió como final. Escriba "status: final".'
protocol-changed-since-issue:
  en: the site shows the protocol as it was issued, {identifier}. Later changes appear in it only after "ptsite issue --protocol".
  es: el sitio muestra el protocolo tal como se emitió, {identifier}. Los cambios posteriores solo aparecen en él tras "ptsite issue --protocol".
edition-lacks-language:
  en: this edition was not issued in "{language}", so those readers see it in another language. A new edition would include it.
  es: esta edición no se emitió en "{language}", así que esos lectores la ven en otro idioma. Una nueva edición lo incluiría.
edition-none-standing:
  en: edition {number} is withdrawn, and the site shows only its notice until you issue another.
  es: la edición {number} está retirada, y el sitio muestra solo su aviso hasta que usted emita otra.
editions-would-vanish:
  en: 'the round has issued editions, which "status: {status}" would take off the site. Put the status back. To take an edition down, use "ptsite withdraw".'
  es: 'la ronda tiene ediciones emitidas, que "status: {status}" quitaría del sitio. Restablezca el estado. Para retirar una edición, use "ptsite withdraw".'
editions-of-another-round:
  en: these editions were issued for the round "{issued}", but round.yml now says "{code}". Put the code back or, if this folder is a copy for a new round, delete its editions folder.
  es: estas ediciones se emitieron para la ronda "{issued}", pero round.yml ahora dice "{code}". Restablezca el código o, si esta carpeta es una copia para una ronda nueva, borre su carpeta editions.
edition-damaged:
  en: this file of an issued edition is missing or is not as it was issued. Restore it from git or a backup. If that cannot be done, withdraw the edition and issue another.
  es: este archivo de una edición emitida falta o no está como se emitió. Restáurelo desde git o una copia de respaldo. Si no es posible, retire la edición y emita otra.
edition-missing:
  en: the folder of edition {number} is missing. Restore it from git or a backup. To take an edition down, use "ptsite withdraw".
  es: falta la carpeta de la edición {number}. Restáurela desde git o una copia de respaldo. Para retirar una edición, use "ptsite withdraw".
edition-renumbered:
  en: this folder holds edition {number}. Name it {number} again, or delete it if it is a copy.
  es: esta carpeta contiene la edición {number}. Vuelva a llamarla {number}, o bórrela si es una copia.
edition-too-new:
  en: this edition was issued with a newer ptsite. Upgrade ptsite.
  es: esta edición se emitió con un ptsite más reciente. Actualice ptsite.
edition-issued-meanwhile:
  en: another command issued this edition meanwhile, so this one wrote nothing. Look at it before you issue again.
  es: otro comando emitió esta edición mientras tanto, así que este no escribió nada. Revísela antes de emitir de nuevo.

issue-draft:
  en: a draft cannot be issued. Set status to announced, preliminary or final.
  es: un borrador no se puede emitir. Ponga en status announced, preliminary o final.
issue-no-protocol:
  en: the round has no protocol to issue. Add "protocol:" to it, or leave out --protocol.
  es: la ronda no tiene un protocolo que emitir. Agréguele "protocol:", o no use --protocol.
issue-nothing-changed:
  en: nothing has changed since {identifier} was issued, so there is nothing to issue. For the next stage, change the status in round.yml.
  es: nada ha cambiado desde que se emitió {identifier}, así que no hay nada que emitir. Para la etapa siguiente, cambie status en round.yml.
issue-same-as-withdrawn:
  en: the round would be issued just as edition {number}, which was withdrawn. Mend what made you withdraw it. If that lay in its reason, date or signature, write a new "issued" date in round.yml.
  es: la ronda se emitiría igual que la edición {number}, que fue retirada. Corrija lo que motivó el retiro. Si estaba en su motivo, su fecha o su firma, escriba una nueva fecha "issued" en round.yml.
issue-needs-reason:
  en: "{identifier} is final, so a new edition is an amendment. Say why with --reason; it is published."
  es: "{identifier} es final, así que una nueva edición es una enmienda. Indique el motivo con --reason; se publica."
issue-reason-unused:
  en: this first edition replaces nothing, so it has no place for a reason. Leave out --reason.
  es: esta primera edición no reemplaza a ninguna, así que no lleva motivo. No use --reason.
issue-preliminary-after-final:
  en: '{identifier} was issued as final, so no preliminary report can follow. Write "status: final" and issue an amendment.'
  es: '{identifier} se emitió como final, así que no puede seguirle un informe preliminar. Escriba "status: final" y emita una enmienda.'
issue-date-too-early:
  en: the date {day} comes before that of {identifier}, {earlier}. Give a later one with --date.
  es: la fecha {day} es anterior a la de {identifier}, {earlier}. Indique una posterior con --date.

withdrawal.done:
  en: Withdrew edition {number}, {identifier}. Its notice and checksums remain.
  es: Se retiró la edición {number}, {identifier}. Quedan su aviso y sus sumas de verificación.
withdrawal.others:
  en: "The editions with these numbers are still published: {standing}. Withdraw any that has the same fault."
  es: "Siguen publicadas las ediciones con estos números: {standing}. Retire las que tengan el mismo problema."
withdrawal.next:
  en: Now run "ptsite build" and replace the published site, deleting its old files. Git's history and downloaded copies still hold the content.
  es: Ejecute ahora "ptsite build" y reemplace el sitio publicado, borrando sus archivos anteriores. El historial de git y las copias descargadas aún conservan el contenido.
withdrawal-unfinished:
  en: this withdrawn edition is no longer published, but its folder still holds some of its files. Close any that are open, and run "ptsite withdraw" again.
  es: esta edición retirada ya no se publica, pero su carpeta aún contiene algunos de sus archivos. Cierre los que estén abiertos y ejecute de nuevo "ptsite withdraw".
withdraw-no-editions:
  en: 'there is no edition here to withdraw. To take down a round that was never issued, write "status: draft" in its round.yml.'
  es: 'aquí no hay ninguna edición que retirar. Para quitar una ronda que nunca se emitió, escriba "status: draft" en su round.yml.'
withdraw-unknown-edition:
  en: "there is no edition {number}. Name one of these: {known}."
  es: "no existe la edición {number}. Indique una de estas: {known}."
withdraw-needs-notice:
  en: A withdrawal leaves a notice for readers. Give its words with --reason.
  es: Un retiro deja un aviso para los lectores. Indique su texto con --reason.

certificates-need-report:
  en: certificates need results, and a status of preliminary or final.
  es: los certificados requieren resultados y un estado preliminary o final.
certificates-need-names:
  en: certificates need the laboratories' names. Write this file, with the columns "code" and "name".
  es: los certificados requieren los nombres de los laboratorios. Escriba este archivo, con las columnas "code" y "name".
certificate-name-missing:
  en: "no laboratory here has these codes: {codes}. Add a row for each."
  es: "ningún laboratorio de este archivo tiene estos códigos: {codes}. Agregue una fila para cada uno."
certificate-not-participant:
  en: '"{name}" has no code of this round, and gets no certificate. If it took part, add its code to participants in round.yml.'
  es: '"{name}" no tiene un código de esta ronda, y no recibe certificado. Si participó, agregue su código a participants en round.yml.'
certificates-before-issue:
  en: the report has not been issued, so it can still change after these certificates are sent. Run "ptsite issue" first.
  es: el informe no se ha emitido, así que aún puede cambiar después de enviar estos certificados. Ejecute antes "ptsite issue".
certificates-final-not-issued:
  en: the status is final, but only a preliminary report has been issued. Run "ptsite issue" first.
  es: el estado es final, pero solo se ha emitido un informe preliminar. Ejecute antes "ptsite issue".
certificates-report-withdrawn:
  en: edition {number} is withdrawn, so there is no report for a certificate to cite. Issue another first.
  es: la edición {number} está retirada, así que no hay un informe que el certificado pueda citar. Emita antes otra.
certificate-numbers-unreadable:
  en: this register of certificate numbers is damaged. Restore it from a backup, or delete it to draw new numbers.
  es: este registro de números de certificado está dañado. Restáurelo desde una copia de respaldo, o bórrelo para sortear números nuevos.
