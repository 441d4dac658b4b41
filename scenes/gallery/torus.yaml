# A torus in perspective. Its rows run from the back to the front, and darken as they come.
canvas: {width: 641, height: 641, window: [-3.2, -3, 3.2, 3.4], background: '#fbf8ef'}
lines: {file: torus.csv}
