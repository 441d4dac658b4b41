figure: {step: 2, notation: midpoint, pixels: dot, show: [table, midpoints]}
lines:
  - [5, 8, 12, 11]
