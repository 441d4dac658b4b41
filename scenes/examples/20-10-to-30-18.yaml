# The table: jaggy trace 20,10 30,18
canvas: {min: [20, 10], origin: bottom-left, scale: 12}
lines:
  - [20, 10, 30, 18]
