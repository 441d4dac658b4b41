canvas: {width: 60, height: 36, scale: 4}
shapes:
  - {ellipse: [29, 3], radii: [27, 1]}
  - {ellipse: [9, 20], radii: [6, 12], color: crimson}
  - {ellipse: [38, 20], radii: [17, 10], thickness: 4, color: teal}
