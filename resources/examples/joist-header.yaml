screwdesk: 1
project: {name: Town house floor, number: 2026-140}
connections:
  - name: Floor joist on a girder
    type: joist-header
    service_class: 1
    screw: {product: simpson/SWD, d: 8, length: 275}
    inclination: 45
    crossed: true
    header: {material: GL24h, width: 140, depth: 280}
    joist: {material: C24, width: 80, depth: 220}
    pattern: {rows: 1}
    loads:
      - {name: Floor, duration: medium, shear: 7}
      - {name: Dead load, duration: permanent, shear: 2.5}

  - name: Trimmer screwed from below
    type: joist-header
    service_class: 1
    screw: {product: sihga/X+, d: 8, length: 330}
    inclination: 45
    driven_from: joist
    header: {material: GL24h, width: 160, depth: 360, end: 200}
    joist: {material: GL24h, width: 120, depth: 280}
    pattern: {rows: 2, a2: 50}
    loads:
      - {name: Floor, duration: medium, shear: 11}
