screwdesk_catalogue: 1
assessment:
  maker: tenz
  maker_name: TENZ
  number: ETA-20/0421
  issued: 2020-05-18
  rules:
    uses:
      joint: {source: "2"}
      inclined: {source: "3.9"}
      joist-header: {source: "3.9"}
      insulation: {source: "3.9, Annex C", from_diameter: 6}
    materials:
      source: "2"
      kinds: [solid, glulam, clt, lvl, steel, plywood, osb, particleboard, fibreboard, cement-board, solid-panel]
      least_densities: {fibreboard: 650}
    service_classes: {source: "2"}
    predrilling: {source: "3.11"}
    species: {source: "3.11", from_diameter: 8}
    least_screws: {source: "3.11", count: 2}
    embedment: {source: "3.9", plain: nail, predrilled: nail}
    withdrawal: {source: "3.9", angle_rule: k-ax, least_angle: 15}
    head: {source: "3.9", largest_in_d: 2.5, over_shank: 1.8}
    penetration: {source: "3.9", grows_when_inclined: true, for_rafters: 40}
    thickness: {source: "3.11", from_diameter: {0: 24, 8: 30, 10: 40}}
    panel_thickness:
      source: "3.11"
      in_d: 1.2
      least: {plywood: 6, fibreboard: 6, osb: 8, particleboard: 8, cement-board: 8, solid-panel: 12}
    spacing: {source: "3.11", edge_3d: true}
    crossing: {source: "3.11"}
    clt:
      face: {source: Table B1, a1: 4, a2: 2.5, a3_loaded: 6, a3: 6, a4_loaded: 6, a4: 2.5}
      edge: {source: Table B1, a1: 10, a2: 4, a3_loaded: 12, a3: 7, a4_loaded: 6, a4: 3}
      edge_embedment: {source: "3.9"}
      by_layers: {source: "3.9"}
    slip: {source: "3.9", variant: linear}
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
      battens: [{up_to_d: 8, width: 50, thickness: 30}, {up_to_d: 10, width: 60, thickness: 40}]
      rafter_width: 10
      without_predrilling: true
    installation:
      - Pre-drill timber no wider than the thread's core, and always drill steel (3.11).
      - Stop a countersunk head flush with the surface, never deeper (3.11).
      - Drive with the tools that the maker specifies (3.11).

products:
  - name: CSK90
    description: 90° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon]
    tips: [plain, saw, type-17, saw-17]
    diameters: [6, 8, 10]
    tables: [geometry, countersunk-head, strength, torsion, csk90-pull-through, coating]

  - name: CSK60
    description: 60° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon]
    tips: [plain, saw, type-17, saw-17]
    diameters: [6, 8, 10]
    tables: [geometry, countersunk-head, sixty-degrees, strength, torsion, other-pull-through, coating]

  - name: WAF
    description: Wafer head, partial thread
    thread: partial
    heads: [washer]
    steels: [carbon]
    tips: [plain, saw, type-17, saw-17]
    diameters: [6, 8, 10]
    tables: [geometry, waf-head, strength, torsion, other-pull-through, coating]

  - name: FLT
    description: Flat washer head, partial thread
    thread: partial
    heads: [washer]
    steels: [carbon]
    tips: [plain, saw, type-17, saw-17]
    diameters: [6, 8, 10]
    tables: [geometry, flt-head, strength, torsion, other-pull-through, coating]

  - name: PAN
    description: Pan head, partial thread
    thread: partial
    heads: [pan]
    steels: [carbon]
    tips: [plain, saw, type-17, saw-17]
    diameters: [6, 8, 10]
    tables: [geometry, pan-head, strength, torsion, other-pull-through, coating]

  - name: HEX
    description: Hexagon head, partial thread
    thread: partial
    heads: [hexagon]
    steels: [carbon]
    tips: [plain, saw, type-17, saw-17]
    diameters: [6, 8, 10]
    tables: [geometry, hex-head, strength, torsion, other-pull-through, coating]

  - name: HEXWAF
    description: Hexagon head with flange, partial thread
    thread: partial
    heads: [hexagon]
    steels: [carbon]
    tips: [plain, saw, type-17, saw-17]
    diameters: [6, 8, 10]
    tables: [geometry, hexwaf-head, strength, torsion, other-pull-through, coating]

washers:
  - name: TENZ  # Annex A shows no sizes, so the user enters them
    products: [CSK90, CSK60, WAF, FLT, PAN, HEX, HEXWAF]
    source: 1, 3.9
    d: [6, 8, 10]
    f_head: [10, 10, 10]

tables:
  geometry:
    source: Annex A
    d: [6, 8, 10]
    d_i: [3.65, 5.05, 6.2]
    d_s: [4.35, 5.9, 7.3]
    length_min: [40, 40, 80]
    length_max: [300, 600, 600]
    thread_min: [24, 32, 40]
    thread_max: [75, 150, 150]
    drive: [TX25 / TX30, TX30 / TX40, TX40 / TX50]

  # Heads. The third column of each head table has lost its heading and is read as d = 10.

  countersunk-head:  # both countersunk tables hold the same figures
    source: Annex A
    d: [6, 8, 10]
    d_h: [11.4, 14, 17]
    head_height: [5.9, 7.25, 9]

  sixty-degrees:
    source: Annex A
    head_angle: 60

  waf-head:
    source: Annex A
    d: [6, 8, 10]
    d_h: [14.5, 20.5, 23.5]
    head_height: [3.5, 3.8, 4.5]

  flt-head:
    source: Annex A
    d: [6, 8, 10]
    d_h: [13.5, 17, 20]

  pan-head:
    source: Annex A
    d: [6, 8, 10]
    d_h: [13, 16.6, 20.5]
    head_height: [3.8, 4.2, 5.1]

  hex-head:
    source: Annex A
    d: [6, 8, 10]
    d_h: [9.6, 11.6, 14.6]  # width across flats
    head_height: [4.5, 5, 5.8]

  hexwaf-head:
    source: Annex A
    d: [6, 8, 10]
    d_h: [14.5, 19.4, 23]
    head_height: [6.6, 7.2, 8.8]

  # Strength and coating

  strength:
    source: "3.9"
    d: [6, 8, 10]
    m_y: [10000, 23000, 40000]
    f_ax: [12, 11, 11]
    f_tens: [13, 25, 38]

  torsion:
    source: "3.1"
    d: [6, 8, 10]
    f_tor: [10, 24, 50]

  csk90-pull-through:
    source: "3.9"
    f_head: 12

  other-pull-through:
    source: "3.9"
    f_head: 10

  coating:
    source: 3.10.1
    coating: Electrogalvanised, yellow or blue chromate
