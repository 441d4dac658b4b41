figure: {step: 0, show: [table]}
lines:
  - [2, 2, 6, 4]
