screwdesk: 1
project: {name: Insulated house, number: 2026-131}
connections:
  - name: Tiled roof
    type: insulation
    service_class: 2
    screw: {product: simpson/SWC, d: 8, length: 320}
    pitch: 35
    sheathing: 20
    tiling_spacing: 330
    rafter: {material: C24, width: 100, depth: 180, spacing: 800, length: 6500, count: 28}
    insulation: {thickness: 140, sigma_10: 0.15, modulus: 4}
    batten: {material: C24, thickness: 40, width: 80}
    area_loads: {dead: 0.55, snow: 0.9, pressure: 0.35, suction: 0.8, snow_duration: short, wind_duration: short}
    pattern: {arrangement: parallel, spacing: 700, angle: 60}

  - name: Boarded facade
    type: insulation
    service_class: 2
    screw: {product: tenz/CSK90, d: 8, length: 280, thread_length: 100}
    pitch: 90
    sheathing: 15
    tiling_spacing: 500
    rafter: {material: C24, width: 80, depth: 160, spacing: 625, length: 5400, count: 36}
    insulation: {thickness: 120, sigma_10: 0.1, modulus: 2}
    batten: {material: C24, thickness: 40, width: 60}
    area_loads: {dead: 0.3, snow: 0, pressure: 0.7, suction: 1, snow_duration: short, wind_duration: short}
    pattern: {arrangement: parallel, spacing: 900, angle: 60, suction_spacing: 900}

  - name: Steep roof on soft insulation
    type: insulation
    service_class: 2
    screw: {product: eurotec/KonstruX, d: 8, length: 330}
    pitch: 55
    sheathing: 20
    tiling_spacing: 330
    rafter: {material: C24, width: 100, depth: 180, spacing: 700, length: 5200, count: 24}
    insulation: {thickness: 140}
    batten: {material: C24, thickness: 60, width: 80}
    area_loads: {dead: 0.55, snow: 0.3, pressure: 0.7, suction: 0.9, snow_duration: short, wind_duration: short}
    pattern: {arrangement: alternating, spacing: 1000, angle: 60, compression_angle: 60, offset: 150}

  - name: Shallow metal roof
    type: insulation
    service_class: 2
    screw: {product: sihga/MS-II, d: 8, length: 240, thread_length: 80}
    predrilled: true
    pitch: 10
    sheathing: 20
    tiling_spacing: 400
    rafter: {material: GL24h, width: 100, depth: 200, spacing: 800, length: 7000, count: 16}
    insulation: {thickness: 100, sigma_10: 0.12, modulus: 3}
    batten: {material: C24, thickness: 40, width: 60}
    area_loads: {dead: 0.25, snow: 0.9, pressure: 0.1, suction: 1.1, snow_duration: short, wind_duration: short}
    pattern: {arrangement: perpendicular, spacing: 800}
