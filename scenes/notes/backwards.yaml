figure: {cell: 44, step: 3}
lines:
  - [3, 1, -6, -3]
