canvas: {width: 60, height: 36, scale: 4}
shapes:
  - {line: [2, 5, 30, 5], arrow: end}
  - {line: [2, 31, 28, 14], arrow: both, color: teal}
  - {polyline: [[27, 31], [48, 31], [48, 3]], arrow: end, thickness: 3, color: crimson}
