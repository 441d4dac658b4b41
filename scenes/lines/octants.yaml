# One line in each octant.
canvas: {min: [-13, -13], width: 27, height: 27, origin: bottom-left, scale: 8}
lines:
  - {from: [0, 0], to: [12, 5], color: crimson}
  - {from: [0, 0], to: [5, 12], color: darkorange}
  - {from: [0, 0], to: [-5, 12], color: goldenrod}
  - {from: [0, 0], to: [-12, 5], color: forestgreen}
  - {from: [0, 0], to: [-12, -5], color: teal}
  - {from: [0, 0], to: [-5, -12], color: royalblue}
  - {from: [0, 0], to: [5, -12], color: rebeccapurple}
  - {from: [0, 0], to: [12, -5], color: deeppink}
