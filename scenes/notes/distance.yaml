# A plain scene, since the derivation needs labels between the pixels.
canvas: {width: 520, height: 280, origin: bottom-left}
color: '#1f2328'
layers:
  - color: '#d3d7dc'
    lines: [[20, 50, 500, 50], [20, 230, 500, 230], [130, 20, 130, 260], [310, 20, 310, 260]]
  - shapes:
      - {line: [40, 54, 480, 235], color: '#b5301f', thickness: 2}
      - {circle: [130, 50], radius: 13, color: none, fill: '#4a9ad1'}
      - {circle: [310, 50], radius: 12, color: '#e69f00', fill: white, thickness: 2}
      - {circle: [310, 230], radius: 12, color: '#e69f00', fill: '#fce8c3', thickness: 3}
      - {line: [310, 64, 310, 164], arrow: both}
      - {line: [310, 166, 310, 216], arrow: both}
      - {text: d₁, at: [320, 108], size: 18}
      - {text: d₂, at: [300, 186], size: 18, align: right}
      - {text: '(x, y)', at: [122, 18], size: 16, align: right}
      - {text: 'E = (x + 1, y)', at: [328, 24], size: 16}
      - {text: 'NE = (x + 1, y + 1)', at: [292, 244], size: 16, align: right}
      - {text: ideal line, at: [420, 186], size: 16, color: '#b5301f'}
