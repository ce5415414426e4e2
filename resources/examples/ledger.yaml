screwdesk: 1
project: {name: Ledgers}
connections:
  - name: Ledger on a rim beam
    type: ledger
    service_class: 1
    screw: {product: simpson/SWW, d: 8, length: 160}
    quantity: 4
    length: 4000
    eccentricity: 30
    ledger: {material: C24, thickness: 60, depth: 220}
    support: {form: beam, material: GL24h, thickness: 120, height: 360, drop: 60}
    pattern: {spacing: 400, rows: 2, a2: 60, end: 150}
    actions:
      - {name: Floor, kind: permanent, down: 1.6}
      - {name: Imposed load, kind: imposed-A, down: 2.5}

  - name: Ledger on studs
    type: ledger
    service_class: 1
    screw: {product: simpson/SWW, d: 6, length: 140}
    quantity: 3.8
    length: 3800
    eccentricity: 25
    ledger: {material: C24, thickness: 45, depth: 245}
    support: {form: studs, material: C24, thickness: 140, height: 2700, width: 60, drop: 400}
    pattern: {spacing: 600, rows: 2, a2: 100, end: 100}
    actions:
      - {name: Roof, kind: permanent, down: 0.8}
      - {name: Snow, kind: snow, down: 1.4}
      - {name: Wind, kind: wind, down: -1.2, away: 0.3}

  - name: Ledger on a CLT wall, inclined screws
    type: ledger
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 240}
    quantity: 6
    length: 6000
    eccentricity: 40
    inclination: 45
    ledger: {material: GL24h, thickness: 80, depth: 240}
    support: {form: wall, material: CLT-C24, thickness: 120, layers: [40, 40, 40], height: 3000, drop: 300}
    pattern: {spacing: 250, end: 125}
    loads:
      - {name: Floor, duration: medium, down: 12}
