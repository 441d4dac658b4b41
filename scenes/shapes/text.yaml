canvas: {width: 240, height: 144}
shapes:
  - {line: [120, 4, 120, 139], color: lightgray}
  - {text: left, at: [120, 24], size: 20}
  - {text: centre, at: [120, 50], size: 20, align: center, color: teal}
  - {text: right, at: [120, 76], size: 20, align: right, color: crimson}
  - {text: "Δx ≥ 0, αβγ, Прямая\n2Δy − Δx ≠ √2", at: [120, 108], align: center}
