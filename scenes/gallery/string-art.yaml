# 240 nails on a circle, with a thread from nail i to nail 3i + 60.
canvas: {width: 641, height: 641, background: '#0d1126'}
lines: {file: string-art.csv}
