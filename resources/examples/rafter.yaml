screwdesk: 1
project: {name: Rafters and purlins}
connections:
  - name: Rafter on a wall plate
    type: rafter
    service_class: 2
    screw: {product: simpson/SWW, d: 8, length: 280}
    pitch: 25
    seat: 120
    direction: plumb
    blocked: true
    rafter: {material: C24, width: 100, depth: 200, overhang: 400}
    support: {material: C24, width: 160, depth: 120}
    pattern: {per_row: 1, rows: 1, position: 80}
    on_beam: true
    actions:
      - {name: Roof, kind: permanent, uplift: -2}
      - {name: Snow, kind: snow, uplift: -3.5}
      - {name: Wind left, kind: wind, group: wind, uplift: 2.8, thrust: 0.4}
      - {name: Wind right, kind: wind, group: wind, uplift: -0.8, thrust: -0.3}

  - name: Purlin on a sloping beam
    type: rafter
    service_class: 2
    screw: {product: simpson/SWW, d: 8, length: 260}
    runs: across-slope
    pitch: 8
    rafter: {material: C24, width: 160, depth: 160}
    support: {material: GL24h, width: 180, depth: 400}
    pattern: {per_row: 2, rows: 1, a1: 100}
    actions:
      - {name: Roof, kind: permanent, uplift: -2.5}
      - {name: Snow, kind: snow, uplift: -6}
      - {name: Wind, kind: wind, uplift: 3.6}

  - name: Rafter on a bevelled beam
    type: rafter
    service_class: 1
    screw: {product: simpson/SWW, d: 6, length: 240}
    pitch: 15
    bevelled: true
    direction: plumb
    rafter: {material: C24, width: 80, depth: 160, upper_end: 280}
    support: {material: GL24h, width: 200, depth: 280}
    pattern: {per_row: 2, rows: 1, a1: 75, position: 100}
    loads:
      - {name: Wind, duration: short, uplift: 2}
      - {name: Snow, duration: medium, uplift: -7}
