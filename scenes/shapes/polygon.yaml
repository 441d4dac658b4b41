canvas: {width: 60, height: 36, scale: 4}
shapes:
  - {polygon: [[3, 31], [14, 4], [26, 26]]}
  - {polygon: [[34, 12], [45, 5], [55, 13], [51, 30], [37, 30]], thickness: 4, color: teal}
