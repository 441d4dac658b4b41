canvas: {width: 60, height: 36, scale: 4}
shapes:
  - {circle: [15, 17], radius: 0}
  - {circle: [15, 17], radius: 3}
  - {circle: [15, 17], radius: 7}
  - {circle: [15, 17], radius: 13}
  - {circle: [44, 17], radius: 11, thickness: 5, color: teal}
