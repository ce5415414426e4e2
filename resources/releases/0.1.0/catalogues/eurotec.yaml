screwdesk_catalogue: 1
assessment:
  maker: eurotec
  maker_name: Eurotec
  number: ETA-11/0024
  issued: 2011-03-22
  expired: 2016-03-22
  rules:
    uses:
      joint: {source: "1"}
      inclined: {source: "2.1, Annex B"}
      joist-header: {source: "2.1, Annex B"}
      jointed-beam: {source: "2.1", products: [KonstruX]}
      bearing: {source: "2.1, Annex C", products: [KonstruX]}
      notch: {source: 4.2.2, products: [KonstruX], formulas: ETA-21/0670 B.15}
      hole: {source: 4.2.2, products: [KonstruX], formulas: ETA-21/0670 B.15}
      hanging-load: {source: 4.2.2, products: [KonstruX], formulas: ETA-21/0670 B.15}
      dowel-splitting: {source: 4.2.2, products: [KonstruX], formulas: ETA-21/0670 B.15}
      insulation: {source: "2.1, Annex D", from_diameter: 6}
    materials:
      source: "1"
      kinds: [solid, glulam, clt, lvl, steel, plywood, osb, particleboard, fibreboard, cement-board, solid-panel]
      least_densities: {fibreboard: 650}
    service_classes: {source: "1"}
    predrilling: {source: 4.2.3}
    species: {source: 4.2.2, from_diameter: 8}
    least_screws: {source: 4.2.2, count: 2, in_reinforcement: true}
    embedment: {source: "2.1", plain: lower-of-nail-and-bolt, predrilled: lower-of-nail-and-bolt}
    withdrawal: {source: "2.1", angle_rule: hankinson, least_angle: 30}
    head: {source: "2.1", over_shank: 1.8}
    penetration: {source: "2.1", grows_when_inclined: false}
    thickness: {source: 4.2.4, from_diameter: {0: 24, 8: 30, 10: 40}}
    panel_thickness:
      source: 4.2.2
      in_d: 1.2
      least: {plywood: 6, fibreboard: 6, osb: 8, particleboard: 8, cement-board: 8, solid-panel: 12}
    spacing: {source: 4.2.4, edge_3d: true, thin_member_end: 15}
    axial_spacings:
      - {source: 4.2.4, a1: 5, a2: 5, a2_reduced: 2.5, end: 10, edge: 4, thickness: 10, width: 8, least_width: 60}
      - {source: 4.2.4, a1: 5, a2: 5, a2_reduced: 2.5, end: 5, edge: 3, thickness: 10, width: 8, least_width: 60,
         needs_drilling: true, tips_of: [KonstruX]}
    crossing: {source: 4.2.4}
    slip: {source: "2.1", variant: power}
    net_section: {source: EN 1995-1-1 5.2(3), variant: eurocode}
    round_holes: {source: ETA-21/0670 B.15}
    compression: {source: "2.1", products: [KonstruX], modulus: 205000, least_angle: 30}
    insulation:
      source: 2.1, Annex D
      k1_thickness: 220
      least_angle: 30
      least_thread: 40
      panel_thickness: 20
      thickest: 300
      least_stress: 0.05
      widest_spacing: 1750
      battens: [{up_to_d: 8, width: 50, thickness: 30}, {up_to_d: 10, width: 60, thickness: 40}]
      without_predrilling: true
      alternating:
        source: 2.1, Annex D
        added_length: 20  # the table matches a pinned column without the 10 mm at either end
        buckling:
          - products: [KonstruX]
            d: 6.5
            loads: {120: 2.32, 140: 1.75, 160: 1.38, 180: 1.10, 200: 0.91, 220: 0.76, 240: 0.64, 260: 0.55,
                    280: 0.48, 300: 0.42, 320: 0.37, 340: 0.33, 360: 0.29, 380: 0.26, 400: 0.24, 420: 0.22}
          - products: [KonstruX]
            d: 8
            loads: {120: 4.28, 140: 3.27, 160: 2.57, 180: 2.08, 200: 1.71, 220: 1.43, 240: 1.21, 260: 1.04,
                    280: 0.91, 300: 0.79, 320: 0.70, 340: 0.62, 360: 0.56, 380: 0.50, 400: 0.46, 420: 0.42}
          - products: [KonstruX]
            d: 10
            loads: {120: 6.76, 140: 5.21, 160: 4.12, 180: 3.33, 200: 2.75, 220: 2.31, 240: 1.96, 260: 1.69,
                    280: 1.47, 300: 1.29, 320: 1.14, 340: 1.01, 360: 0.91, 380: 0.82, 400: 0.74, 420: 0.68}
          - products: [Topduo]
            d: 8
            loads: {120: 5.97, 140: 4.59, 160: 3.62, 180: 2.93, 200: 2.42, 220: 2.03, 240: 1.72, 260: 1.48,
                    280: 1.29, 300: 1.13, 320: 1.00, 340: 0.89, 360: 0.80, 380: 0.72, 400: 0.65, 420: 0.59}
    installation:
      - Pre-drill no wider than the core along the thread, or than the shank above it; always drill steel (4.2.3).
      - Stop a countersunk head flush with the surface, never deeper (4.2.3).
      - Drive with the tools that the maker specifies (4.2.3).

products:
  - name: KonstruX
    description: Full thread, four head shapes
    thread: full
    heads: [cylinder, countersunk, washer, hexagon]
    steels: [carbon]
    tips: [plain, type-17, 17M, drill]
    diameters: [6.5, 8, 10]
    not_made: [{head: washer, d: 6.5}, {head: hexagon, d: 6.5}, {head: hexagon, d: 10}]
    tables: [konstrux-geometry, konstrux-cylinder-head, konstrux-countersunk-head, konstrux-washer-head,
             konstrux-hexagon-head, konstrux-sizes, konstrux-yield-strength, tension, torsion, yield-moment,
             withdrawal, drill-withdrawal, drill-tip, pull-through, coating]

  - name: Paneltwistec-90
    description: 90° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened]
    tips: [plain, type-17, AG]
    diameters: [3.5, 4, 4.5, 5, 6, 8, 10]
    tables: [countersunk-90-geometry, countersunk-sizes, countersunk-sizes-8-10, countersunk-sizes-8-10-ag, tension,
             torsion, yield-moment, withdrawal, pull-through, coating]

  - name: Paneltwistec-60
    description: 60° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened]
    tips: [plain, type-17, AG, drill]
    diameters: [3.5, 4, 4.5, 5, 6, 8, 10]
    tables: [countersunk-60-geometry, countersunk-sizes, countersunk-sizes-8-10, countersunk-sizes-8-10-ag, tension,
             torsion, yield-moment, withdrawal, drill-withdrawal, drill-tip, pull-through, coating]

  - name: Paneltwistec-washer
    description: Washer head, partial thread
    thread: partial
    heads: [washer]
    steels: [carbon, stainless-hardened]
    tips: [plain, type-17, AG]
    diameters: [4, 4.5, 5, 6, 8, 10]
    tables: [washer-geometry, washer-head, washer-head-stainless, washer-head-stainless-8, washer-sizes,
             washer-sizes-8-10, washer-sizes-8-10-ag, tension, torsion, yield-moment, withdrawal, pull-through,
             coating]

  - name: Topduo
    description: Washer or countersunk head, double thread
    thread: double
    heads: [washer, countersunk]
    steels: [carbon, stainless-hardened]
    tips: [plain, type-17, AG]
    diameters: [8]
    tables: [topduo-geometry, topduo-washer-head, topduo-countersunk-head, topduo-sizes, topduo-thread, tension,
             torsion, yield-moment, withdrawal, pull-through, coating]

  - name: SP-FK-90
    description: 90° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened]
    tips: [plain, type-17, AG]
    diameters: [3.5, 4, 4.5, 5, 6, 8, 10]
    tables: [countersunk-90-geometry, countersunk-sizes, countersunk-sizes-8-10, countersunk-sizes-8-10-ag, tension,
             torsion, yield-moment, withdrawal, sp-pull-through, coating]

  - name: SP-FK-60
    description: 60° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened]
    tips: [plain, type-17, AG, drill]
    diameters: [3.5, 4, 4.5, 5, 6, 8, 10]
    tables: [countersunk-60-geometry, countersunk-sizes, countersunk-sizes-8-10, countersunk-sizes-8-10-ag, tension,
             torsion, yield-moment, withdrawal, drill-withdrawal, drill-tip, sp-pull-through, coating]

  - name: SP-FK
    description: 125° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened]
    tips: [plain, type-17, AG]
    diameters: [6, 8, 10]
    tables: [sp-fk-geometry, sp-fk-sizes, tension, torsion, yield-moment, withdrawal, sp-pull-through, coating]

  - name: S-L-SP-FK
    description: 90° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened]
    tips: [plain, type-17, AG]
    diameters: [3.5, 4, 4.5, 5, 6]
    tables: [terrassotec-geometry, s-l-sp-fk-sizes, tension, torsion, yield-moment, withdrawal, sp-pull-through,
             coating]

  - name: SP-ZK
    description: Pan head, partial thread
    thread: partial
    heads: [pan]
    steels: [carbon]
    tips: [plain, type-17, AG]
    diameters: [6, 8, 10]
    tables: [sp-zk-geometry, sp-zk-sizes, tension, torsion, yield-moment, withdrawal, sp-pull-through, coating]

  - name: Terrassotec
    description: 90° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened]
    tips: [plain, type-17, AG]
    diameters: [3.5, 4, 4.5, 5, 6]
    tables: [terrassotec-geometry, terrassotec-sizes, tension, torsion, yield-moment, withdrawal, coating]

  - name: Speedo
    description: Countersunk or washer head, partial thread
    thread: partial
    heads: [countersunk, washer]
    steels: [carbon]
    tips: [NM, 17M]
    diameters: [3.5, 4, 4.5, 5, 6, 8, 10]
    not_made: [{head: washer, d: 3.5}, {head: washer, d: 4}, {head: washer, d: 4.5}, {head: washer, d: 5}]
    tables: [speedo-geometry, speedo-countersunk-head, speedo-washer-head, speedo-sizes, tension, torsion,
             yield-moment, withdrawal, pull-through, coating]

  - name: Speedo-4K
    description: Countersunk or washer head, partial thread
    thread: partial
    heads: [countersunk, washer]
    steels: [carbon]
    tips: [plain]  # the sheet labels no tip; plain is assumed
    diameters: [3.5, 4, 4.5, 5, 6, 8, 10]
    not_made: [{head: washer, d: 3.5}, {head: washer, d: 4}, {head: washer, d: 4.5}, {head: washer, d: 5}]
    tables: [speedo-4k-geometry, speedo-4k-countersunk-head, speedo-4k-washer-head, speedo-4k-sizes, tension,
             torsion, yield-moment, withdrawal, pull-through, coating]

  - name: Hobotec-90
    description: 90° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened, stainless]
    tips: [plain, drill]  # the sheet labels no tip; plain is assumed
    diameters: [3.5, 4, 4.5, 5, 6]
    tables: [hobotec-geometry, hobotec-90-head, hobotec-sizes, tension, torsion, yield-moment, stainless-tension,
             stainless-torsion, stainless-yield-moment, withdrawal, drill-withdrawal, drill-tip, coating]

  - name: Hobotec-60
    description: 60° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened, stainless]
    tips: [plain, type-17, drill]
    diameters: [3.5, 4, 4.5, 5, 6]
    tables: [hobotec-geometry, hobotec-60-head, hobotec-sizes, tension, torsion, yield-moment, stainless-tension,
             stainless-torsion, stainless-yield-moment, withdrawal, drill-withdrawal, drill-tip, coating]

  - name: Hapatec-90
    description: 90° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened, stainless]
    tips: [plain, drill]  # the sheet labels no tip; plain is assumed
    diameters: [3.5, 4, 4.5, 5, 6]
    tables: [hobotec-geometry, hobotec-90-head, hobotec-sizes, tension, torsion, yield-moment, stainless-tension,
             stainless-torsion, stainless-yield-moment, withdrawal, drill-withdrawal, drill-tip, coating]

  - name: Hapatec-60
    description: 60° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened, stainless]
    tips: [plain, type-17, drill]
    diameters: [3.5, 4, 4.5, 5, 6]
    tables: [hobotec-geometry, hobotec-60-head, hobotec-sizes, tension, torsion, yield-moment, stainless-tension,
             stainless-torsion, stainless-yield-moment, withdrawal, drill-withdrawal, drill-tip, coating]

  - name: Paneltwistec-V4A-90
    description: 90° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened, stainless]
    tips: [plain, drill]  # the sheet labels no tip; plain is assumed
    diameters: [3.5, 4, 4.5, 5, 6]
    tables: [hobotec-geometry, hobotec-90-head, hobotec-sizes, tension, torsion, yield-moment, stainless-tension,
             stainless-torsion, stainless-yield-moment, withdrawal, drill-withdrawal, drill-tip, pull-through,
             coating]

  - name: Paneltwistec-V4A-60
    description: 60° countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon, stainless-hardened, stainless]
    tips: [plain, type-17, drill]
    diameters: [3.5, 4, 4.5, 5, 6]
    tables: [hobotec-geometry, hobotec-60-head, hobotec-sizes, tension, torsion, yield-moment, stainless-tension,
             stainless-torsion, stainless-yield-moment, withdrawal, drill-withdrawal, drill-tip, pull-through,
             coating]

tables:
  # Strength and coating, shared by all products

  tension:
    source: 2.1.1
    when: {steel: [carbon, stainless-hardened]}
    d: [3.5, 4, 4.5, 5, 6, 6.5, 8, 10]
    f_tens: [3.8, 5, 6.4, 7.9, 11, 13, 20, 28]

  stainless-tension:
    source: 2.1.1
    when: {steel: [stainless]}
    d: [3.5, 4, 4.5, 5, 6, 6.5, 8]
    f_tens: [2.1, 2.8, 3.5, 4.3, 6.2, 7.3, 11]

  torsion:
    source: 2.1.3
    when: {steel: [carbon, stainless-hardened]}
    d: [3.5, 4, 4.5, 5, 6, 6.5, 8, 10]
    f_tor: [2, 3, 4.2, 5.6, 9.5, 12, 22, 40]

  stainless-torsion:
    source: 2.1.3
    when: {steel: [stainless]}
    d: [3.5, 4, 4.5, 5, 6, 6.5, 8]
    f_tor: [1.2, 1.8, 2.5, 3.4, 5.7, 7.2, 13]

  yield-moment:
    source: "2.1"
    when: {steel: [carbon, stainless-hardened]}
    m_y_rule: outer
    f_u: 600

  stainless-yield-moment:
    source: "2.1"
    when: {steel: [stainless]}
    m_y_rule: outer
    f_u: 320

  withdrawal:
    source: "2.1"
    when: {tip: [plain, type-17, 17M, NM, AG]}
    d: [3.5, 4, 4.5, 5, 6, 6.5, 8, 10]
    f_ax: [13.3, 12.9, 12.5, 12.1, 11.4, 11.4, 11.1, 10.8]

  drill-withdrawal:
    source: "2.1"
    when: {tip: [drill]}
    f_ax: 9

  drill-tip:
    source: 4.2.2
    when: {tip: [drill]}
    self_drilling: true

  pull-through:  # the clause does not name Terrassotec, Hobotec or Hapatec, so they have no f_head
    source: "2.1"
    f_head: 12

  sp-pull-through:
    source: "2.1"
    f_head: 10

  coating:
    source: 2.7.1
    when: {steel: [carbon]}
    coating: Electrogalvanised, yellow or blue chromate

  # KonstruX

  konstrux-geometry:
    source: Annex A
    d: [6.5, 8, 10]
    d_i: [4.2, 5, 5.7]

  konstrux-cylinder-head:
    source: Annex A
    when: {head: [cylinder]}
    d: [6.5, 8, 10]
    d_h: [7.7, 9.5, 12.5]
    head_height: [5.7, 7.4, 7]
    drive: [TX30, TX40, TX50]

  konstrux-countersunk-head:
    source: Annex A
    when: {head: [countersunk]}
    d: [6.5, 8, 10]
    d_h: [11.5, 14, 15.5]
    head_height: [5.9, 7.4, 7.7]
    drive: [TX30, TX40, TX40]

  konstrux-washer-head:
    source: Annex A
    when: {head: [washer]}
    d: [8, 10]
    d_h: [21.5, 19.5]  # as printed: the thicker screw has the smaller head
    drive: [TX40, TX50]

  konstrux-hexagon-head:
    source: Annex A
    when: {head: [hexagon]}
    d: [8]
    d_h: [13]  # the wrench size, which is the only dimension given
    drive: [TX40 / SW13]

  konstrux-sizes:
    source: Annex A
    reading: The thread of KonstruX is its length less the largest head height.
    sizes:
      6.5: {120: 114.1, 140: 134.1, 160: 154.1, 195: 189.1}
      8: {155: 147.6, 195: 187.6, 220: 212.6, 245: 237.6, 295: 287.6, 330: 322.6, 375: 367.6, 400: 392.6}
      10: {200: 192.3, 220: 212.3, 240: 232.3, 260: 252.3, 280: 272.3, 300: 292.3, 330: 322.3, 360: 352.3,
           400: 392.3, 450: 442.3, 500: 492.3, 550: 542.3, 600: 592.3}

  konstrux-yield-strength:
    source: "2.1"
    f_y: 1000

  # Paneltwistec and SP FK with a 90° or 60° countersunk head. The two sheets list the same sizes.

  countersunk-90-geometry:
    source: Annex A
    d: [3.5, 4, 4.5, 5, 6, 8, 10]
    d_i: [2, 2.35, 2.6, 3, 3.8, 5.1, 6]
    d_s: [2.4, 2.8, 3.1, 3.8, 4.5, 5.9, 7.2]
    d_h: [6.6, 7.5, 8.5, 9.5, 11.5, 14.1, 17.4]
    head_height: [3.65, 4.25, 4.65, 5.05, 5.9, 7.5, 9.2]
    drive: [TX20, TX20, TX20, TX20, TX30, TX40, TX40]

  countersunk-60-geometry:
    source: Annex A
    d: [3.5, 4, 4.5, 5, 6, 8, 10]
    d_i: [2, 2.35, 2.6, 3, 3.8, 5.1, 6]
    d_s: [2.4, 2.8, 3.1, 3.8, 4.5, 5.9, 7.2]
    d_h: [4.5, 5.5, 6, 6.5, 10, 12, 15.4]
    head_height: [2.1, 2.5, 2.75, 3, 4, null, null]
    drive: [TX20, TX20, TX20, TX20, TX30, TX40, TX40]

  countersunk-sizes:
    source: Annex A
    sizes:
      3.5: {25: 15, 30: 18, 40: 24, 45: 27, 50: 30}
      4: {25: 15, 30: 18, 40: 24, 45: 27, 50: 30, 60: 36, 70: 42, 80: 48}
      4.5: {40: 24, 45: 27, 50: 30, 60: 36, 70: 42, 80: 48}
      5: {40: 24, 45: 27, 50: 30, 60: 36, 70: 42, 80: 48, 90: 54, 100: 60, 110: 66, 120: 70}
      6: {50: 30, 60: 36, 70: 42, 80: 48, 90: 54, 100: 60, 110: 70, 120: 70, 130: 70, 140: 70, 150: 70, 160: 70,
          180: 70, 200: 70}

  countersunk-sizes-8-10:
    source: Annex A
    when: {tip: [plain, type-17, drill]}  # the footnote omits the drill tip; it takes the unstarred threads
    sizes:
      8: {80: 48, 100: 80, 120: 80, 140: 80, 160: 80, 180: 80, 200: 80, 220: 80, 240: 80, 260: 80, 280: 80, 300: 80,
          320: 80, 340: 80, 360: 80, 380: 80, 400: 80, 420: 80, 440: 80, 460: 80}
      10: {80: 48, 100: 80, 120: 80, 140: 80, 160: 80, 180: 80, 200: 80, 220: 80, 240: 80, 260: 80, 280: 80,
           300: 80, 320: 80, 340: 80, 360: 80, 380: 80, 400: 80, 420: 80, 440: 80, 460: 80}

  countersunk-sizes-8-10-ag:
    source: Annex A
    when: {tip: [AG]}
    sizes:
      8: {80: 50, 100: 60, 120: 70, 140: 80, 160: 90, 180: 100, 200: 100, 220: 100, 240: 100, 260: 100, 280: 100,
          300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100, 420: 100, 440: 100, 460: 100}
      10: {80: 50, 100: 60, 120: 70, 140: 80, 160: 90, 180: 100, 200: 100, 220: 100, 240: 100, 260: 100, 280: 100,
           300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100, 420: 100, 440: 100, 460: 100}

  # Paneltwistec with a washer head. The stainless d = 8 sheet changes the head, but not the core, shank or sizes.

  washer-geometry:
    source: Annex A
    d: [4, 4.5, 5, 6, 8, 10]
    d_i: [2.35, 2.6, 3, 3.6, 5.1, 6]
    d_s: [2.9, 3.2, 3.7, 4.5, 5.9, 7.2]
    drive: [TX20, TX20, TX20, TX30, TX40, TX40]

  washer-head:
    source: Annex A
    when: {steel: [carbon]}
    d: [4, 4.5, 5, 6, 8, 10]
    d_h: [9.5, 10.5, 11.5, 13.5, 21, 24]

  washer-head-stainless:
    source: Annex A
    when: {steel: [stainless-hardened]}
    d: [4, 4.5, 5, 6, 10]
    d_h: [9.5, 10.5, 11.5, 13.5, 24]

  washer-head-stainless-8:
    source: Annex A
    when: {steel: [stainless-hardened]}
    d: [8]
    d_h: [17.5]

  washer-sizes:
    source: Annex A
    sizes:
      4: {25: 15, 30: 18, 40: 24, 45: 27, 50: 30, 60: 36, 70: 42, 80: 48}
      4.5: {40: 24, 45: 27, 50: 30, 60: 36, 70: 42, 80: 48}
      5: {40: 24, 45: 27, 50: 30, 60: 36, 70: 42, 80: 48, 90: 54, 100: 60, 110: 66, 120: 70}
      6: {50: 30, 60: 36, 70: 42, 80: 48, 90: 54, 100: 60, 110: 70, 120: 70, 130: 70, 140: 70, 150: 70, 160: 70,
          180: 70, 200: 70}

  washer-sizes-8-10:
    source: Annex A
    when: {tip: [plain, type-17]}
    sizes:
      8: {80: 48, 100: 80, 120: 80, 140: 80, 160: 80, 180: 80, 200: 80, 220: 80, 240: 80, 260: 80, 280: 80, 300: 80,
          320: 80, 340: 80, 360: 80, 380: 80, 400: 80, 420: 80, 440: 80, 460: 80}
      10: {80: 48, 100: 80, 120: 80, 140: 80, 160: 80, 180: 80, 200: 80, 220: 80, 240: 80, 260: 80, 280: 80,
           300: 80, 320: 80, 340: 80, 360: 80, 380: 80, 400: 80, 420: 80, 440: 80, 460: 80}

  washer-sizes-8-10-ag:
    source: Annex A
    when: {tip: [AG]}
    sizes:
      8: {80: 50, 100: 60, 120: 70, 140: 80, 160: 90, 180: 100, 200: 100, 220: 100, 240: 100, 260: 100, 280: 100,
          300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100, 420: 100, 440: 100, 460: 100}
      10: {80: 50, 100: 60, 120: 70, 140: 80, 160: 90, 180: 100, 200: 100, 220: 100, 240: 100, 260: 100, 280: 100,
           300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100, 420: 100, 440: 100, 460: 100}

  # Topduo

  topduo-geometry:
    source: Annex A
    d_i: 5
    d_s: 5.8
    drive: TX40

  topduo-washer-head:
    source: Annex A
    when: {head: [washer]}
    d_h: 15.7

  topduo-countersunk-head:
    source: Annex A
    when: {head: [countersunk]}
    d_h: 14.6
    head_height: 9.2

  topduo-sizes:
    source: Annex A
    sizes:
      8: {225: null, 235: null, 255: null, 275: null, 302: null, 335: null, 365: null, 397: null, 435: null}

  topduo-thread:
    source: "1"
    d: [8]
    thread_min: [32]  # 4 d

  # SP FK with the 125° head

  sp-fk-geometry:  # the rows have no labels and are read in the order of the Terrassotec table beside them
    source: Annex A
    d: [6, 8, 10]
    d_i: [3.8, 5.1, 6]
    d_s: [4.6, 5.9, 7.15]
    d_h: [13, 17.5, 22]
    head_height: [6.2, 7.4, 8.5]
    drive: [TX30, TX40, TX40]

  sp-fk-sizes:
    source: Annex A
    sizes:
      6: {70: 42, 80: 48, 90: 54, 100: 60, 120: 70, 140: 70, 160: 70, 180: 70, 200: 70}
      8: {70: 50, 80: 60, 90: 70, 100: 80, 120: 90, 140: 100, 160: 100, 180: 100, 200: 100, 220: 100, 240: 100,
          260: 100, 280: 100, 300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100, 450: 100, 500: 100}
      10: {70: 50, 80: 60, 90: 70, 100: 80, 120: 90, 140: 100, 160: 100, 180: 100, 200: 100, 220: 100, 240: 100,
           260: 100, 280: 100, 300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100, 450: 100, 500: 100,
           550: 100, 600: 100}

  # Terrassotec and S-L-SP FK. They differ only in the thread of 4 x 100.

  terrassotec-geometry:
    source: Annex A
    d: [3.5, 4, 4.5, 5, 6]
    d_i: [2, 2.4, 2.6, 3, 3.7]
    d_s: [2.4, 2.9, 3.2, 3.8, 4.5]
    d_h: [4.5, 5.5, 6, 6.7, 11]
    head_height: [2.1, 4.4, 4.9, 5.5, 5.8]
    drive: [TX10, TX15, TX20, TX25, TX30]

  terrassotec-sizes:
    source: Annex A
    sizes:
      3.5: {30: 18, 35: 21, 40: 24, 45: 27, 50: 30}
      4: {30: 18, 35: 21, 40: 24, 45: 27, 50: 30, 60: 35, 70: 40, 80: 50, 90: 55, 100: 60, 110: 70, 120: 70,
          130: 70, 140: 70}
      4.5: {30: 18, 35: 21, 40: 24, 45: 27, 50: 30, 60: 35, 70: 40, 80: 50, 90: 55, 100: 60, 110: 65, 120: 70,
            130: 70, 140: 70}
      5: {45: 26, 50: 30, 60: 35, 70: 40, 80: 50, 90: 55, 100: 60, 110: 65, 120: 70, 130: 70, 140: 70}
      6: {45: 26, 50: 30, 60: 35, 70: 40, 80: 50, 90: 55, 100: 60, 110: 60, 120: 60, 130: 70, 140: 70, 150: 70,
          160: 70}

  s-l-sp-fk-sizes:
    source: Annex A
    sizes:
      3.5: {30: 18, 35: 21, 40: 24, 45: 27, 50: 30}
      4: {30: 18, 35: 21, 40: 24, 45: 27, 50: 30, 60: 35, 70: 40, 80: 50, 90: 55, 100: 70, 110: 70, 120: 70,
          130: 70, 140: 70}
      4.5: {30: 18, 35: 21, 40: 24, 45: 27, 50: 30, 60: 35, 70: 40, 80: 50, 90: 55, 100: 60, 110: 65, 120: 70,
            130: 70, 140: 70}
      5: {45: 26, 50: 30, 60: 35, 70: 40, 80: 50, 90: 55, 100: 60, 110: 65, 120: 70, 130: 70, 140: 70}
      6: {45: 26, 50: 30, 60: 35, 70: 40, 80: 50, 90: 55, 100: 60, 110: 60, 120: 60, 130: 70, 140: 70, 150: 70,
          160: 70}

  # SP ZK

  sp-zk-geometry:
    source: Annex A
    d: [6, 8, 10]
    d_i: [3.7, 5, 6]
    d_s: [4.4, 5.8, 7]
    d_h: [13, 16.6, 20.5]
    head_height: [3.8, 4.2, 5.1]
    drive: [TX30, TX40, TX40]

  sp-zk-sizes:
    source: Annex A
    sizes:
      6: {50: 30, 60: 36, 70: 42, 80: 48, 90: 54, 100: 60, 110: 70, 120: 70, 130: 70, 140: 70, 150: 70, 160: 70,
          180: 70, 200: 70, 220: 70, 240: 70, 260: 70, 280: 70, 300: 70}
      8: {80: 50, 100: 60, 120: 70, 140: 80, 160: 90, 180: 100, 200: 100, 220: 100, 240: 100, 260: 100, 280: 100,
          300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100}
      10: {80: 50, 100: 60, 120: 70, 140: 80, 160: 90, 180: 100, 200: 100, 220: 100, 240: 100, 260: 100, 280: 100,
           300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100}

  # Speedo

  speedo-geometry:
    source: Annex A
    d: [3.5, 4, 4.5, 5, 6, 8, 10]
    d_i: [2, 2.3, 2.55, 3, 3.75, 5.2, 6.1]
    d_s: [2.5, 2.85, 3.2, 3.8, 4.3, 5.7, 7.05]
    drive: [TX20, TX20, TX20, TX20, TX30, TX40, TX40]

  speedo-countersunk-head:
    source: Annex A
    when: {head: [countersunk]}
    d: [3.5, 4, 4.5, 5, 6, 8, 10]
    d_h: [6.6, 7.5, 8.5, 9.5, 11.5, 14, 17.6]
    head_height: [3.8, 4.35, 4.65, 5.9, 5.9, 7.25, 9]

  speedo-washer-head:
    source: Annex A
    when: {head: [washer]}
    d: [6, 8, 10]
    d_h: [13.5, 20.5, 24]

  speedo-sizes:  # the 30 mm screws are fully threaded: length less the largest head height
    source: Annex A
    sizes:
      3.5: {30: 26.2, 35: 21, 40: 26.5, 45: 29.5, 50: 32.5}
      4: {30: 25.65, 35: 21, 40: 26.5, 45: 29.5, 50: 32.5, 60: 38.5, 70: 44.5, 80: 50.5}
      4.5: {30: 25.35, 35: 21, 40: 26.5, 45: 29.5, 50: 32.5, 60: 38.5, 70: 44.5, 80: 50.5}
      5: {40: 26.5, 45: 29.5, 50: 32.5, 60: 38.5, 70: 44.5, 80: 50.5, 90: 62.5, 100: 62.5, 110: 74.5, 120: 74.5}
      6: {50: 32.5, 60: 38.5, 70: 44.5, 80: 50.5, 90: 62.5, 100: 62.5, 120: 80, 130: 80, 140: 80, 150: 80, 160: 80,
          180: 80, 200: 80}
      8: {80: 52, 90: 52, 100: 52, 110: 52, 120: 52, 140: 100, 150: 100, 160: 100, 180: 100, 200: 100, 220: 100,
          240: 100, 260: 100, 280: 100, 300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100}
      10: {80: 52, 90: 52, 100: 60, 110: 60, 120: 87, 140: 100, 150: 100, 160: 100, 180: 100, 200: 100, 220: 100,
           240: 100, 260: 100, 280: 100, 300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100}

  # Speedo 4K

  speedo-4k-geometry:
    source: Annex A
    d: [3.5, 4, 4.5, 5, 6, 8, 10]
    d_i: [2, 2.35, 2.6, 3, 3.8, 5.1, 6]
    d_s: [2.4, 2.8, 3.1, 3.8, 4.5, 5.9, 7.1]
    drive: [TX20, TX20, TX25, TX25, TX30, TX40, TX40]

  speedo-4k-countersunk-head:
    source: Annex A
    when: {head: [countersunk]}
    d: [3.5, 4, 4.5, 5, 6, 8, 10]
    d_h: [6.6, 7.5, 8.5, 9.5, 11.5, 14.15, 17.4]
    head_height: [3.65, 4.25, 4.65, 5.05, 5.9, 7.5, 9.2]

  speedo-4k-washer-head:
    source: Annex A
    when: {head: [washer]}
    d: [6, 8, 10]
    d_h: [13.5, 21, 24]

  speedo-4k-sizes:
    source: Annex A
    sizes:
      3.5: {30: 18, 40: 24, 45: 24, 50: 30}
      4: {30: 18, 40: 24, 45: 24, 50: 30, 60: 36, 70: 42, 80: 48}
      4.5: {40: 24, 45: 24, 50: 30, 60: 36, 70: 42, 80: 48}
      5: {40: 24, 50: 30, 60: 36, 70: 42, 80: 48, 90: 54, 100: 60, 120: 70}
      6: {40: 28, 50: 30, 60: 36, 70: 42, 80: 48, 90: 54, 100: 60, 110: 60, 120: 70, 130: 70, 140: 70, 150: 70,
          160: 70, 180: 80, 200: 90, 220: 90, 240: 90, 260: 90, 280: 90, 300: 90}
      8: {80: 50, 90: 55, 100: 60, 120: 70, 140: 70, 160: 70, 180: 80, 200: 90, 220: 100, 240: 100, 260: 100,
          280: 100, 300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100, 420: 100, 440: 100, 460: 100,
          480: 100, 500: 100}
      10: {80: 50, 100: 60, 120: 70, 140: 70, 160: 70, 180: 80, 200: 90, 220: 100, 240: 100, 260: 100, 280: 100,
           300: 100, 320: 100, 340: 100, 360: 100, 380: 100, 400: 100}

  # Hobotec, Hapatec and Paneltwistec V4A. The 90° and 60° sheets differ only in the head diameter.

  hobotec-geometry:
    source: Annex A
    d: [3.5, 4, 4.5, 5, 6]
    d_i: [2.05, 2.4, 2.6, 3, 3.6]
    d_s: [2.5, 2.9, 3.2, 3.8, 4.2]
    head_height: [3.9, 4.4, 4.9, 5.5, 5.8]
    drive: [TX10, TX15, TX20, TX25, TX25]

  hobotec-90-head:
    source: Annex A
    d: [3.5, 4, 4.5, 5, 6]
    d_h: [6.5, 7.5, 8.5, 9.5, 11.5]

  hobotec-60-head:
    source: Annex A
    d: [3.5, 4, 4.5, 5, 6]
    d_h: [4.5, 5.5, 6, 6.5, 10]

  hobotec-sizes:
    source: Annex A
    sizes:
      3.5: {25: 18, 30: 21, 35: 24, 40: 26, 45: 28, 50: 30}
      4: {30: 21, 35: 24, 40: 26, 45: 28, 50: 30, 60: 36, 70: 42, 80: 48}
      4.5: {30: 21, 35: 24, 40: 26, 45: 28, 50: 30, 60: 36, 70: 42, 80: 48}
      5: {30: 21, 35: 24, 40: 26, 45: 28, 50: 30, 60: 36, 70: 42, 80: 48, 90: 54, 100: 60, 110: 60, 120: 60}
      6: {30: 21, 35: 24, 40: 26, 45: 28, 50: 30, 60: 36, 70: 42, 80: 48, 90: 54, 100: 60, 110: 60, 120: 60,
          130: 70, 140: 70, 150: 70, 160: 70, 180: 70, 200: 70, 220: 70, 240: 70, 260: 70, 280: 70, 300: 70}
