screwdesk: 1
project: {name: Dowelled joints}
connections:
  - name: Splice of a tie
    type: dowel-splitting
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 220}
    member: {material: GL24h, width: 120, depth: 240}
    dowels: {diameter: 16, shear_planes: 2, per_row: 4, rows: 2, a1: 90, a2: 70, end: 120, gap: 5}
    pattern: {rows: 2, a2: 50}
    loads:
      - {name: Snow, duration: short, force: 10}
