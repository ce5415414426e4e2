screwdesk: 1
project: {name: Holes in beams}
connections:
  - name: Round hole for a duct
    type: hole
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 350}
    member: {material: GL24h, width: 160, depth: 600}
    hole: {shape: round, diameter: 160, to_support: 700, to_end: 850}
    pattern: {rows: 2, a2: 60, end: 80}
    loads:
      - {name: Floor, duration: medium, shear: 35, moment: 40}

  - name: Rectangular hole, inclined screws
    type: hole
    service_class: 1
    screw: {product: sihga/X+, d: 10, length: 600}
    member: {material: GL28h, width: 180, depth: 640}
    hole: {shape: rectangular, length: 300, depth: 150, offset: 30, to_support: 900, to_end: 1050}
    angle: 60
    pattern: {rows: 2, a2: 70, end: 100}
    loads:
      - {name: Floor, duration: medium, shear: 38, moment: 60}
