# Half-transparent lines blend where they cross.
canvas: {width: 24, height: 16, scale: 8}
lines:
  - {from: [1, 5], to: [22, 5], color: '#ff000080'}
  - {from: [1, 10], to: [22, 10], color: [0, 160, 0, 128]}
  - {from: [4, 1], to: [10, 14], color: '#0000ff80'}
  - {from: [19, 1], to: [13, 14], color: '#00000040'}
