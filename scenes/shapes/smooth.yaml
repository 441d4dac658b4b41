canvas: {width: 76, height: 24, scale: 4}
smooth: true
shapes:
  - {line: [2, 20, 18, 3]}
  - {line: [8, 21, 24, 8.5], thickness: 0.4}
  - {circle: [35.5, 12], radius: 8.5, thickness: 2.5, fill: gold}
  - {polyline: [[49, 20], [54, 4], [62, 16], [74, 8]], dash: [3, 1.5], arrow: end, color: teal}
