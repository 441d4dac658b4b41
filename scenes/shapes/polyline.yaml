canvas: {width: 60, height: 36, scale: 4}
shapes:
  - {polyline: [[2, 14], [12, 2], [24, 12], [40, 2], [57, 10]]}
  - {polyline: [[5, 30], [30, 18], [52, 30], [52, 18], [14, 28]], thickness: 5, color: '#1f77b480'}
