# A map of made-up islands: shallows, land, and a route.
canvas: {window: fit, width: 520, margin: 20, aspect: geo, origin: bottom-left, background: '#cfe6f3'}
smooth: true
shapes:
  - {file: islands.geojson, color: '#ffffff70', thickness: 14}
  - {file: islands.geojson, color: '#4b5d3a', thickness: 0.8, fill: '#dfe8c4'}
  - bezier: [[-7.1, 61.42], [-6.5, 61.3], [-6.6, 61.75], [-6.05, 61.62]]
    color: '#b5301f'
    thickness: 1.5
    dash: [6, 3]
    arrow: end
