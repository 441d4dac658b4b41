figure: {title: All eight octants, cell: 32, hide: [legend]}
lines:
  - [0, 0, 7, 3]
  - [0, 0, 3, 7]
  - [0, 0, -3, 7]
  - [0, 0, -7, 3]
  - [0, 0, -7, -3]
  - [0, 0, -3, -7]
  - [0, 0, 3, -7]
  - [0, 0, 7, -3]
shapes:
  - {text: '1', at: [7, 1], size: 20, align: center, color: '#57606a'}
  - {text: '2', at: [1, 7], size: 20, align: center, color: '#57606a'}
  - {text: '3', at: [-1, 7], size: 20, align: center, color: '#57606a'}
  - {text: '4', at: [-7, 1], size: 20, align: center, color: '#57606a'}
  - {text: '5', at: [-7, -1], size: 20, align: center, color: '#57606a'}
  - {text: '6', at: [-1, -7], size: 20, align: center, color: '#57606a'}
  - {text: '7', at: [1, -7], size: 20, align: center, color: '#57606a'}
  - {text: '8', at: [7, -1], size: 20, align: center, color: '#57606a'}
