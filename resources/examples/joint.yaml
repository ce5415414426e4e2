screwdesk: 1
project: {name: Barn roof, number: 2026-114}
connections:
  - name: Collar tie to rafter
    type: joint
    service_class: 2
    screw: {product: simpson/SWW, d: 8, length: 140}
    angle: 45
    head_member: {material: C24, thickness: 60, width: 180, end: 130}
    point_member: {material: GL24h, thickness: 120, width: 240}
    pattern: {per_row: 2, rows: 2, a1: 100, a2: 70}
    loads:
      - {name: Snow, duration: short, shear: 7.5}
      - {name: Dead load, duration: permanent, shear: 3.2}

  - name: Steel strap on a tie
    type: joint
    service_class: 1
    screw: {product: simpson/SSH, d: 8, length: 100}
    head_member: {material: S235, thickness: 6, width: 100, end: 30}
    point_member: {material: GL24h, thickness: 140, width: 160, end: 130}
    pattern: {per_row: 4, rows: 2, a1: 80, a2: 60}
    loads:
      - {name: Wind, duration: instantaneous, shear: 24, tension: 4}
      - {name: Dead load, duration: permanent, shear: 9}

  - name: OSB gusset
    type: joint
    service_class: 1
    screw: {product: simpson/TTUFS, d: 5, length: 70}
    angle: 90
    head_member: {material: OSB/3, thickness: 22, width: 300, end: 80}
    point_member: {material: C24, thickness: 60, width: 160}
    pattern: {per_row: 2, rows: 4, a1: 50, a2: 60}
    loads:
      - {name: Wind, duration: short, shear: 4, direction: 90}

  - name: Twin rails on a post, with a moment
    type: joint
    service_class: 1
    screw: {product: simpson/SWW, d: 8, length: 220}
    angle: 90
    head_member: {material: GL24h, thickness: 60, width: 360, end: 120}
    middle_member: {material: GL24h, thickness: 100, width: 360}
    point_member: {material: GL24h, thickness: 60, width: 360, end: 120}
    pattern: {per_row: 3, rows: 3, a1: 100, a2: 100}
    loads:
      - {name: Wind, duration: short, shear: 8, direction: 270, moment: 2.4}
