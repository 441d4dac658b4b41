# The table: jaggy trace 2,5 7,10
canvas: {min: [2, 5], origin: bottom-left, scale: 12}
lines:
  - [2, 5, 7, 10]
