canvas: {width: 76, height: 24, scale: 4}
shapes:
  - {arc: [11, 12], radius: 9, angles: [180, 45]}
  - {arc: [36, 12], radii: [12, 9], angles: [30, 330], fill: gold}
  - {arc: [62, 16], radius: 10, angles: [150, 20], color: teal, arrow: end}
