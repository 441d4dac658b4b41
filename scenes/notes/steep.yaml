figure: {cell: 44, show: [table]}
lines:
  - [1, 1, 4, 8]
