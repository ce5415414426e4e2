screwdesk: 1
project: {name: Sports hall, number: 2026-131}
connections:
  - name: Splice in a tie
    type: inclined
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 280}
    inclination: 45
    head_member: {material: GL24h, thickness: 100, width: 140, end: 100}
    point_member: {material: GL24h, thickness: 120, width: 140, end: 100}
    pattern: {per_row: 3, rows: 2, a1: 100, a2: 50}
    loads:
      - {name: Snow, duration: short, shear: 28}
      - {name: Dead load, duration: permanent, shear: 12}

  - name: Rafter on a purlin
    type: inclined
    service_class: 2
    screw: {product: simpson/SDCF, d: 8, length: 280}
    inclination: 45
    crossed: true
    head_member: {material: C24, thickness: 100, width: 100}
    point_member: {material: GL24h, thickness: 200, width: 240, grain: across}
    pattern: {per_row: 1, rows: 1}
    loads:
      - {name: Snow, duration: short, shear: 8}
      - {name: Wind, duration: instantaneous, shear: -6}

  - name: Steel strap in tension
    type: inclined
    service_class: 1
    screw: {product: simpson/SDCF, d: 10, length: 240}
    inclination: 45
    head_member: {material: S355, thickness: 15, width: 120, end: 40}
    point_member: {material: GL28h, thickness: 200, width: 160, end: 120}
    pattern: {per_row: 4, rows: 2, a1: 100, a2: 60}
    loads:
      - {name: Wind, duration: short, shear: 70}
