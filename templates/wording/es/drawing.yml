legend: Leyenda
off-scale: El valor o su barra sigue fuera de la escala
full-range: Escala completa
reset: Deshacer zoom
download: Descargar imagen
