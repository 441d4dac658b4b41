# One line under each tie rule: from its left end in blue, from its right end in orange.
canvas: {width: 29, height: 11, scale: 16}
x-both-ways: &both-ways
  - {from: [1, 1], to: [7, 4], color: steelblue}
  - {from: [7, 9], to: [1, 6], color: darkorange}
layers:
  - {tie: diagonal, lines: *both-ways}
  - {tie: axial, offset: [10, 0], lines: *both-ways}
  - {tie: symmetric, offset: [20, 0], lines: *both-ways}
