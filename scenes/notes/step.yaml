figure: {step: 2, show: [table]}
lines:
  - [9, 18, 14, 22]
