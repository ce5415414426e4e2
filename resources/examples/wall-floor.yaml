screwdesk: 1
project: {name: Floors on walls}
connections:
  - name: Floor on an outer wall
    type: wall-floor
    service_class: 1
    screw: {product: simpson/SWW, d: 8, length: 280}
    quantity: 18
    form: floor-on-wall
    length: 6000
    floor: {material: CLT-C24, thickness: 160, layers: [40, 20, 40, 20, 40], outer_layers: across}
    wall: {material: CLT-C24, thickness: 100, layers: [30, 40, 30]}
    pattern: {spacing: 200, end: 100}
    actions:
      - {name: Floor, kind: permanent, uplift: -6}
      - {name: Wind, kind: wind, shear: 4, uplift: 5.5}

  - name: Corner, screws leaning across the wall
    type: wall-floor
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 220}
    quantity: 11.2
    form: corner
    length: 2800
    leaning: across
    inclination: 65
    through_wall: {material: CLT-C24, thickness: 100, layers: [30, 40, 30]}
    wall: {material: CLT-C24, thickness: 120, layers: [40, 40, 40]}
    pattern: {spacing: 200, end: 100}
    loads:
      - {name: Wind, duration: short, shear: 4, uplift: 2, out_of_plane: 2.5}

  - name: Floor over a shear wall, screws leaning along it
    type: wall-floor
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 350}
    quantity: 4.1
    form: floor-over-wall
    length: 4100
    leaning: along
    floor: {material: CLT-C24, thickness: 140, layers: [40, 20, 20, 20, 40], outer_layers: across}
    wall: {material: CLT-C24, thickness: 100, layers: [30, 40, 30]}
    pattern: {spacing: 125, end: 175}
    loads:
      - {name: Wind, duration: short, shear: 14, uplift: -20}

  - name: Roof on a framed wall
    type: wall-floor
    service_class: 1
    screw: {product: simpson/SWW, d: 6, length: 180}
    quantity: 5
    form: floor-on-wall
    length: 5000
    overhang: 300
    floor: {material: CLT-C24, thickness: 120, layers: [40, 40, 40], outer_layers: across}
    wall: {material: C24, thickness: 160, depth: 80}
    pattern: {spacing: 200, end: 100}
    loads:
      - {name: Wind, duration: short, shear: 3, uplift: 3, out_of_plane: 1.5}
