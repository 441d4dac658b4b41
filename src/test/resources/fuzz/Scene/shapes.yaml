canvas: {width: 200, height: 120, scale: 4}
shapes:
  - {rect: [4, 4, 40, 30], fill: gold}
  - {circle: [100, 60], radius: 25, thickness: 3}
  - {ellipse: [100, 60], radii: [40, 12], color: '#1f77b480'}
  - {polyline: [[0, 119], [60, 80], [199, 100]], dash: [4, 2]}
  - {polygon: [[150, 10], [190, 10], [170, 40]], fill: teal, color: none}
  - {line: [10, 100, 50, 60], arrow: end}
  - {text: Δx = 5, at: [10, 50], size: 14, align: left}
  - {line: [140, 60, 190, 85], arrow: both, thickness: 3, color: blue}
  - {circle: [70, 20], radius: 15, thickness: 5, dash: [6,4], color: green}
lines:
  - [0, 0, 199, 119]
  - [[0, 119], [199, 0]]
  - {from: [9, 18], to: [14, 22], color: crimson}
