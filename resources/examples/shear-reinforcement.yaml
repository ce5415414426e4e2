screwdesk: 1
project: {name: Shear reinforcement}
connections:
  - name: End of a girder
    type: shear-reinforcement
    service_class: 1
    screw: {product: simpson/SDCF, d: 10, length: 800}
    member: {material: GL24h, width: 160, depth: 600}
    zone: {start: 300, length: 900}
    pattern: {per_row: 6, rows: 2, a1: 150, a2: 60}
    loads:
      - {name: Floor, duration: medium, shear: 100}
