# Styles are inherited, and offsets add up.
canvas: {width: 34, height: 16, scale: 8}
lines: &roof [[1, 6, 6, 1], [6, 1, 11, 6], [11, 6, 1, 6]]
layers:
  - offset: [10, 4]
    color: steelblue
    lines: *roof
    layers:
      - {offset: [10, 4], lines: *roof}
