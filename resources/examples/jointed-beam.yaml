screwdesk: 1
project: {name: Loft conversion, number: 2026-152}
connections:
  - name: Doubled floor beam
    type: jointed-beam
    service_class: 1
    screw: {product: simpson/SWD, d: 8, length: 275}
    span: 5000
    overhang: 100
    inclination: 45
    head_member: {material: C24, width: 140, depth: 100}
    point_member: {material: C24, width: 140, depth: 200}
    pattern: {rows: 2, a1: 150, a1_middle: 300, a2: 60}
    deflection: {instant: 300, final: 200}
    loads:
      - {name: Dead load, duration: permanent, line_load: 1.5}
      - {name: Floor, duration: medium, line_load: 2, psi0: 0.7, psi2: 0.3}

  - name: I-section roof beam
    type: jointed-beam
    service_class: 2
    screw: {product: simpson/SWD, d: 6.5, length: 130}
    span: 6000
    overhang: 80
    inclination: 90
    parts: 3
    head_member: {material: C24, width: 160, depth: 65}
    point_member: {material: GL24h, width: 100, depth: 240}
    bottom_member: {material: C24, width: 160, depth: 65}
    pattern: {rows: 2, a1: 100, a2: 34}
    deflection: {instant: 300, final: 200}
    loads:
      - {name: Roof, duration: permanent, line_load: 1.2}
      - {name: Snow, duration: short, line_load: 1.6, psi0: 0.5, psi2: 0}
      - {name: Wind, duration: instantaneous, line_load: 0.4, psi0: 0.6, psi2: 0}
