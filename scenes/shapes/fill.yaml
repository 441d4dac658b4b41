canvas: {width: 60, height: 36, scale: 4}
fill: gold
shapes:
  - {polygon: [[17, 2], [27, 33], [1, 13], [33, 13], [7, 33]]}   # even-odd leaves the middle empty
  - {rect: [38, 3, 56, 18], fill: teal, color: none}
  - {circle: [45, 22], radius: 10, fill: '#dc143c80'}
