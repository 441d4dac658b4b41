canvas: {width: 60, height: 36, scale: 4}
lines:
  - {from: [2, 2], to: [57, 8], dash: [3, 3]}
  - {from: [2, 8], to: [57, 14], dash: [6, 2, 1, 2], color: teal}
  - {from: [3, 26], to: [36, 31], dash: [6, 3], thickness: 4, color: crimson}
shapes:
  - {circle: [49, 26], radius: 8, dash: [3, 2]}
