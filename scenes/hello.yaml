canvas: {width: 40, height: 20, scale: 8}
shapes:
  - {circle: [30, 7], radius: 5, color: orange, fill: gold}
lines:
  - [0, 19, 13, 4]
  - [13, 4, 26, 19]
  - {from: [20, 12], to: [39, 17], color: teal}
