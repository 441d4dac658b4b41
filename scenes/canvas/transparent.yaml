# PNG keeps the transparency, and PPM flattens it on white.
canvas: {width: 16, height: 10, scale: 4, background: transparent}
lines:
  - {from: [0, 0], to: [15, 9], color: crimson}
  - {from: [0, 9], to: [15, 0], color: '#0000ff80'}
