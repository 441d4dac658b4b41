canvas: {window: fit, width: 200, aspect: geo, origin: bottom-left, background: lightblue}
shapes: [{file: lagoon.geojson, fill: wheat, color: sienna}]
