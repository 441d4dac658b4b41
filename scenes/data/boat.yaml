canvas: {window: fit, width: 200, origin: bottom-left}
lines: {file: boat.csv, group: part_id}
