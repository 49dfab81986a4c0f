legend: Legend
off-scale: The value or its bar goes off the scale
full-range: Full range
reset: Undo zoom
download: Download picture
