# The previous pixel P, the candidates E and NE, their midpoint M, and the crossing Q.
canvas: {min: [0, 0], width: 3, height: 2}
figure:
  cell: 160
  pixels: dot
  hide: [axes, legend]
  guides:
    - {line: [-0.45, 0.1, 2.2, 1.3], color: '#b5301f', thickness: 2}
    - {circle: [0, 0], radius: 0.07, color: none, fill: '#4a9ad1'}
    - {circle: [1, 0], radius: 0.07, color: '#e69f00', fill: white, thickness: 2}
    - {circle: [1, 1], radius: 0.07, color: '#e69f00', fill: '#fce8c3', thickness: 3}
    - {polygon: [[0.96, 0.5], [1, 0.54], [1.04, 0.5], [1, 0.46]], fill: white, thickness: 1.5}
    - {circle: [1, 0.757], radius: 0.025, color: none, fill: '#b5301f'}
    - {math: 'P = (x_p, y_p)', at: [0, -0.09], anchor: n}
    - {text: E, at: [1.05, -0.04], anchor: nw, size: 18}
    - {text: NE, at: [0.95, 1.04], anchor: se, size: 18}
    - {math: 'M = (x_p + 1, y_p + \frac{1}{2})', at: [1.05, 0.45], anchor: w}
    - {math: Q, at: [0.98, 0.78], anchor: se, color: '#b5301f'}
