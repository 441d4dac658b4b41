# The table: jaggy trace 5,8 9,11 --tie axial
canvas: {min: [5, 8], origin: bottom-left, scale: 12}
tie: axial
lines:
  - [5, 8, 9, 11]
