%YAML 1.1
---
version: 1
x-style: &style {colour: [1, 2, 3, 4], dash: [3], tie: axial}
x-rows: &rows
  - [0, 0, 8, 3]
  - [1, -2, 3, 4]
  - [5, 6, 7, 8]
  - [9, 9, 0, 0]
canvas: {width: 20, height: 20, window: [0, 0, 1e3, 1_000], origin: bottom-left}
figure: {title: "A \u0394\x41", show: [table], step: 1, columns: [k, p], blank: no}
shapes:
  - at: {x: 1.5, y: 2}
    text: |
      - [1, 2, 3, 4]
      - [1, 2, 3, 4]
      - [1, 2, 3, 4]
layers:
  - {<<: [*style], lines: *rows, offset: [1, 1]}
  - lines: [{x1: 1, y1: 2, x2: 3, y2: 4}, {file: a.csv}]
...
