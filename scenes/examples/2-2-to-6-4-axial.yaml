# The table: jaggy trace 2,2 6,4 --tie axial
canvas: {min: [2, 2], origin: bottom-left, scale: 12}
tie: axial
lines:
  - [2, 2, 6, 4]
