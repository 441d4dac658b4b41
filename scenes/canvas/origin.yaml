# With y upward, this rises from the lower left.
canvas: {width: 16, height: 10, origin: bottom-left, scale: 10}
lines:
  - [0, 0, 15, 7]
