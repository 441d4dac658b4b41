figure: {algorithm: both, cell: 48, title: DDA and Bresenham differ only at ties}
lines:
  - [0, 4, 8, 0]
