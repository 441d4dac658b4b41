canvas: {width: 60, height: 36, scale: 4}
shapes:
  - {polyline: [[2, 14], [12, 2], [24, 12], [40, 2], [57, 10]]}
  - {polyline: [[4, 19], [53, 31], [53, 17], [4, 31]], thickness: 4, color: '#1f77b480'}
