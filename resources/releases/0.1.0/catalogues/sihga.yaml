screwdesk_catalogue: 1
assessment:
  maker: sihga
  maker_name: SIHGA
  number: ETA-20/0558
  issued: 2023-05-26
  rules:
    uses:
      joint: {source: "2"}
      inclined: {source: 3.5.2, products: [MS-II, X+, S+, DG-T, DG-Z, SH, TeFix]}
      joist-header: {source: 3.5.2, products: [MS-II, X+, S+, DG-T, DG-Z, SH, TeFix]}
      jointed-beam: {source: Annex B, products: [MS-II, X+, S+, DG-T, DG-Z]}
      bearing: {source: Annex B, products: [X+, S+]}
      notch: {source: Annex B, products: [X+, S+]}
      hole: {source: Annex B, products: [X+, S+]}
      hanging-load: {source: Annex B, products: [X+, S+]}
      dowel-splitting: {source: "2", products: [X+, S+], formulas: ETA-21/0670 B.15}
      insulation: {source: "2, Annex B", products: [MS-II, X+, S+, DG-T, DG-Z]}
    materials:
      source: 2, 3.5.2
      kinds: [solid, glulam, hardwood, clt, lvl, beech-lvl, steel,
              plywood, osb, particleboard, fibreboard, cement-board, solid-panel]
      only: {SH: [beech-lvl], Alu-TeFix: [aluminium]}
      density_caps: {hardwood: 480, beech-lvl: 480}
      least_densities: {fibreboard: 650}
    service_classes: {source: 3.8.1}
    predrilling: {source: "2"}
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
      source: "3.7"
      own: {source: Table 3, a1: 5, a2: 5, a3_loaded: 12}
    axial_spacings:
      - {source: Annex B, a1: 5, a2: 5, a2_reduced: 2.5, end: 10, edge: 4, thickness: 10, width: 8, least_width: 60}
      - {source: "3.7", a1: 5, a2: 5, a2_reduced: 2.5, end: 5, edge: 3, thickness: 10, width: 8, least_width: 60,
         needs_drilling: true, tips_of: [X+, S+, TeFix]}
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
    compression: {source: 3.5.2, products: [X+, S+], modulus: 210000, least_angle: 30}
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
    installation:
      - Pre-drill no wider than the core along the thread, and no wider than the shank above it; always drill steel (2).
      - Stop a countersunk head flush with the surface, never deeper (2).
      - In the edge of CLT, drive at right angles to the grain of the layer (3.5.2).

products:
  - name: MS-II
    description: Countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon]
    tips: [plain]
    diameters: [4, 4.5, 5, 6, 8, 10]
    tables: [ranges, ms-yield, ms-axial, ms-tension, ms-torsion, least-angle, coating]

  - name: X+
    description: Cylinder head, full thread
    thread: full
    heads: [cylinder]
    steels: [carbon, stainless]
    tips: [plain]
    diameters: [6.5, 8, 10]
    not_made: [{steel: stainless, d: 6.5}, {steel: stainless, d: 10}]
    tables: [vg-geometry, x-head, vg-sizes, vg-yield, austenitic-yield, vg-withdrawal, vg-tension,
             vg-stainless-tension, vg-torsion, vg-stainless-torsion, self-drilling, coating]

  - name: S+
    description: Countersunk head, full thread
    thread: full
    heads: [countersunk]
    steels: [carbon, stainless]
    tips: [plain]
    diameters: [6.5, 8, 10]
    not_made: [{steel: stainless, d: 6.5}, {steel: stainless, d: 10}]
    tables: [vg-geometry, s-head, vg-sizes, vg-yield, austenitic-yield, vg-withdrawal, vg-tension,
             vg-stainless-tension, vg-torsion, vg-stainless-torsion, self-drilling, coating]

  - name: DG-T
    description: Washer head, double thread, for insulation
    thread: double
    heads: [washer]
    steels: [carbon]
    tips: [plain]
    diameters: [8]
    tables: [ranges, dg-yield, dg-withdrawal, dg-t-head, dg-tension, dg-torsion, coating]

  - name: DG-Z
    description: Cylinder head, double thread, for insulation
    thread: double
    heads: [cylinder]
    steels: [carbon]
    tips: [plain]
    diameters: [8]
    tables: [ranges, dg-yield, dg-withdrawal, dg-z-head, dg-tension, dg-torsion, coating]

  - name: SH
    description: Countersunk head, partial thread, for beech LVL
    thread: partial
    heads: [countersunk]
    steels: [carbon]
    tips: [plain]
    diameters: [8]
    tables: [ranges, sh-yield, sh-axial, sh-tension, sh-torsion, coating]

  - name: TeFix
    description: Stainless decking screw, countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [stainless-hardened, stainless]
    tips: [plain]
    diameters: [4, 4.5, 5, 5.5, 6]
    tables: [ranges, martensitic-yield, austenitic-yield, tefix-axial, tefix-martensitic-tension,
             tefix-austenitic-tension, tefix-martensitic-torsion, tefix-austenitic-torsion, least-angle,
             self-drilling]

  - name: Alu-TeFix
    description: Stainless decking screw for aluminium profiles, countersunk head
    thread: partial
    heads: [countersunk]
    steels: [stainless-hardened, stainless]
    tips: [plain]
    diameters: [5]
    tables: [ranges, martensitic-yield, austenitic-yield, alu-axial, alu-martensitic-pull-out,
             alu-austenitic-pull-out, alu-martensitic-tension, alu-austenitic-tension, alu-martensitic-torsion,
             alu-austenitic-torsion, least-angle]

washers:
  - name: S
    products: [S+, MS-II]
    source: 3.5.2, Annex A
    d: [5, 6, 8, 10]
    diameter: [15.5, 19.5, 24.5, 31.5]
    thickness: [2.9, 4.7, 5.7, 6.7]  # the minimum plus the 0.4 mm tolerance, which is legible at d = 6
    f_head: [17.46, 16.08, 14.35, 11.94]

  - name: MS-II
    products: [MS-II]
    source: 3.5.2, Annex A
    d: [8]
    diameter: [27]
    thickness: [7.8]
    f_head: [13.49]

tables:
  # Shared by several products

  ranges:
    source: "1"
    d: [4, 4.5, 5, 5.5, 6, 8, 10]
    length_min: 30
    length_max: 600
    thread_min: [16, 18, 20, 22, 24, 32, 40]  # 4 d

  least-angle:
    source: 3.5.2
    d: [4, 4.5, 5]
    min_angle: [15, 15, 15]

  martensitic-yield:
    source: 3.5.1
    when: {steel: [stainless-hardened]}
    m_y_rule: core-yield
    f_y: 950

  austenitic-yield:
    source: 3.5.1
    when: {steel: [stainless]}
    m_y_rule: core
    f_u: 320

  self-drilling:
    source: "3.7"
    self_drilling: true

  coating:
    source: 3.8.1
    when: {steel: [carbon]}
    coating: Zinc, nickel or bronze finish

  # GoFix MS II

  ms-yield:
    source: 3.5.1
    d: [4, 4.5, 5, 6, 8, 10]
    d_i: [2.42, 2.61, 3.09, 3.75, 5.04, 5.89]
    m_y_rule: core-yield
    f_y: [980, 980, 980, 1050, 1050, 1050]

  ms-axial:
    source: 3.5.2
    d: [4, 4.5, 5, 6, 8, 10]
    f_ax: [14.5, 14, 13.8, 13.4, 12.4, 11.5]
    d_h: [7.5, 8.4, 9.3, 12.8, 17.5, 21.7]
    f_head: [20.05, 19.71, 19.36, 18.15, 16.49, 15.05]

  ms-tension:
    source: Table 2
    d: [4, 4.5, 5, 6, 8, 10]
    f_tens: [5, 5.8, 8.8, 12.8, 22.7, 33.2]

  ms-torsion:
    source: "3.1"
    d: [4, 4.5, 5, 6, 8, 10]
    f_tor: [3, 4.2, 6.3, 10.1, 25.6, 47.5]

  # GoFix X+ and S+, which the clauses call VG-Z / S+

  vg-geometry:
    source: Annex A
    d: [6.5, 8, 10]
    d_i: [4.2, 4.9, 5.7]
    drive: [TX30, TX40, TX50]

  x-head:
    source: Annex A
    d: [6.5, 8, 10]
    d_h: [7.7, 9.5, 12.5]
    head_height: [6, 7, 7]

  s-head:
    source: Annex A
    d: [6.5, 8, 10]
    d_h: [11, 14, 17.3]
    head_height: [5.9, 7.4, 7.7]

  vg-sizes:
    source: Annex A
    reading: X+ and S+ take the values of VG-Z / S+, and their whole length counts as thread.
    sizes:
      6.5: {80: 80, 100: 100, 120: 120, 140: 140, 160: 160, 195: 195}
      8: {95: 95, 125: 125, 155: 155, 195: 195, 220: 220, 245: 245, 275: 275, 295: 295, 330: 330, 375: 375,
          400: 400, 430: 430, 480: 480}
      10: {125: 125, 155: 155, 195: 195, 220: 220, 245: 245, 270: 270, 300: 300, 330: 330, 360: 360, 400: 400,
           450: 450, 500: 500, 550: 550, 600: 600}

  vg-yield:
    source: 3.5.1
    when: {steel: [carbon]}
    d: [6.5, 8, 10]
    m_y_rule: core-yield
    f_y: [1100, 1100, 1150]

  vg-withdrawal:
    source: 3.5.2
    d: [6.5, 8, 10]
    f_ax: [12.8, 12, 11.5]

  vg-tension:
    source: Table 2
    when: {steel: [carbon]}
    d: [6.5, 8, 10]
    f_tens: [17, 25, 33]

  vg-stainless-tension:
    source: Table 2
    when: {steel: [stainless]}
    d: [8]
    f_tens: [11]

  vg-torsion:
    source: "3.1"
    when: {steel: [carbon]}
    d: [6.5, 8, 10]
    f_tor: [19, 25.5, 48]  # a stray 23.5 before the 48 is read as a scanning error

  vg-stainless-torsion:
    source: "3.1"
    when: {steel: [stainless]}
    d: [8]
    f_tor: [13]

  # DG-T and DG-Z

  dg-yield:
    source: 3.5.1
    d_i: 5.1
    m_y_rule: core-yield
    f_y: 1050

  dg-withdrawal:
    source: 3.5.2
    f_ax: 12.4

  dg-t-head:
    source: 3.5.2
    d_h: 15.7
    f_head: 31.5
    f_head_needs_thread: true

  dg-z-head:
    source: 3.5.2
    d_h: 9.5

  dg-tension:
    source: Table 2
    f_tens: 20

  dg-torsion:
    source: "3.1"
    f_tor: 22

  # GoFix SH

  sh-yield:
    source: 3.5.1
    d_i: 5.92
    m_y_rule: core-yield
    f_y: 1100

  sh-axial:  # in beech LVL
    source: 3.5.2
    f_ax: 40.5
    f_ax_edge: 30
    f_ax_end: 30
    d_h: 14
    f_head: 50

  sh-tension:
    source: Table 2
    f_tens: 32

  sh-torsion:
    source: "3.1"
    f_tor: 38.3

  # TeFix. No inner diameter is given.

  tefix-axial:
    source: 3.5.2
    d: [4, 4.5, 5, 5.5, 6]
    f_ax: [13, 12.2, 11.5, 10.8, 10]
    d_h: [6.35, 7.35, 8.35, 9.35, 11.35]
    f_head: [18, 17.72, 17.44, 17.16, 16.88]

  tefix-martensitic-tension:
    source: Table 2
    when: {steel: [stainless-hardened]}
    d: [4, 4.5, 5, 5.5, 6]
    f_tens: [6.5, 8.4, 10.1, 12.5, 14.5]

  tefix-austenitic-tension:
    source: Table 2
    when: {steel: [stainless]}
    d: [4, 4.5, 5, 5.5, 6]
    f_tens: [2.5, 3.2, 3.8, 4.8, 5.5]

  tefix-martensitic-torsion:
    source: "3.1"
    when: {steel: [stainless-hardened]}
    d: [4, 4.5, 5, 5.5, 6]
    f_tor: [3.9, 5.8, 7.6, 10.5, 13]

  tefix-austenitic-torsion:
    source: "3.1"
    when: {steel: [stainless]}
    d: [4, 4.5, 5, 5.5, 6]
    f_tor: [1.2, null, 2.3, null, 4]  # the figures at d = 4.5 and 5.5 are not legible

  # Alu-TeFix. No inner or head diameter is given. The pull-out values are printed under d = 5.2.

  alu-axial:
    source: 3.5.2
    f_head: 11
    pull_out_depth: 3  # printed once, after both pull-out values

  alu-martensitic-pull-out:
    source: 3.5.2
    when: {steel: [stainless-hardened]}
    pull_out: 1300

  alu-austenitic-pull-out:
    source: 3.5.2
    when: {steel: [stainless]}
    pull_out: 850

  alu-martensitic-tension:
    source: Table 2
    when: {steel: [stainless-hardened]}
    f_tens: 16

  alu-austenitic-tension:
    source: Table 2
    when: {steel: [stainless]}
    f_tens: 9

  alu-martensitic-torsion:
    source: "3.1"
    when: {steel: [stainless-hardened]}
    f_tor: 12

  alu-austenitic-torsion:
    source: "3.1"
    when: {steel: [stainless]}
    f_tor: 7.5
