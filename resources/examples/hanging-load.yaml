screwdesk: 1
project: {name: Hanging loads}
connections:
  - name: Hanger on a girder
    type: hanging-load
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 350}
    member: {material: GL24h, width: 140, depth: 480}
    attachment: {height: 170, length: 100}
    pattern: {per_row: 2, rows: 2, a1: 180, a2: 50}
    loads:
      - {name: Hoist, duration: short, force: 45}
