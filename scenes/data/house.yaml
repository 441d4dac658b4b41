canvas: {window: fit, height: 120, origin: bottom-left}
shapes: [{file: house.obj, fill: mistyrose, color: darkred}]
