pdf-missing-character:
  en: 'the PDF of {round} cannot be drawn: its fonts lack the character "{character}" ({code}), in "{words}". Write it another way, or put a font that has it in templates/pdf/fonts/.'
  es: 'no se puede generar el PDF de {round}: sus fuentes no tienen el carácter "{character}" ({code}), en "{words}". Escríbalo de otra forma o ponga en templates/pdf/fonts/ una fuente que lo tenga.'
pdf-not-drawn:
  en: 'the PDF of {round} cannot be drawn. Typst says: {cause}. Check that the logo and the pictures open, and any layout of your own in templates/pdf/.'
  es: 'no se puede generar el PDF de {round}. Typst informa: {cause}. Compruebe que el logotipo y las imágenes se abren, y revise su propia plantilla en templates/pdf/, si la tiene.'
