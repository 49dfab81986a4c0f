key-unreadable:
  en: this file cannot be read as a PKCS#12 key. Give the institute's .p12 or .pfx file.
  es: este archivo no se puede leer como una clave PKCS#12. Indique el archivo .p12 o .pfx del instituto.
key-wrong-password:
  en: the password does not open this key. Type it again, or mend PTSITE_KEY_PASSWORD.
  es: la contraseña no abre esta clave. Escríbala de nuevo, o corrija PTSITE_KEY_PASSWORD.
key-incomplete:
  en: this file does not hold both a private key and its certificate. Export it again with both.
  es: este archivo no contiene a la vez una clave privada y su certificado. Expórtelo de nuevo con ambos.
key-expired:
  en: this key's certificate expired on {day}. Sign with a renewed one.
  es: el certificado de esta clave venció el {day}. Firme con uno renovado.
key-not-yet-valid:
  en: this key's certificate is not valid until {day}. Check this computer's date, or sign with another key.
  es: el certificado de esta clave no es válido hasta el {day}. Revise la fecha de este equipo, o firme con otra clave.
key-not-for-signing:
  en: this key cannot sign PDFs. Use an RSA or ECDSA key whose certificate allows digital signatures.
  es: esta clave no puede firmar PDF. Use una clave RSA o ECDSA cuyo certificado permita la firma digital.
trust-unreadable:
  en: this file cannot be read as a certificate. Give a .pem, .crt or .cer file.
  es: este archivo no se puede leer como un certificado. Indique un archivo .pem, .crt o .cer.
verify-unreadable:
  en: this file cannot be opened. Check its name.
  es: este archivo no se puede abrir. Revise su nombre.
verify-not-a-pdf:
  en: this file is not a PDF. Give the report as it was downloaded.
  es: este archivo no es un PDF. Indique el informe tal como se descargó.

verify.intact-by-checksum:
  en: "Intact: the file is, byte for byte, one that this project issued."
  es: "Íntegro: el archivo es, byte por byte, uno que este proyecto emitió."
verify.intact-by-signature:
  en: "Intact: nothing has changed since the file was signed."
  es: "Íntegro: nada ha cambiado desde que se firmó el archivo."
verify.altered:
  en: "NOT INTACT: the file was changed, or added to, after it was signed."
  es: "NO ÍNTEGRO: el archivo se modificó, o se le agregó algo, después de firmarlo."
verify.not-as-issued:
  en: "NOT INTACT: the file names an edition of this project, but is not the PDF that was issued."
  es: "NO ÍNTEGRO: el archivo nombra una edición de este proyecto, pero no es el PDF que se emitió."
verify.integrity-unknown:
  en: There is no signature or known checksum to tell whether the file is intact.
  es: No hay firma ni suma de verificación conocida que indique si el archivo está íntegro.
verify.checksum: {en: "SHA-256: {checksum}", es: "SHA-256: {checksum}"}
verify.edition:
  en: "By its checksum, it is edition {number} of round {round}: {kind} {identifier}, dated {day}."
  es: "Según su suma de verificación, es la edición {number} de la ronda {round}: {kind} {identifier}, con fecha {day}."
verify.current: {en: This edition is the current one., es: Esta edición es la vigente.}
verify.superseded:
  en: "This edition is SUPERSEDED. The latest is edition {number}: {kind} {identifier}, dated {day}."
  es: "Esta edición fue REEMPLAZADA. La más reciente es la edición {number}: {kind} {identifier}, con fecha {day}."
verify.withdrawn:
  en: "This edition is WITHDRAWN: {notice}"
  es: "Esta edición fue RETIRADA: {notice}"
verify.claimed:
  en: By its own metadata, it is {identifier} of round {round}.
  es: Según sus propios metadatos, es {identifier} de la ronda {round}.
verify.not-in-project:
  en: No edition in this project has its checksum.
  es: Ninguna edición de este proyecto tiene su suma de verificación.
verify.no-project:
  en: With no project to look in, whether it is superseded or withdrawn is not known. The site's verification page can tell.
  es: Sin un proyecto donde buscar, no se sabe si fue reemplazado o retirado. La página de verificación del sitio puede indicarlo.
verify.unsigned: {en: The file has no signature., es: El archivo no tiene firma.}
verify.signature-unreadable:
  en: The file's signature cannot be read.
  es: La firma del archivo no se puede leer.
verify.signature-broken:
  en: Its signature names "{holder}", but does not hold for this file.
  es: Su firma nombra a "{holder}", pero no es válida para este archivo.
verify.signed:
  en: Signed by "{holder}", at {moment} by the signer's clock.
  es: Firmado por "{holder}", el {moment} según el reloj del firmante.
verify.trusted:
  en: The signer is trusted, through a certificate given with --trust.
  es: El firmante es de confianza, según un certificado indicado con --trust.
verify.untrusted:
  en: "The signer is NOT TRUSTED: anybody can make a certificate in that name. Give the institute's certificate with --trust. This one's SHA-256 is {fingerprint}."
  es: "El firmante NO ES DE CONFIANZA: cualquiera puede crear un certificado con ese nombre. Indique el certificado del instituto con --trust. El SHA-256 de este es {fingerprint}."
verify.passed: {en: "Result: passed.", es: "Resultado: verificación superada."}
verify.passed-superseded:
  en: "Result: passed, but use the latest edition."
  es: "Resultado: verificación superada, pero use la edición más reciente."
verify.failed-withdrawn:
  en: "Result: FAILED. The edition is withdrawn."
  es: "Resultado: verificación NO SUPERADA. La edición fue retirada."
verify.failed-altered:
  en: "Result: FAILED. The file is not as it was issued."
  es: "Resultado: verificación NO SUPERADA. El archivo no está como se emitió."
verify.failed-unconfirmed:
  en: "Result: FAILED. Neither a project's checksum nor a trusted signer vouches for the file."
  es: "Resultado: verificación NO SUPERADA. Ni la suma de verificación de un proyecto ni un firmante de confianza respaldan el archivo."
