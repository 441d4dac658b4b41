figure: {show: [decisions], cell: 56}
lines:
  - [0, 0, 8, 3]
