# A diagram with curved arrows: Bresenham's loop as a machine with two moves.
canvas: {width: 520, height: 250}
smooth: true
color: '#24292f'
thickness: 1.5
x-text: &text {align: center, size: 16}
shapes:
  - {circle: [140, 135], radius: 38, fill: '#dcecf8'}
  - {circle: [380, 135], radius: 38, fill: '#fce8c3'}
  - {<<: *text, text: E, at: [140, 143], size: 24}
  - {<<: *text, text: NE, at: [380, 143], size: 24}
  - {<<: *text, text: p ≥ 0, at: [260, 58], color: '#b5301f'}
  - {<<: *text, text: p < 0, at: [260, 222], color: '#2c6494'}
  - {<<: *text, text: p += 2Δy, at: [76, 62]}
  - {<<: *text, text: p += 2(Δy − Δx), at: [430, 62]}
layers:
  - arrow: end
    thickness: 2
    shapes:
      - {bezier: [[168, 107], [260, 35], [352, 107]], color: '#b5301f'}
      - {bezier: [[352, 163], [260, 235], [168, 163]], color: '#2c6494'}
      - {arc: [78, 135], radius: 36, angles: [42, 318], color: '#2c6494', dash: [7, 4]}
      - {arc: [442, 135], radius: 36, angles: [222, 138], color: '#b5301f', dash: [7, 4]}
