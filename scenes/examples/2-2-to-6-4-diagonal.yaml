# The table: jaggy trace 2,2 6,4 --tie diagonal
canvas: {min: [2, 2], origin: bottom-left, scale: 12}
tie: diagonal
lines:
  - [2, 2, 6, 4]
