figure: {slide: true, step: 4, show: [table]}
lines:
  - [0, 0, 12, 7]
