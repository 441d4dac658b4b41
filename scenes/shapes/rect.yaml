canvas: {width: 60, height: 36, scale: 4}
shapes:
  - {rect: [3, 4, 22, 31]}
  - {rect: [54, 24, 29, 6], thickness: 4, color: teal}
  - {rect: [16, 17, 44, 29], thickness: 3, color: '#dc143c80'}
