# A labelled diagram: how a thin lens forms an image.
canvas: {min: [-320, -170], width: 641, height: 361, origin: bottom-left}
color: '#1f2328'
shapes:
  - {text: '1/u + 1/v = 1/f', at: [180, 145], size: 24, align: center}
  - {ellipse: [0, 0], radii: [14, 135], fill: '#cfe8f7', color: '#4a9ad1', thickness: 2}
  - {line: [-305, 0, 305, 0], dash: [12, 4, 2, 4], color: gray}
layers:
  - color: '#e69f00'
    thickness: 2
    shapes:
      - polyline: [[-240, 80], [0, 80], [240, -80]]
      - line: [-240, 80, 240, -80]
      - polyline: [[-240, 80], [0, -80], [240, -80]]
  - arrow: end
    thickness: 4
    shapes:
      - {line: [-240, 0, -240, 80], color: '#0072b2'}
      - {line: [240, 0, 240, -80], color: '#b5301f'}
  - fill: '#1f2328'
    shapes:
      - {circle: [-120, 0], radius: 3}
      - {circle: [120, 0], radius: 3}
      - {text: F, at: [-128, -24], size: 16, align: center}
      - {text: F′, at: [128, 12], size: 16, align: center}
      - {text: object, at: [-240, 92], size: 16, align: center}
      - {text: image, at: [240, -104], size: 16, align: center}
      - {line: [-240, -150, -2, -150], arrow: both}
      - {line: [2, -150, 240, -150], arrow: both}
      - {text: u, at: [-120, -143], size: 16, align: center}
      - {text: v, at: [120, -143], size: 16, align: center}
