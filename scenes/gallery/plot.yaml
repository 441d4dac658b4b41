# A function plot: a damped wave and its envelope, in real units.
canvas: {width: 520, height: 250, window: [-0.8, -1.15, 12.8, 1.25], origin: bottom-left}
smooth: true
color: '#24292f'
shapes:
  - {file: plot.csv, columns: [t, envelope], color: gray, thickness: 0.8, dash: [5, 3]}
  - {file: plot.csv, columns: [t, wave], color: '#2c6494', thickness: 2}
  - {line: [0, 0, 12.6, 0], arrow: end}
  - {line: [0, -1.05, 0, 1.2], arrow: end}
  - {text: t, at: [12.4, -0.2], size: 16}
  - {text: 1, at: [-0.2, 0.95], align: right}
  - {text: y = exp(−t / 4) cos 3t, at: [5.5, 0.7], size: 16, color: '#2c6494'}
