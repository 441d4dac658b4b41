# The eight octants, each with its two moves.
figure:
  title: The two moves of each octant
  cell: 28
  hide: [legend, endpoints, axes]
  guides:
    - &border {line: [-8.5, 0, 8.5, 0], dash: [5, 4], color: gray}
    - {<<: *border, line: [0, -8.5, 0, 8.5]}
    - {<<: *border, line: [-8.5, -8.5, 8.5, 8.5]}
    - {<<: *border, line: [-8.5, 8.5, 8.5, -8.5]}
    - {text: '1: E, NE', at: [8.5, 3], anchor: w, size: 16}
    - {text: '2: N, NE', at: [3, 8.5], anchor: s, size: 16}
    - {text: '3: N, NW', at: [-3, 8.5], anchor: s, size: 16}
    - {text: '4: W, NW', at: [-8.5, 3], anchor: e, size: 16}
    - {text: '5: W, SW', at: [-8.5, -3], anchor: e, size: 16}
    - {text: '6: S, SW', at: [-3, -8.5], anchor: n, size: 16}
    - {text: '7: S, SE', at: [3, -8.5], anchor: n, size: 16}
    - {text: '8: E, SE', at: [8.5, -3], anchor: w, size: 16}
lines:
  - [0, 0, 7, 3]
  - [0, 0, 3, 7]
  - [0, 0, -3, 7]
  - [0, 0, -7, 3]
  - [0, 0, -7, -3]
  - [0, 0, -3, -7]
  - [0, 0, 3, -7]
  - [0, 0, 7, -3]
