# As version 0.1.0 wrote it: every type with every maker that allows it. Never rewrite it.
screwdesk: 1
connections:
- name: joint, simpson
  type: joint
  service_class: 2
  screw: {product: simpson/SSH, d: 8, length: 140}
  angle: 45
  head_member: {material: C24, thickness: 60, width: 180, end: 130}
  point_member: {material: GL24h, thickness: 120, width: 240}
  pattern: {per_row: 2, rows: 2, a1: 100, a2: 70}
  loads:
  - {name: Snow, duration: short, shear: 7.5}
  - {name: Dead load, duration: permanent, shear: 3.2}
- name: joint, tenz
  type: joint
  service_class: 2
  screw: {product: tenz/HEX, d: 8, length: 105, thread_length: 35}
  angle: 45
  head_member: {material: C24, thickness: 60, width: 180, end: 130}
  point_member: {material: GL24h, thickness: 120, width: 240}
  pattern: {per_row: 2, rows: 2, a1: 100, a2: 70}
  loads:
  - {name: Snow, duration: short, shear: 7.5}
  - {name: Dead load, duration: permanent, shear: 3.2}
- name: joint, sihga
  type: joint
  service_class: 2
  screw: {product: sihga/X+, d: 6.5, length: 140}
  angle: 45
  head_member: {material: C24, thickness: 60, width: 180, end: 130}
  point_member: {material: GL24h, thickness: 120, width: 240}
  pattern: {per_row: 2, rows: 2, a1: 100, a2: 70}
  loads:
  - {name: Snow, duration: short, shear: 7.5}
  - {name: Dead load, duration: permanent, shear: 3.2}
- name: joint, eurotec
  type: joint
  service_class: 2
  screw: {product: eurotec/Paneltwistec-90, d: 8, length: 140}
  angle: 45
  head_member: {material: C24, thickness: 60, width: 180, end: 130}
  point_member: {material: GL24h, thickness: 120, width: 240}
  pattern: {per_row: 2, rows: 2, a1: 100, a2: 70}
  loads:
  - {name: Snow, duration: short, shear: 7.5}
  - {name: Dead load, duration: permanent, shear: 3.2}
- name: inclined, simpson
  type: inclined
  service_class: 1
  screw: {product: simpson/SDCFC, d: 8, length: 280}
  inclination: 45
  head_member: {material: GL24h, thickness: 100, width: 140, end: 100}
  point_member: {material: GL24h, thickness: 120, width: 140, end: 100}
  pattern: {per_row: 3, rows: 2, a1: 100, a2: 50}
  loads:
  - {name: Snow, duration: short, shear: 28}
  - {name: Dead load, duration: permanent, shear: 12}
- name: inclined, sihga
  type: inclined
  service_class: 1
  screw: {product: sihga/X+, d: 8, length: 275}
  inclination: 45
  head_member: {material: GL24h, thickness: 100, width: 140, end: 100}
  point_member: {material: GL24h, thickness: 120, width: 140, end: 100}
  pattern: {per_row: 3, rows: 2, a1: 100, a2: 50}
  loads:
  - {name: Snow, duration: short, shear: 28}
  - {name: Dead load, duration: permanent, shear: 12}
- name: inclined, eurotec
  type: inclined
  service_class: 1
  screw: {product: eurotec/KonstruX, d: 8, length: 295}
  inclination: 45
  head_member: {material: GL24h, thickness: 100, width: 140, end: 100}
  point_member: {material: GL24h, thickness: 120, width: 140, end: 100}
  pattern: {per_row: 3, rows: 2, a1: 100, a2: 50}
  loads:
  - {name: Snow, duration: short, shear: 28}
  - {name: Dead load, duration: permanent, shear: 12}
- name: joist-header, sihga
  type: joist-header
  service_class: 1
  screw: {product: sihga/X+, d: 8, length: 275}
  inclination: 45
  crossed: true
  header: {material: GL24h, width: 140, depth: 280}
  joist: {material: C24, width: 80, depth: 220}
  pattern: {rows: 1}
  loads:
  - {name: Floor, duration: medium, shear: 7}
  - {name: Dead load, duration: permanent, shear: 2.5}
- name: joist-header, simpson
  type: joist-header
  service_class: 1
  screw: {product: simpson/SWD, d: 8, length: 300}
  inclination: 45
  crossed: true
  header: {material: GL24h, width: 140, depth: 280}
  joist: {material: C24, width: 80, depth: 220}
  pattern: {rows: 1}
  loads:
  - {name: Floor, duration: medium, shear: 7}
  - {name: Dead load, duration: permanent, shear: 2.5}
- name: joist-header, eurotec
  type: joist-header
  service_class: 1
  screw: {product: eurotec/KonstruX, d: 8, length: 295, tip: drill}
  inclination: 45
  crossed: true
  header: {material: GL24h, width: 140, depth: 280}
  joist: {material: C24, width: 80, depth: 220}
  pattern: {rows: 1}
  loads:
  - {name: Floor, duration: medium, shear: 7}
  - {name: Dead load, duration: permanent, shear: 2.5}
- name: jointed-beam, sihga
  type: jointed-beam
  service_class: 1
  screw: {product: sihga/X+, d: 8, length: 275}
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
- name: jointed-beam, simpson
  type: jointed-beam
  service_class: 1
  screw: {product: simpson/SWD, d: 8, length: 300}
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
- name: jointed-beam, eurotec
  type: jointed-beam
  service_class: 1
  screw: {product: eurotec/KonstruX, d: 8, length: 295}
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
- name: bearing, simpson
  type: bearing
  service_class: 1
  screw: {product: simpson/SDCFC, d: 8, length: 240}
  member: {material: GL24h, width: 160, depth: 480}
  support: {position: end, length: 240, k_c90: 1.75}
  pattern: {rows: 2, a2: 60, per_row: 2, a1: 80}
  loads:
  - {name: Floor, duration: medium, force: 90}
- name: bearing, sihga
  type: bearing
  service_class: 1
  screw: {product: sihga/X+, d: 8, length: 245}
  member: {material: GL24h, width: 160, depth: 480}
  support: {position: end, length: 240, k_c90: 1.75}
  pattern: {rows: 2, a2: 60, per_row: 2, a1: 80}
  loads:
  - {name: Floor, duration: medium, force: 90}
- name: bearing, eurotec
  type: bearing
  service_class: 1
  screw: {product: eurotec/KonstruX, d: 8, length: 245}
  member: {material: GL24h, width: 160, depth: 480}
  support: {position: end, length: 240, k_c90: 1.75}
  pattern: {rows: 2, a2: 60, per_row: 2, a1: 80}
  loads:
  - {name: Floor, duration: medium, force: 90}
- name: notch, simpson
  type: notch
  service_class: 1
  screw: {product: simpson/SDCFC, d: 8, length: 260}
  member: {material: GL24h, width: 160, depth: 400}
  notch: {remaining_depth: 280, distance: 80}
  pattern: {rows: 2, a2: 60, end: 80}
  loads:
  - {name: Floor, duration: medium, shear: 25}
- name: notch, sihga
  type: notch
  service_class: 1
  screw: {product: sihga/X+, d: 8, length: 275}
  member: {material: GL24h, width: 160, depth: 400}
  notch: {remaining_depth: 280, distance: 80}
  pattern: {rows: 2, a2: 60, end: 80}
  loads:
  - {name: Floor, duration: medium, shear: 25}
- name: notch, eurotec
  type: notch
  service_class: 1
  screw: {product: eurotec/KonstruX, d: 8, length: 245}
  member: {material: GL24h, width: 160, depth: 400}
  notch: {remaining_depth: 280, distance: 80}
  pattern: {rows: 2, a2: 60, end: 80}
  loads:
  - {name: Floor, duration: medium, shear: 25}
- name: hole, simpson
  type: hole
  service_class: 1
  screw: {product: simpson/SDCFC, d: 8, length: 350}
  member: {material: GL24h, width: 160, depth: 600}
  hole: {shape: round, diameter: 160, to_support: 700, to_end: 850}
  pattern: {rows: 2, a2: 60, end: 80}
  loads:
  - {name: Floor, duration: medium, shear: 35, moment: 40}
- name: hole, sihga
  type: hole
  service_class: 1
  screw: {product: sihga/X+, d: 8, length: 330}
  member: {material: GL24h, width: 160, depth: 600}
  hole: {shape: round, diameter: 160, to_support: 700, to_end: 850}
  pattern: {rows: 2, a2: 60, end: 80}
  loads:
  - {name: Floor, duration: medium, shear: 35, moment: 40}
- name: hole, eurotec
  type: hole
  service_class: 1
  screw: {product: eurotec/KonstruX, d: 8, length: 330}
  member: {material: GL24h, width: 160, depth: 600}
  hole: {shape: round, diameter: 160, to_support: 700, to_end: 850}
  pattern: {rows: 2, a2: 60, end: 80}
  loads:
  - {name: Floor, duration: medium, shear: 35, moment: 40}
- name: hanging-load, simpson
  type: hanging-load
  service_class: 1
  screw: {product: simpson/SDCFC, d: 8, length: 350}
  member: {material: GL24h, width: 140, depth: 480}
  attachment: {height: 170, length: 100}
  pattern: {rows: 2, a2: 50, per_row: 2, a1: 180}
  loads:
  - {name: Hoist, duration: short, force: 45}
- name: hanging-load, sihga
  type: hanging-load
  service_class: 1
  screw: {product: sihga/X+, d: 8, length: 375}
  member: {material: GL24h, width: 140, depth: 480}
  attachment: {height: 170, length: 100}
  pattern: {rows: 2, a2: 50, per_row: 2, a1: 180}
  loads:
  - {name: Hoist, duration: short, force: 45}
- name: hanging-load, eurotec
  type: hanging-load
  service_class: 1
  screw: {product: eurotec/KonstruX, d: 8, length: 375}
  member: {material: GL24h, width: 140, depth: 480}
  attachment: {height: 170, length: 100}
  pattern: {rows: 2, a2: 50, per_row: 2, a1: 180}
  loads:
  - {name: Hoist, duration: short, force: 45}
- name: dowel-splitting, sihga
  type: dowel-splitting
  service_class: 1
  screw: {product: sihga/X+, d: 8, length: 220}
  member: {material: GL24h, width: 120, depth: 240}
  dowels: {diameter: 16, shear_planes: 2, per_row: 4, rows: 2, a1: 90, a2: 70, end: 120, gap: 5}
  pattern: {rows: 2, a2: 50}
  loads:
  - {name: Snow, duration: short, force: 10}
- name: dowel-splitting, simpson
  type: dowel-splitting
  service_class: 1
  screw: {product: simpson/SDCFC, d: 8, length: 220}
  member: {material: GL24h, width: 120, depth: 240}
  dowels: {diameter: 16, shear_planes: 2, per_row: 4, rows: 2, a1: 90, a2: 70, end: 120, gap: 5}
  pattern: {rows: 2, a2: 50}
  loads:
  - {name: Snow, duration: short, force: 10}
- name: dowel-splitting, eurotec
  type: dowel-splitting
  service_class: 1
  screw: {product: eurotec/KonstruX, d: 8, length: 220}
  member: {material: GL24h, width: 120, depth: 240}
  dowels: {diameter: 16, shear_planes: 2, per_row: 4, rows: 2, a1: 90, a2: 70, end: 120, gap: 5}
  pattern: {rows: 2, a2: 50}
  loads:
  - {name: Snow, duration: short, force: 10}
- name: shear-reinforcement, simpson
  type: shear-reinforcement
  service_class: 1
  screw: {product: simpson/SDCFC, d: 10, length: 800}
  member: {material: GL24h, width: 160, depth: 600}
  zone: {start: 300, length: 900}
  pattern: {rows: 2, a2: 60, per_row: 6, a1: 150}
  loads:
  - {name: Floor, duration: medium, shear: 100}
- name: insulation, simpson
  type: insulation
  service_class: 2
  screw: {product: simpson/SWW, d: 8, length: 320}
  pitch: 35
  sheathing: 20
  tiling_spacing: 330
  rafter: {material: C24, width: 100, depth: 180, spacing: 800, length: 6500, count: 28}
  insulation: {thickness: 140, sigma_10: 0.15, modulus: 4}
  batten: {material: C24, thickness: 40, width: 80}
  area_loads: {dead: 0.55, snow: 0.9, pressure: 0.35, suction: 0.8, snow_duration: short, wind_duration: short}
  pattern: {arrangement: parallel, spacing: 700, angle: 60}
- name: insulation, tenz
  type: insulation
  service_class: 2
  screw: {product: tenz/CSK90, d: 8, length: 275, thread_length: 40}
  pitch: 35
  sheathing: 20
  tiling_spacing: 330
  rafter: {material: C24, width: 100, depth: 180, spacing: 800, length: 6500, count: 28}
  insulation: {thickness: 140, sigma_10: 0.15, modulus: 4}
  batten: {material: C24, thickness: 40, width: 80}
  area_loads: {dead: 0.55, snow: 0.9, pressure: 0.35, suction: 0.8, snow_duration: short, wind_duration: short}
  pattern: {arrangement: parallel, spacing: 700, angle: 60}
- name: insulation, eurotec
  type: insulation
  service_class: 2
  screw: {product: eurotec/Paneltwistec-90, d: 8, length: 320}
  pitch: 35
  sheathing: 20
  tiling_spacing: 330
  rafter: {material: C24, width: 100, depth: 180, spacing: 800, length: 6500, count: 28}
  insulation: {thickness: 140, sigma_10: 0.15, modulus: 4}
  batten: {material: C24, thickness: 40, width: 80}
  area_loads: {dead: 0.55, snow: 0.9, pressure: 0.35, suction: 0.8, snow_duration: short, wind_duration: short}
  pattern: {arrangement: parallel, spacing: 700, angle: 60}
- name: insulation, sihga
  type: insulation
  service_class: 2
  screw: {product: sihga/X+, d: 8, length: 330}
  predrilled: true
  pitch: 35
  sheathing: 20
  tiling_spacing: 330
  rafter: {material: C24, width: 100, depth: 180, spacing: 800, length: 6500, count: 28}
  insulation: {thickness: 140, sigma_10: 0.15, modulus: 4}
  batten: {material: C24, thickness: 40, width: 80}
  area_loads: {dead: 0.55, snow: 0.9, pressure: 0.35, suction: 0.8, snow_duration: short, wind_duration: short}
  pattern: {arrangement: parallel, spacing: 700, angle: 60}

sign_off:
  prepared: {name: Test prepared, date: '2026-03-31'}
  checked: {name: Test checked, date: '2026-03-31'}
  approved: {name: Test approved, date: '2026-03-31'}
  fingerprint: 91edab85f3bc03b95b92f371efaae237
  factors: 44136fa355b3678a1146ad16f7e8649e
  connections: {'joint, simpson': 9b1cb34ad401910d97afc48a6c8d56c8, 'joint, tenz': 6f0875a637d73514ff6b8885a5ef231c, 'joint, sihga': 52056cb21736d477735dd935175db08a, 'joint, eurotec': 8ede71c3a56fab8350eb7fcae4037295, 'inclined, simpson': ed4fdcfa038460696e350e02c7e049b4, 'inclined, sihga': c59e195ca075fd1565db147537bf4d98, 'inclined, eurotec': 18139e28b42d3663f6352ea5f9993c68, 'joist-header, sihga': f904e32afc7b431148472d6dfce1517b, 'joist-header, simpson': 97d00e845643495b96debe6e474af30e, 'joist-header, eurotec': bed8159e3d104a27168f1956ab133537, 'jointed-beam, sihga': 7629ab6dec7edf425c4b581908089ed6, 'jointed-beam, simpson': cd8dbe153c7f74b487b8531cfb89bf96, 'jointed-beam, eurotec': ccf9a6c796c6203198a70c7b2bf55540, 'bearing, simpson': 0ec84e42f7fae2988f75d4f3d513ec15, 'bearing, sihga': 5d1c0ec22e90363945a5ae82b30fc25c, 'bearing, eurotec': 2f20c34251542ad70be2a2756d59de9f, 'notch, simpson': f7e23dfc989f7b7e8bfe308a572bf96a, 'notch, sihga': 9fbdf36d9f0e7d00462c7af23297a808, 'notch, eurotec': b1fae83ae2eab04083c6e650bf2c677d, 'hole, simpson': 406b9902af737961ecfe6ae38b9e81e5, 'hole, sihga': b80b1d046deed897293c2a3998557850, 'hole, eurotec': 9d36e54208441b697b3517198d45bcf9, 'hanging-load, simpson': a6f066a832cb294ca1f91a2e5bb55cf1, 'hanging-load, sihga': 0a3ba41ee0dc94906e6b010dfc147f94, 'hanging-load, eurotec': 026b311a33edee841aeeb46d93872fe8, 'dowel-splitting, sihga': 6c7d23e870c3e3869f63b9891da2e0f9, 'dowel-splitting, simpson': d546ed4de42c30c98e8f774f0c910a41, 'dowel-splitting, eurotec': e865ee2d739a6778b79afef2dff902e5, 'shear-reinforcement, simpson': 2e3473cf3d37c01fd4a759bb72998f94, 'insulation, simpson': 3163cd769a6a2b95e3e5d1a2096574e6, 'insulation, tenz': 359de3ea9707123c9683329605ed4b28, 'insulation, eurotec': 0f28cf5f598132d425363cb315b54de3, 'insulation, sihga': 4846fefda5f93f7309a616ee32e7e5d2}

# The product and material values that the connections use. ScrewDesk rewrites them when it saves.
carried:
  materials:
  - {name: C24, kind: solid, source: 'EN 338:2016', rho_k: 350, rho_mean: 420, f_m: 24, f_t0: 14.5, f_c0: 21, f_c90: 2.5, f_v: 4, e_mean: 11000}
  - {name: GL24h, kind: glulam, source: 'EN 14080:2013', rho_k: 385, rho_mean: 420, f_m: 24, f_t0: 19.2, f_c0: 24, f_c90: 2.5, f_v: 3.5, e_mean: 11500}
  screws:
  - screw: {product: eurotec/KonstruX, d: 8, length: 220}
    assessment: ETA-11/0024
    description: Full thread, four head shapes
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-11/0024 Annex A
      numbers: {d: 8, d_i: 5, d_h: 9.5, head_height: 7.4}
      words: {drive: TX40}
    - source: ETA-11/0024 Annex A
      reading: The thread of KonstruX is its length less the largest head height.
      numbers: {length: 220, thread_length: 212.6}
    - source: ETA-11/0024 2.1
      numbers: {f_u: 600, f_y: 1000, f_ax: 11.1, f_head: 12}
      words: {m_y_rule: outer}
    - source: ETA-11/0024 2.1.1
      numbers: {f_tens: 20000}
    - source: ETA-11/0024 2.1.3
      numbers: {f_tor: 22}
    - source: ETA-11/0024 2.7.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
  - screw: {product: eurotec/KonstruX, d: 8, length: 245}
    assessment: ETA-11/0024
    description: Full thread, four head shapes
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-11/0024 Annex A
      numbers: {d: 8, d_i: 5, d_h: 9.5, head_height: 7.4}
      words: {drive: TX40}
    - source: ETA-11/0024 Annex A
      reading: The thread of KonstruX is its length less the largest head height.
      numbers: {length: 245, thread_length: 237.6}
    - source: ETA-11/0024 2.1
      numbers: {f_u: 600, f_y: 1000, f_ax: 11.1, f_head: 12}
      words: {m_y_rule: outer}
    - source: ETA-11/0024 2.1.1
      numbers: {f_tens: 20000}
    - source: ETA-11/0024 2.1.3
      numbers: {f_tor: 22}
    - source: ETA-11/0024 2.7.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
  - screw: {product: eurotec/KonstruX, d: 8, length: 295, tip: drill}
    assessment: ETA-11/0024
    description: Full thread, four head shapes
    thread: full
    head: cylinder
    steel: carbon
    tip: drill
    values:
    - source: ETA-11/0024 Annex A
      numbers: {d: 8, d_i: 5, d_h: 9.5, head_height: 7.4}
      words: {drive: TX40}
    - source: ETA-11/0024 Annex A
      reading: The thread of KonstruX is its length less the largest head height.
      numbers: {length: 295, thread_length: 287.6}
    - source: ETA-11/0024 2.1
      numbers: {f_u: 600, f_y: 1000, f_ax: 9, f_head: 12}
      words: {m_y_rule: outer}
    - source: ETA-11/0024 2.1.1
      numbers: {f_tens: 20000}
    - source: ETA-11/0024 2.1.3
      numbers: {f_tor: 22}
    - source: ETA-11/0024 2.7.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
    - source: ETA-11/0024 4.2.2
      flags: [self_drilling]
  - screw: {product: eurotec/KonstruX, d: 8, length: 295}
    assessment: ETA-11/0024
    description: Full thread, four head shapes
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-11/0024 Annex A
      numbers: {d: 8, d_i: 5, d_h: 9.5, head_height: 7.4}
      words: {drive: TX40}
    - source: ETA-11/0024 Annex A
      reading: The thread of KonstruX is its length less the largest head height.
      numbers: {length: 295, thread_length: 287.6}
    - source: ETA-11/0024 2.1
      numbers: {f_u: 600, f_y: 1000, f_ax: 11.1, f_head: 12}
      words: {m_y_rule: outer}
    - source: ETA-11/0024 2.1.1
      numbers: {f_tens: 20000}
    - source: ETA-11/0024 2.1.3
      numbers: {f_tor: 22}
    - source: ETA-11/0024 2.7.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
  - screw: {product: eurotec/KonstruX, d: 8, length: 330}
    assessment: ETA-11/0024
    description: Full thread, four head shapes
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-11/0024 Annex A
      numbers: {d: 8, d_i: 5, d_h: 9.5, head_height: 7.4}
      words: {drive: TX40}
    - source: ETA-11/0024 Annex A
      reading: The thread of KonstruX is its length less the largest head height.
      numbers: {length: 330, thread_length: 322.6}
    - source: ETA-11/0024 2.1
      numbers: {f_u: 600, f_y: 1000, f_ax: 11.1, f_head: 12}
      words: {m_y_rule: outer}
    - source: ETA-11/0024 2.1.1
      numbers: {f_tens: 20000}
    - source: ETA-11/0024 2.1.3
      numbers: {f_tor: 22}
    - source: ETA-11/0024 2.7.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
  - screw: {product: eurotec/KonstruX, d: 8, length: 375}
    assessment: ETA-11/0024
    description: Full thread, four head shapes
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-11/0024 Annex A
      numbers: {d: 8, d_i: 5, d_h: 9.5, head_height: 7.4}
      words: {drive: TX40}
    - source: ETA-11/0024 Annex A
      reading: The thread of KonstruX is its length less the largest head height.
      numbers: {length: 375, thread_length: 367.6}
    - source: ETA-11/0024 2.1
      numbers: {f_u: 600, f_y: 1000, f_ax: 11.1, f_head: 12}
      words: {m_y_rule: outer}
    - source: ETA-11/0024 2.1.1
      numbers: {f_tens: 20000}
    - source: ETA-11/0024 2.1.3
      numbers: {f_tor: 22}
    - source: ETA-11/0024 2.7.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
  - screw: {product: eurotec/Paneltwistec-90, d: 8, length: 140}
    assessment: ETA-11/0024
    description: 90° countersunk head, partial thread
    thread: partial
    head: countersunk
    steel: carbon
    tip: plain
    values:
    - source: ETA-11/0024 Annex A
      numbers: {d: 8, length: 140, thread_length: 80, d_i: 5.1, d_s: 5.9, d_h: 14.1, head_height: 7.5}
      words: {drive: TX40}
    - source: ETA-11/0024 2.1
      numbers: {f_u: 600, f_ax: 11.1, f_head: 12}
      words: {m_y_rule: outer}
    - source: ETA-11/0024 2.1.1
      numbers: {f_tens: 20000}
    - source: ETA-11/0024 2.1.3
      numbers: {f_tor: 22}
    - source: ETA-11/0024 2.7.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
  - screw: {product: eurotec/Paneltwistec-90, d: 8, length: 320}
    assessment: ETA-11/0024
    description: 90° countersunk head, partial thread
    thread: partial
    head: countersunk
    steel: carbon
    tip: plain
    values:
    - source: ETA-11/0024 Annex A
      numbers: {d: 8, length: 320, thread_length: 80, d_i: 5.1, d_s: 5.9, d_h: 14.1, head_height: 7.5}
      words: {drive: TX40}
    - source: ETA-11/0024 2.1
      numbers: {f_u: 600, f_ax: 11.1, f_head: 12}
      words: {m_y_rule: outer}
    - source: ETA-11/0024 2.1.1
      numbers: {f_tens: 20000}
    - source: ETA-11/0024 2.1.3
      numbers: {f_tor: 22}
    - source: ETA-11/0024 2.7.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
  - screw: {product: sihga/X+, d: 6.5, length: 140}
    assessment: ETA-20/0558
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-20/0558 Annex A
      numbers: {d: 6.5, d_i: 4.2, d_h: 7.7, head_height: 6}
      words: {drive: TX30}
    - source: ETA-20/0558 Annex A
      reading: X+ and S+ take the values of VG-Z / S+, and their whole length counts as thread.
      numbers: {length: 140, thread_length: 140}
    - source: ETA-20/0558 3.5.1
      numbers: {f_y: 1100}
      words: {m_y_rule: core-yield}
    - source: ETA-20/0558 3.5.2
      numbers: {f_ax: 12.8}
    - source: ETA-20/0558 Table 2
      numbers: {f_tens: 17000}
    - source: ETA-20/0558 3.1
      numbers: {f_tor: 19}
    - source: ETA-20/0558 3.8.1
      words: {coating: 'Zinc, nickel or bronze finish'}
    - source: ETA-20/0558 3.7
      flags: [self_drilling]
  - screw: {product: sihga/X+, d: 8, length: 220}
    assessment: ETA-20/0558
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-20/0558 Annex A
      numbers: {d: 8, d_i: 4.9, d_h: 9.5, head_height: 7}
      words: {drive: TX40}
    - source: ETA-20/0558 Annex A
      reading: X+ and S+ take the values of VG-Z / S+, and their whole length counts as thread.
      numbers: {length: 220, thread_length: 220}
    - source: ETA-20/0558 3.5.1
      numbers: {f_y: 1100}
      words: {m_y_rule: core-yield}
    - source: ETA-20/0558 3.5.2
      numbers: {f_ax: 12}
    - source: ETA-20/0558 Table 2
      numbers: {f_tens: 25000}
    - source: ETA-20/0558 3.1
      numbers: {f_tor: 25.5}
    - source: ETA-20/0558 3.8.1
      words: {coating: 'Zinc, nickel or bronze finish'}
    - source: ETA-20/0558 3.7
      flags: [self_drilling]
  - screw: {product: sihga/X+, d: 8, length: 245}
    assessment: ETA-20/0558
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-20/0558 Annex A
      numbers: {d: 8, d_i: 4.9, d_h: 9.5, head_height: 7}
      words: {drive: TX40}
    - source: ETA-20/0558 Annex A
      reading: X+ and S+ take the values of VG-Z / S+, and their whole length counts as thread.
      numbers: {length: 245, thread_length: 245}
    - source: ETA-20/0558 3.5.1
      numbers: {f_y: 1100}
      words: {m_y_rule: core-yield}
    - source: ETA-20/0558 3.5.2
      numbers: {f_ax: 12}
    - source: ETA-20/0558 Table 2
      numbers: {f_tens: 25000}
    - source: ETA-20/0558 3.1
      numbers: {f_tor: 25.5}
    - source: ETA-20/0558 3.8.1
      words: {coating: 'Zinc, nickel or bronze finish'}
    - source: ETA-20/0558 3.7
      flags: [self_drilling]
  - screw: {product: sihga/X+, d: 8, length: 275}
    assessment: ETA-20/0558
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-20/0558 Annex A
      numbers: {d: 8, d_i: 4.9, d_h: 9.5, head_height: 7}
      words: {drive: TX40}
    - source: ETA-20/0558 Annex A
      reading: X+ and S+ take the values of VG-Z / S+, and their whole length counts as thread.
      numbers: {length: 275, thread_length: 275}
    - source: ETA-20/0558 3.5.1
      numbers: {f_y: 1100}
      words: {m_y_rule: core-yield}
    - source: ETA-20/0558 3.5.2
      numbers: {f_ax: 12}
    - source: ETA-20/0558 Table 2
      numbers: {f_tens: 25000}
    - source: ETA-20/0558 3.1
      numbers: {f_tor: 25.5}
    - source: ETA-20/0558 3.8.1
      words: {coating: 'Zinc, nickel or bronze finish'}
    - source: ETA-20/0558 3.7
      flags: [self_drilling]
  - screw: {product: sihga/X+, d: 8, length: 330}
    assessment: ETA-20/0558
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-20/0558 Annex A
      numbers: {d: 8, d_i: 4.9, d_h: 9.5, head_height: 7}
      words: {drive: TX40}
    - source: ETA-20/0558 Annex A
      reading: X+ and S+ take the values of VG-Z / S+, and their whole length counts as thread.
      numbers: {length: 330, thread_length: 330}
    - source: ETA-20/0558 3.5.1
      numbers: {f_y: 1100}
      words: {m_y_rule: core-yield}
    - source: ETA-20/0558 3.5.2
      numbers: {f_ax: 12}
    - source: ETA-20/0558 Table 2
      numbers: {f_tens: 25000}
    - source: ETA-20/0558 3.1
      numbers: {f_tor: 25.5}
    - source: ETA-20/0558 3.8.1
      words: {coating: 'Zinc, nickel or bronze finish'}
    - source: ETA-20/0558 3.7
      flags: [self_drilling]
  - screw: {product: sihga/X+, d: 8, length: 375}
    assessment: ETA-20/0558
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-20/0558 Annex A
      numbers: {d: 8, d_i: 4.9, d_h: 9.5, head_height: 7}
      words: {drive: TX40}
    - source: ETA-20/0558 Annex A
      reading: X+ and S+ take the values of VG-Z / S+, and their whole length counts as thread.
      numbers: {length: 375, thread_length: 375}
    - source: ETA-20/0558 3.5.1
      numbers: {f_y: 1100}
      words: {m_y_rule: core-yield}
    - source: ETA-20/0558 3.5.2
      numbers: {f_ax: 12}
    - source: ETA-20/0558 Table 2
      numbers: {f_tens: 25000}
    - source: ETA-20/0558 3.1
      numbers: {f_tor: 25.5}
    - source: ETA-20/0558 3.8.1
      words: {coating: 'Zinc, nickel or bronze finish'}
    - source: ETA-20/0558 3.7
      flags: [self_drilling]
  - screw: {product: simpson/SDCFC, d: 8, length: 220}
    assessment: ETA-21/0670
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-21/0670 Table C.5.2
      numbers: {d: 8, d_i: 5.2, d_h: 10.2}
      words: {drive: T-40}
    - source: ETA-21/0670 Table C.5.4
      numbers: {length: 220, thread_length: 210}
    - source: ETA-21/0670 Table C.5.3
      reading: Two yield moments stand in each cell; the lower is taken.
      numbers: {m_y: 21900}
    - source: ETA-21/0670 Table C.5.3
      numbers: {f_y: 1000, f_ax: 13.4, f_tens: 21700, f_tor: 25}
    - source: ETA-21/0670 B.16
      numbers: {slip_per_area: 18.7}
    - source: ETA-21/0670 Table C.5.1
      words: {coating: 'Electrogalvanised, E-coat, zinc-nickel or zinc flake'}
  - screw: {product: simpson/SDCFC, d: 8, length: 240}
    assessment: ETA-21/0670
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-21/0670 Table C.5.2
      numbers: {d: 8, d_i: 5.2, d_h: 10.2}
      words: {drive: T-40}
    - source: ETA-21/0670 Table C.5.4
      numbers: {length: 240, thread_length: 230}
    - source: ETA-21/0670 Table C.5.3
      reading: Two yield moments stand in each cell; the lower is taken.
      numbers: {m_y: 21900}
    - source: ETA-21/0670 Table C.5.3
      numbers: {f_y: 1000, f_ax: 13.4, f_tens: 21700, f_tor: 25}
    - source: ETA-21/0670 B.16
      numbers: {slip_per_area: 18.7}
    - source: ETA-21/0670 Table C.5.1
      words: {coating: 'Electrogalvanised, E-coat, zinc-nickel or zinc flake'}
  - screw: {product: simpson/SDCFC, d: 8, length: 260}
    assessment: ETA-21/0670
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-21/0670 Table C.5.2
      numbers: {d: 8, d_i: 5.2, d_h: 10.2}
      words: {drive: T-40}
    - source: ETA-21/0670 Table C.5.4
      numbers: {length: 260, thread_length: 250}
    - source: ETA-21/0670 Table C.5.3
      reading: Two yield moments stand in each cell; the lower is taken.
      numbers: {m_y: 21900}
    - source: ETA-21/0670 Table C.5.3
      numbers: {f_y: 1000, f_ax: 13.4, f_tens: 21700, f_tor: 25}
    - source: ETA-21/0670 B.16
      numbers: {slip_per_area: 18.7}
    - source: ETA-21/0670 Table C.5.1
      words: {coating: 'Electrogalvanised, E-coat, zinc-nickel or zinc flake'}
  - screw: {product: simpson/SDCFC, d: 8, length: 280}
    assessment: ETA-21/0670
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-21/0670 Table C.5.2
      numbers: {d: 8, d_i: 5.2, d_h: 10.2}
      words: {drive: T-40}
    - source: ETA-21/0670 Table C.5.4
      numbers: {length: 280, thread_length: 270}
    - source: ETA-21/0670 Table C.5.3
      reading: Two yield moments stand in each cell; the lower is taken.
      numbers: {m_y: 21900}
    - source: ETA-21/0670 Table C.5.3
      numbers: {f_y: 1000, f_ax: 13.4, f_tens: 21700, f_tor: 25}
    - source: ETA-21/0670 B.16
      numbers: {slip_per_area: 18.7}
    - source: ETA-21/0670 Table C.5.1
      words: {coating: 'Electrogalvanised, E-coat, zinc-nickel or zinc flake'}
  - screw: {product: simpson/SDCFC, d: 8, length: 350}
    assessment: ETA-21/0670
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-21/0670 Table C.5.2
      numbers: {d: 8, d_i: 5.2, d_h: 10.2}
      words: {drive: T-40}
    - source: ETA-21/0670 Table C.5.4
      numbers: {length: 350, thread_length: 340}
    - source: ETA-21/0670 Table C.5.3
      reading: Two yield moments stand in each cell; the lower is taken.
      numbers: {m_y: 21900}
    - source: ETA-21/0670 Table C.5.3
      numbers: {f_y: 1000, f_ax: 13.4, f_tens: 21700, f_tor: 25}
    - source: ETA-21/0670 B.16
      numbers: {slip_per_area: 18.7}
    - source: ETA-21/0670 Table C.5.1
      words: {coating: 'Electrogalvanised, E-coat, zinc-nickel or zinc flake'}
  - screw: {product: simpson/SDCFC, d: 10, length: 800}
    assessment: ETA-21/0670
    description: Cylinder head, full thread
    thread: full
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-21/0670 Table C.5.2
      numbers: {d: 10, d_i: 6.2, d_h: 13.4}
      words: {drive: T-50}
    - source: ETA-21/0670 Table C.5.4
      numbers: {length: 800, thread_length: 776}
    - source: ETA-21/0670 Table C.5.3
      reading: Two yield moments stand in each cell; the lower is taken.
      numbers: {m_y: 37900}
    - source: ETA-21/0670 Table C.5.3
      numbers: {f_y: 1000, f_ax: 13, f_tens: 32900, f_tor: 46}
    - source: ETA-21/0670 B.16
      numbers: {slip_per_area: 15.3}
    - source: ETA-21/0670 Table C.5.1
      words: {coating: 'Electrogalvanised, E-coat, zinc-nickel or zinc flake'}
  - screw: {product: simpson/SSH, d: 8, length: 140}
    assessment: ETA-21/0670
    description: Hexagon head, partial thread
    thread: partial
    head: hexagon
    steel: carbon
    tip: plain
    values:
    - source: ETA-21/0670 Table C.1.5
      numbers: {d: 8, length: 140, thread_length: 85, d_i: 5.1}
    - source: ETA-21/0670 Table C.1.2
      numbers: {d_h: 12.9}
      words: {drive: T-40 / SW-13}
    - source: ETA-21/0670 Table C.1.3
      numbers: {m_y: 25300, f_ax: 13.9, f_head: 19.5, f_tens: 24100, f_tor: 26.4}
    - source: ETA-21/0670 Table C.1.1
      words: {coating: Zinc-nickel}
  - screw: {product: simpson/SWD, d: 8, length: 300}
    assessment: ETA-21/0670
    description: Cylinder head, double thread
    thread: double
    head: cylinder
    steel: carbon
    tip: plain
    values:
    - source: ETA-21/0670 Table C.3.2
      numbers: {d: 8, d_i: 5.4, d_h: 10}
      words: {drive: T-40}
    - source: ETA-21/0670 Table C.3.4
      reading: The longer thread, l_g1, is taken to lie at the point.
      numbers: {length: 300, thread_length: 135, head_thread_length: 126.5}
    - source: ETA-21/0670 Table C.3.3
      numbers: {m_y: 26800, f_y: 1000, f_ax: 13.1, f_tens: 25300, f_tor: 27.7}
    - source: ETA-21/0670 B.5
      numbers: {min_angle: 15}
    - source: ETA-21/0670 Table C.3.1
      words: {coating: Zinc flake}
  - screw: {product: simpson/SWW, d: 8, length: 320}
    assessment: ETA-21/0670
    description: Washer head, partial thread
    thread: partial
    head: washer
    steel: carbon
    tip: plain
    values:
    - source: ETA-21/0670 Table C.2.2
      numbers: {d: 8, d_i: 5.2, d_h: 22}
      words: {drive: T-40}
    - source: ETA-21/0670 Table C.2.4
      numbers: {length: 320, thread_length: 80}
    - source: ETA-21/0670 Table C.2.3
      numbers: {m_y: 25900, f_ax: 12.6, f_tens: 23700, f_tor: 27.4}
    - source: ETA-21/0670 Table C.2.3
      reading: The three head values are read as SWC in timber, SWC in plywood, and SWW in timber.
      numbers: {f_head: 10.5}
    - source: ETA-21/0670 Table C.2.1
      words: {coating: Yellow zinc}
  - screw: {product: tenz/CSK90, d: 8, length: 275, thread_length: 40}
    assessment: ETA-20/0421
    description: 90° countersunk head, partial thread
    thread: partial
    head: countersunk
    steel: carbon
    tip: plain
    values:
    - source: ETA-20/0421 Annex A
      numbers: {d: 8, d_i: 5.05, d_s: 5.9, d_h: 14, head_height: 7.25}
      words: {drive: TX30 / TX40}
    - source: entered by the user
      numbers: {length: 275, thread_length: 40}
    - source: ETA-20/0421 3.9
      numbers: {m_y: 23000, f_ax: 11, f_head: 12, f_tens: 25000}
    - source: ETA-20/0421 3.1
      numbers: {f_tor: 24}
    - source: ETA-20/0421 3.10.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
  - screw: {product: tenz/HEX, d: 8, length: 105, thread_length: 35}
    assessment: ETA-20/0421
    description: Hexagon head, partial thread
    thread: partial
    head: hexagon
    steel: carbon
    tip: plain
    values:
    - source: ETA-20/0421 Annex A
      numbers: {d: 8, d_i: 5.05, d_s: 5.9, d_h: 11.6, head_height: 5}
      words: {drive: TX30 / TX40}
    - source: entered by the user
      numbers: {length: 105, thread_length: 35}
    - source: ETA-20/0421 3.9
      numbers: {m_y: 23000, f_ax: 11, f_head: 10, f_tens: 25000}
    - source: ETA-20/0421 3.1
      numbers: {f_tor: 24}
    - source: ETA-20/0421 3.10.1
      words: {coating: 'Electrogalvanised, yellow or blue chromate'}
  assessments:
    ETA-11/0024:
      maker: eurotec
      maker_name: Eurotec
      number: ETA-11/0024
      issued: '2011-03-22'
      expired: '2016-03-22'
      rules:
        uses:
          joint: {source: '1'}
          inclined: {source: '2.1, Annex B'}
          joist-header: {source: '2.1, Annex B'}
          jointed-beam:
            source: '2.1'
            products: [KonstruX]
          bearing:
            source: 2.1, Annex C
            products: [KonstruX]
          notch:
            source: 4.2.2
            products: [KonstruX]
            formulas: ETA-21/0670 B.15
          hole:
            source: 4.2.2
            products: [KonstruX]
            formulas: ETA-21/0670 B.15
          hanging-load:
            source: 4.2.2
            products: [KonstruX]
            formulas: ETA-21/0670 B.15
          dowel-splitting:
            source: 4.2.2
            products: [KonstruX]
            formulas: ETA-21/0670 B.15
          insulation: {source: '2.1, Annex D', from_diameter: 6}
        materials:
          source: '1'
          kinds: [solid, glulam, clt, lvl, steel, plywood, osb, particleboard, fibreboard, cement-board, solid-panel]
          least_densities: {fibreboard: 650}
        service_classes: {source: '1'}
        predrilling: {source: 4.2.3}
        species: {source: 4.2.2, from_diameter: 8}
        least_screws: {source: 4.2.2, count: 2, in_reinforcement: true}
        embedment: {source: '2.1', plain: lower-of-nail-and-bolt, predrilled: lower-of-nail-and-bolt}
        withdrawal: {source: '2.1', angle_rule: hankinson, least_angle: 30}
        head: {source: '2.1', over_shank: 1.8}
        penetration: {source: '2.1', grows_when_inclined: false}
        thickness:
          source: 4.2.4
          from_diameter: {0: 24, 8: 30, 10: 40}
        panel_thickness:
          source: 4.2.2
          in_d: 1.2
          least: {plywood: 6, fibreboard: 6, osb: 8, particleboard: 8, cement-board: 8, solid-panel: 12}
        spacing: {source: 4.2.4, edge_3d: true, thin_member_end: 15}
        axial_spacings:
        - {source: 4.2.4, a1: 5, a2: 5, end: 10, edge: 4, thickness: 10, width: 8, least_width: 60, a2_reduced: 2.5}
        - source: 4.2.4
          a1: 5
          a2: 5
          end: 5
          edge: 3
          thickness: 10
          width: 8
          least_width: 60
          a2_reduced: 2.5
          needs_drilling: true
          tips_of: [KonstruX]
        crossing: {source: 4.2.4}
        slip: {source: '2.1', variant: power}
        net_section: {source: EN 1995-1-1 5.2(3), variant: eurocode}
        compression:
          source: '2.1'
          products: [KonstruX]
          modulus: 205000
          least_angle: 30
        insulation:
          source: 2.1, Annex D
          k1_thickness: 220
          least_angle: 30
          least_thread: 40
          panel_thickness: 20
          thickest: 300
          least_stress: 0.05
          widest_spacing: 1750
          battens:
          - {up_to_d: 8, width: 50, thickness: 30}
          - {up_to_d: 10, width: 60, thickness: 40}
          without_predrilling: true
          alternating:
            source: 2.1, Annex D
            buckling:
            - products: [KonstruX]
              d: 6.5
              loads: {120: 2.32, 140: 1.75, 160: 1.38, 180: 1.1, 200: 0.91, 220: 0.76, 240: 0.64, 260: 0.55, 280: 0.48, 300: 0.42, 320: 0.37, 340: 0.33, 360: 0.29, 380: 0.26, 400: 0.24, 420: 0.22}
            - products: [KonstruX]
              d: 8
              loads: {120: 4.28, 140: 3.27, 160: 2.57, 180: 2.08, 200: 1.71, 220: 1.43, 240: 1.21, 260: 1.04, 280: 0.91, 300: 0.79, 320: 0.7, 340: 0.62, 360: 0.56, 380: 0.5, 400: 0.46, 420: 0.42}
            - products: [KonstruX]
              d: 10
              loads: {120: 6.76, 140: 5.21, 160: 4.12, 180: 3.33, 200: 2.75, 220: 2.31, 240: 1.96, 260: 1.69, 280: 1.47, 300: 1.29, 320: 1.14, 340: 1.01, 360: 0.91, 380: 0.82, 400: 0.74, 420: 0.68}
            - products: [Topduo]
              d: 8
              loads: {120: 5.97, 140: 4.59, 160: 3.62, 180: 2.93, 200: 2.42, 220: 2.03, 240: 1.72, 260: 1.48, 280: 1.29, 300: 1.13, 320: 1, 340: 0.89, 360: 0.8, 380: 0.72, 400: 0.65, 420: 0.59}
            added_length: 20
        round_holes: {source: ETA-21/0670 B.15}
        installation: ['Pre-drill no wider than the core along the thread, or than the shank above it; always drill steel (4.2.3).', 'Stop a countersunk head flush with the surface, never deeper (4.2.3).', Drive with the tools that the maker specifies (4.2.3).]
    ETA-20/0558:
      maker: sihga
      maker_name: SIHGA
      number: ETA-20/0558
      issued: '2023-05-26'
      rules:
        uses:
          joint: {source: '2'}
          inclined:
            source: 3.5.2
            products: [MS-II, X+, S+, DG-T, DG-Z, SH, TeFix]
          joist-header:
            source: 3.5.2
            products: [MS-II, X+, S+, DG-T, DG-Z, SH, TeFix]
          jointed-beam:
            source: Annex B
            products: [MS-II, X+, S+, DG-T, DG-Z]
          bearing:
            source: Annex B
            products: [X+, S+]
          notch:
            source: Annex B
            products: [X+, S+]
          hole:
            source: Annex B
            products: [X+, S+]
          hanging-load:
            source: Annex B
            products: [X+, S+]
          dowel-splitting:
            source: '2'
            products: [X+, S+]
            formulas: ETA-21/0670 B.15
          insulation:
            source: 2, Annex B
            products: [MS-II, X+, S+, DG-T, DG-Z]
        materials:
          source: 2, 3.5.2
          kinds: [solid, glulam, hardwood, clt, lvl, beech-lvl, steel, plywood, osb, particleboard, fibreboard, cement-board, solid-panel]
          only:
            SH: [beech-lvl]
            Alu-TeFix: [aluminium]
          density_caps: {hardwood: 480, beech-lvl: 480}
          least_densities: {fibreboard: 650}
        service_classes: {source: 3.8.1}
        predrilling: {source: '2'}
        least_screws: {source: EN 1995-1-1 8.3.1.1(9), count: 2}
        embedment: {source: 3.5.1, plain: nail, predrilled: lower-of-nail-and-k90}
        withdrawal: {source: 3.5.2, angle_rule: k-ax, least_angle: 0}
        head: {source: 3.5.2, thick_panel: 10}
        penetration: {source: 3.5.2 (5), grows_when_inclined: true}
        thickness: {source: EN 1995-1-1 (8.18)}
        panel_thickness:
          source: Table 1
          in_d: 1.2
          least: {plywood: 6, fibreboard: 6, osb: 8, particleboard: 8, cement-board: 8, solid-panel: 12}
        spacing:
          source: '3.7'
          own: {source: Table 3, a1: 5, a2: 5, a3_loaded: 12}
        axial_spacings:
        - {source: Annex B, a1: 5, a2: 5, end: 10, edge: 4, thickness: 10, width: 8, least_width: 60, a2_reduced: 2.5}
        - source: '3.7'
          a1: 5
          a2: 5
          end: 5
          edge: 3
          thickness: 10
          width: 8
          least_width: 60
          a2_reduced: 2.5
          needs_drilling: true
          tips_of: [X+, S+, TeFix]
        crossing: {source: Annex B}
        clt:
          face: {source: Annex B Table 3, a1: 4, a2: 2.5, a3_loaded: 6, a3: 6, a4_loaded: 6, a4: 2.5}
          edge: {source: Annex B Table 3, a1: 10, a2: 3, a3_loaded: 12, a3: 7, a4_loaded: 5, a4: 3}
          edge_embedment: {source: 3.5.1 (3)}
          edge_withdrawal: {source: 3.5.2 (7)}
          edge_lost_thread: 3
          face_density_factor: 1.1
          face_from_diameter: 8
        slip: {source: 3.6 (25), variant: linear, hardwood_factor: 35}
        net_section: {source: EN 1995-1-1 5.2(3), variant: eurocode}
        compression:
          source: 3.5.2
          products: [X+, S+]
          modulus: 210000
          least_angle: 30
        inclined_rows: {source: 3.5.2 (9)}
        jointed_beam_slip: {source: Annex B (36)}
        insulation:
          source: Annex B
          k1_thickness: 200
          least_angle: 30
          least_thread: 40
          panel_thickness: 20
          pressure_on_effective_width: true
          thrust_over_tangent: true
          perpendicular: {source: Annex B}
        installation: ['Pre-drill no wider than the core along the thread, and no wider than the shank above it; always drill steel (2).', 'Stop a countersunk head flush with the surface, never deeper (2).', 'In the edge of CLT, drive at right angles to the grain of the layer (3.5.2).']
    ETA-21/0670:
      maker: simpson
      maker_name: Simpson Strong-Tie
      number: ETA-21/0670
      issued: '2025-10-17'
      rules:
        uses:
          joint: {source: '2'}
          inclined: {source: B.14}
          joist-header: {source: B.14}
          jointed-beam:
            source: B.9
            products: [SWD]
          bearing:
            source: B.17
            products: [SDCF, SDCFC]
          notch:
            source: B.15
            products: [SDCF, SDCFC, SWD]
          hole:
            source: B.15
            products: [SDCF, SDCFC, SWD]
          hanging-load:
            source: B.15
            products: [SDCF, SDCFC, SWD]
          dowel-splitting:
            source: B.15
            products: [SDCF, SDCFC]
          shear-reinforcement:
            source: B.16
            products: [SDCF, SDCFC]
          insulation: {source: B.11, from_diameter: 6}
        materials:
          source: 2, B.3, B.5
          kinds: [solid, glulam, clt, lvl, steel, plywood, osb, particleboard, fibreboard, cement-board, solid-panel]
          density_caps: {solid: 480, glulam: 480, clt: 480, lvl: 550, plywood: 480, osb: 480, particleboard: 480, fibreboard: 480, cement-board: 480, solid-panel: 480}
          least_densities: {fibreboard: 650}
        service_classes: {source: '2'}
        predrilling: {source: '3.7'}
        species: {source: '3.7', from_diameter: 8}
        least_screws: {source: '3.7', count: 2}
        embedment: {source: B.3, plain: nail, predrilled: nail, in_boards: true}
        withdrawal: {source: B.5, angle_rule: k-ax, least_angle: 0, lvl_k_ax: true}
        head: {source: B.6, largest_diameter: 32, thick_panel: 10, plywood_density: 400, washer_from_f_m: 24}
        penetration: {source: 3.5 Eq 1, grows_when_inclined: true}
        thickness:
          source: B.14
          from_diameter: {0: 24, 8: 30, 10: 40, 12: 80}
        panel_thickness:
          source: '3.7'
          in_d: 1.2
          least: {plywood: 6, fibreboard: 6, osb: 8, particleboard: 8, cement-board: 8, solid-panel: 12}
        spacing: {source: B.14, edge_3d: true}
        axial_spacings:
        - {source: EN 1995-1-1 Table 8.6, a1: 7, a2: 5, end: 10, edge: 4, thickness: 12}
        joist_spacings:
        - source: B.14
          a1: 10
          a2: 3
          end: 8
          edge: 3
          thickness: 10
          width: 6
          products: [SWD]
          diameters: [6.5]
        - source: B.14
          a1: 10
          a2: 3
          end: 5
          edge: 3
          thickness: 12
          width: 6
          products: [SWD]
          diameters: [8]
        - source: B.14
          a1: 10
          a2: 3
          end: 8
          edge: 3
          thickness: 18
          width: 6
          products: [SDCF, SDCFC]
          diameters: [8]
          crossed_only: true
        - source: B.14
          a1: 10
          a2: 3
          end: 8
          edge: 3
          thickness: 18
          width: 6
          products: [SDCF, SDCFC]
          diameters: [10, 12]
        crossing: {source: B.14}
        clt:
          face: {source: B.14, a1: 4, a2: 2.5, a3_loaded: 6, a3: 6, a4_loaded: 6, a4: 2.5}
          edge: {source: B.14, a1: 10, a2: 4, a3_loaded: 12, a3: 7, a4_loaded: 6, a4: 3}
          edge_embedment: {source: B.3 Eq 6}
          edge_withdrawal: {source: B.5 Eq 8}
        slip: {source: B.12, variant: linear}
        net_section: {source: '3.5', variant: core-from-10}
        compression:
          source: B.10
          products: [SWD, SDCF, SDCFC]
          kinds: [solid, glulam]
          modulus: 210000
          least_angle: 30
        insulation:
          source: B.11
          k1_thickness: 200
          least_angle: 30
          least_thread: 40
          panel_thickness: 22
          thickest: 300
          least_stress: 0.05
          widest_spacing: 1750
          battens:
          - {up_to_d: 8, width: 50, thickness: 30}
          - {up_to_d: 10, width: 60, thickness: 40}
          - {up_to_d: 12, width: 80, thickness: 60}
          without_predrilling: true
          alternating:
            source: B.11 Eq 28 to 31
            buckling:
            - products: [SWD]
              d: 6.5
              loads: {100: 1.51, 120: 1.15, 140: 0.89, 160: 0.72, 180: 0.59}
            - products: [SWD, SDCF, SDCFC]
              d: 8
              loads: {100: 4.07, 120: 3.11, 140: 2.44, 160: 1.98, 180: 1.62, 200: 1.36, 220: 1.15, 240: 0.99, 260: 0.86}
            - products: [SDCF, SDCFC]
              d: 10
              loads: {100: 7.78, 120: 6.01, 140: 4.76, 160: 3.86, 180: 3.19, 200: 2.68, 220: 2.28, 240: 1.96, 260: 1.71}
            - products: [SDCF]
              d: 12
              loads: {100: 10.8, 120: 8.45, 140: 6.73, 160: 5.47, 180: 4.53, 200: 3.81, 220: 3.26, 240: 2.81, 260: 2.44}
        round_holes: {source: B.15}
        installation: ['Pre-drill timber no wider than the thread''s core, and always drill steel (3.7).', 'Stop a countersunk head flush with the surface, never deeper (3.7).', Drive with the tools that the maker specifies (3.7)., Keep the screws from contact corrosion (3.6).]
    ETA-20/0421:
      maker: tenz
      maker_name: TENZ
      number: ETA-20/0421
      issued: '2020-05-18'
      rules:
        uses:
          joint: {source: '2'}
          inclined: {source: '3.9'}
          joist-header: {source: '3.9'}
          insulation: {source: '3.9, Annex C', from_diameter: 6}
        materials:
          source: '2'
          kinds: [solid, glulam, clt, lvl, steel, plywood, osb, particleboard, fibreboard, cement-board, solid-panel]
          least_densities: {fibreboard: 650}
        service_classes: {source: '2'}
        predrilling: {source: '3.11'}
        species: {source: '3.11', from_diameter: 8}
        least_screws: {source: '3.11', count: 2}
        embedment: {source: '3.9', plain: nail, predrilled: nail}
        withdrawal: {source: '3.9', angle_rule: k-ax, least_angle: 15}
        head: {source: '3.9', largest_in_d: 2.5, over_shank: 1.8}
        penetration: {source: '3.9', grows_when_inclined: true}
        thickness:
          source: '3.11'
          from_diameter: {0: 24, 8: 30, 10: 40}
        panel_thickness:
          source: '3.11'
          in_d: 1.2
          least: {plywood: 6, fibreboard: 6, osb: 8, particleboard: 8, cement-board: 8, solid-panel: 12}
        spacing: {source: '3.11', edge_3d: true}
        crossing: {source: '3.11'}
        clt:
          face: {source: Table B1, a1: 4, a2: 2.5, a3_loaded: 6, a3: 6, a4_loaded: 6, a4: 2.5}
          edge: {source: Table B1, a1: 10, a2: 4, a3_loaded: 12, a3: 7, a4_loaded: 6, a4: 3}
          edge_embedment: {source: '3.9'}
        slip: {source: '3.9', variant: linear}
        net_section: {source: EN 1995-1-1 5.2(3), variant: eurocode}
        insulation:
          source: 3.9, Annex C
          reading: k₁ is printed both with 220 mm and with 200 mm. The lower, 200 mm, is taken.
          k1_thickness: 200
          least_angle: 30
          least_thread: 40
          panel_thickness: 22
          thickest: 300
          least_stress: 0.05
          widest_spacing: 1750
          battens:
          - {up_to_d: 8, width: 50, thickness: 30}
          - {up_to_d: 10, width: 60, thickness: 40}
          rafter_width: 10
          without_predrilling: true
        installation: ['Pre-drill timber no wider than the thread''s core, and always drill steel (3.11).', 'Stop a countersunk head flush with the surface, never deeper (3.11).', Drive with the tools that the maker specifies (3.11).]
