figure: {cell: 24}
shapes:
  - {circle: [0, 0], radius: 10}
