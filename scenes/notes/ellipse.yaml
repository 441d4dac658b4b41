figure: {cell: 30, theme: dark}
shapes:
  - {ellipse: [0, 0], radii: [8, 6]}
