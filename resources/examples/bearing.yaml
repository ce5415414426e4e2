screwdesk: 1
project: {name: Reinforced bearings}
connections:
  - name: Girder on column
    type: bearing
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 240}
    member: {material: GL24h, width: 160, depth: 600}
    support: {position: end, length: 240, k_c90: 1.75}
    pattern: {per_row: 2, rows: 2, a1: 80, a2: 60}
    loads:
      - {name: Floor, duration: medium, force: 90}

  - name: Middle support
    type: bearing
    service_class: 1
    screw: {product: sihga/S+, d: 10, length: 400}
    member: {material: GL28h, width: 180, depth: 680}
    support: {position: middle, length: 260, k_c90: 1.75}
    pattern: {per_row: 3, rows: 2, a1: 80, a2: 70}
    loads:
      - {name: Floor, duration: medium, force: 220}
      - {name: Dead load, duration: permanent, force: 110}

  - name: Rafter on its seat
    type: bearing
    service_class: 2
    screw: {product: simpson/SDCF, d: 8, length: 240}
    member: {material: GL24h, width: 160, depth: 560}
    support: {position: end, length: 160, overhang: 120}
    angle: 65
    pattern: {per_row: 2, rows: 2, a1: 70, a2: 50}
    loads:
      - {name: Snow, duration: short, force: 85}
