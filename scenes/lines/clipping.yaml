# Ends off the canvas, out to the 32-bit limits. Only the visible steps are taken.
canvas: {width: 64, height: 64, scale: 3}
lines:
  - {from: [-70, 9], to: [21, 30], color: crimson}
  - {from: [-40, 130], to: [120, -90], color: teal}
  - {from: [-1000000000, -999999990], to: [1000000000, 1000000010], color: darkorange}
  - [-2147483648, -2147483648, 2147483647, 2147483647]
