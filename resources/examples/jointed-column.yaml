screwdesk: 1
project: {name: Barn conversion, number: 2026-171}
connections:
  - name: Post of three planks
    type: jointed-column
    service_class: 1
    screw: {product: simpson/SWD, d: 6.5, length: 130}
    length: 3000
    inclination: 90
    parts: 3
    head_member: {material: C24, width: 160, depth: 60}
    point_member: {material: C24, width: 160, depth: 80}
    bottom_member: {material: C24, width: 160, depth: 60}
    pattern: {rows: 2, a1: 160, a2: 80}
    actions:
      - {name: Dead load, kind: permanent, compression: 17}
      - {name: Imposed load, kind: imposed-A, compression: 14}

  - name: Doubled post, with crossed pairs
    type: jointed-column
    service_class: 2
    screw: {product: simpson/SWD, d: 8, length: 220}
    length: 3600
    inclination: 45
    head_member: {material: GL24h, width: 160, depth: 80}
    point_member: {material: GL24h, width: 160, depth: 100}
    pattern: {rows: 1, a1: 200, gap: 20}
    loads:
      - {name: Roof, duration: permanent, compression: 70}
      - {name: Roof and snow, duration: short, compression: 140}
