# The table: jaggy trace 9,18 14,22
canvas: {min: [9, 18], origin: bottom-left, scale: 12}
lines:
  - [9, 18, 14, 22]
