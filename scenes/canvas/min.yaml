# The canvas starts at (100, 200).
canvas: {min: [100, 200], width: 16, height: 10, scale: 10}
lines:
  - [100, 200, 115, 209]
