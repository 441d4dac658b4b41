# The two distances, in symbols. Everything here is a guide.
canvas: {min: [0, 0], width: 2, height: 2}
figure:
  cell: 190
  pixels: dot
  hide: [axes, legend]
  guides:
    - {line: [-0.45, 0.02, 1.45, 0.82], color: '#b5301f', thickness: 2}
    - {circle: [0, 0], radius: 0.06, color: none, fill: '#4a9ad1'}
    - {circle: [1, 0], radius: 0.06, color: '#e69f00', fill: white, thickness: 2}
    - {circle: [1, 1], radius: 0.06, color: '#e69f00', fill: '#fce8c3', thickness: 3}
    - {line: [1, 0.07, 1, 0.62], arrow: both}
    - {line: [1, 0.64, 1, 0.93], arrow: both}
    - {math: 'd_1 = y - y_k', at: [1.03, 0.32], anchor: w}
    - {math: 'd_2 = y_k + 1 - y', at: [0.97, 0.8], anchor: e}
    - {math: 'y = \frac{\Delta y}{\Delta x} x + b', at: [1.47, 0.84], anchor: w, color: '#b5301f'}
    - {math: x_k, at: [0, -0.5], anchor: n}
    - {math: x_k + 1, at: [1, -0.5], anchor: n}
    - {math: y_k, at: [-0.5, 0], anchor: e}
    - {math: y_k + 1, at: [-0.5, 1], anchor: e}
