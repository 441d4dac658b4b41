canvas: {width: 76, height: 24, scale: 4}
shapes:
  - {bezier: [[1, 21], [8, -16], [19, 21]]}
  - {bezier: [[23, 21], [60, -4], [10, -4], [46, 21]], color: crimson}
  - {bezier: [[50, 20], [52, -2], [62, 26], [72, 4]], color: teal, thickness: 3, dash: [6, 2]}
