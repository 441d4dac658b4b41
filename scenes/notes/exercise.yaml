figure: {blank: true, theme: print, cell: 36, show: [table]}
lines:
  - [1, 1, 8, 5]
