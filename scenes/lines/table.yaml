# Segments from a spreadsheet.
canvas: {width: 32, height: 20, scale: 6}
lines: {file: table.csv}
