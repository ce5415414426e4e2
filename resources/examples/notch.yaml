screwdesk: 1
project: {name: Notched supports}
connections:
  - name: Notched joist
    type: notch
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 260}
    member: {material: GL24h, width: 160, depth: 400}
    notch: {remaining_depth: 280, distance: 80}
    pattern: {rows: 2, a2: 60, end: 80}
    loads:
      - {name: Floor, duration: medium, shear: 25}
