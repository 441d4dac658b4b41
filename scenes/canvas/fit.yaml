# With no size, the canvas fits the strokes, negative coordinates too.
canvas: {scale: 6, background: ivory}
lines:
  - {from: [-6, -3], to: [20, 9], thickness: 3}
