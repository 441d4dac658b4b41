figure:
  title: One line, three algorithms
  hide: [endpoints]
  panels:
    - {figure: {title: Bresenham, show: [midpoints]}, lines: &line [[0, 3, 6, 0]]}
    - {figure: {title: DDA, algorithm: dda}, lines: *line}
    - {figure: {title: Wu, algorithm: wu}, lines: *line}
