canvas: {width: 60, height: 36, scale: 4}
lines:
  - {from: [2, 4], to: [12, 31], thickness: 1}
  - {from: [10, 4], to: [20, 31], thickness: 2}
  - {from: [19, 4], to: [29, 31], thickness: 3}
  - {from: [30, 4], to: [40, 31], thickness: 5}
  - {from: [43, 4], to: [53, 31], thickness: 8}
