screwdesk_catalogue: 1
assessment:
  maker: simpson
  maker_name: Simpson Strong-Tie
  number: ETA-21/0670
  issued: 2025-10-17
  rules:
    uses:
      joint: {source: "2"}
      inclined: {source: B.14}
      joist-header: {source: B.14}
      jointed-beam: {source: B.9, products: [SWD]}
      bearing: {source: B.17, products: [SDCF, SDCFC]}
      notch: {source: B.15, products: [SDCF, SDCFC, SWD]}
      hole: {source: B.15, products: [SDCF, SDCFC, SWD]}
      hanging-load: {source: B.15, products: [SDCF, SDCFC, SWD]}
      dowel-splitting: {source: B.15, products: [SDCF, SDCFC]}
      shear-reinforcement: {source: B.16, products: [SDCF, SDCFC]}
      insulation: {source: B.11, from_diameter: 6}
    materials:
      source: 2, B.3, B.5
      kinds: [solid, glulam, clt, lvl, steel, plywood, osb, particleboard, fibreboard, cement-board, solid-panel]
      density_caps: {solid: 480, glulam: 480, clt: 480, lvl: 550, plywood: 480, osb: 480, particleboard: 480,
                     fibreboard: 480, cement-board: 480, solid-panel: 480}
      least_densities: {fibreboard: 650}
    service_classes: {source: "2"}
    predrilling: {source: "3.7"}
    species: {source: "3.7", from_diameter: 8}
    least_screws: {source: "3.7", count: 2}
    embedment: {source: B.3, plain: nail, predrilled: nail, in_boards: true}
    withdrawal: {source: B.5, angle_rule: k-ax, least_angle: 0, lvl_k_ax: true}
    head: {source: B.6, largest_diameter: 32, thick_panel: 10, plywood_density: 400, washer_from_f_m: 24}
    penetration: {source: 3.5 Eq 1, grows_when_inclined: true}
    thickness: {source: B.14, from_diameter: {0: 24, 8: 30, 10: 40, 12: 80}}
    panel_thickness:
      source: "3.7"
      in_d: 1.2
      least: {plywood: 6, fibreboard: 6, osb: 8, particleboard: 8, cement-board: 8, solid-panel: 12}
    spacing: {source: B.14, edge_3d: true}
    axial_spacings:
      - {source: EN 1995-1-1 Table 8.6, a1: 7, a2: 5, end: 10, edge: 4, thickness: 12}
    joist_spacings:
      - {source: B.14, products: [SWD], diameters: [6.5], a1: 10, a2: 3, end: 8, edge: 3, thickness: 10, width: 6}
      - {source: B.14, products: [SWD], diameters: [8], a1: 10, a2: 3, end: 5, edge: 3, thickness: 12, width: 6}
      - {source: B.14, products: [SDCF, SDCFC], diameters: [8], crossed_only: true,
         a1: 10, a2: 3, end: 8, edge: 3, thickness: 18, width: 6}
      - {source: B.14, products: [SDCF, SDCFC], diameters: [10, 12],
         a1: 10, a2: 3, end: 8, edge: 3, thickness: 18, width: 6}
    crossing: {source: B.14}
    clt:
      face: {source: B.14, a1: 4, a2: 2.5, a3_loaded: 6, a3: 6, a4_loaded: 6, a4: 2.5}
      edge: {source: B.14, a1: 10, a2: 4, a3_loaded: 12, a3: 7, a4_loaded: 6, a4: 3}
      edge_embedment: {source: B.3 Eq 6}
      edge_withdrawal: {source: B.5 Eq 8}
    slip: {source: B.12, variant: linear}
    net_section: {source: "3.5", variant: core-from-10}
    round_holes: {source: B.15}
    compression: {source: B.10, products: [SWD, SDCF, SDCFC], kinds: [solid, glulam], modulus: 210000, least_angle: 30}
    insulation:
      source: B.11
      k1_thickness: 200
      least_angle: 30
      least_thread: 40
      panel_thickness: 22
      thickest: 300
      least_stress: 0.05
      widest_spacing: 1750
      battens: [{up_to_d: 8, width: 50, thickness: 30}, {up_to_d: 10, width: 60, thickness: 40},
                {up_to_d: 12, width: 80, thickness: 60}]
      without_predrilling: true
      alternating:
        source: B.11 Eq 28 to 31
        buckling:
          - {products: [SWD], d: 6.5, loads: {100: 1.51, 120: 1.15, 140: 0.89, 160: 0.72, 180: 0.59}}
          - products: [SWD, SDCF, SDCFC]
            d: 8
            loads: {100: 4.07, 120: 3.11, 140: 2.44, 160: 1.98, 180: 1.62, 200: 1.36, 220: 1.15, 240: 0.99, 260: 0.86}
          - products: [SDCF, SDCFC]
            d: 10
            loads: {100: 7.78, 120: 6.01, 140: 4.76, 160: 3.86, 180: 3.19, 200: 2.68, 220: 2.28, 240: 1.96, 260: 1.71}
          - products: [SDCF]
            d: 12
            loads: {100: 10.8, 120: 8.45, 140: 6.73, 160: 5.47, 180: 4.53, 200: 3.81, 220: 3.26, 240: 2.81, 260: 2.44}
    installation:
      - Pre-drill timber no wider than the thread's core, and always drill steel (3.7).
      - Stop a countersunk head flush with the surface, never deeper (3.7).
      - Drive with the tools that the maker specifies (3.7).
      - Keep the screws from contact corrosion (3.6).

products:
  - name: TTUFS
    description: Countersunk head, partial thread, electrogalvanised
    thread: partial
    heads: [countersunk]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [4.5, 5, 6]
    tables: [tt-geometry, tt-countersunk-head, tt-strength, tt-countersunk-pull-through, tt-sizes,
             tt-electrogalvanised]

  - name: TTZNFS
    description: Countersunk head, partial thread, zinc-nickel
    thread: partial
    heads: [countersunk]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [4.5, 5, 6]
    tables: [tt-geometry, tt-countersunk-head, tt-strength, tt-countersunk-pull-through, tt-sizes, tt-zinc-nickel]

  - name: TTSFS
    description: Countersunk head, partial thread, stainless
    thread: partial
    heads: [countersunk]
    steels: [stainless]
    tips: [plain, type-17]
    diameters: [5, 6]
    tables: [tt-geometry, tt-countersunk-head, ttsfs-strength, ttsfs-sizes]

  - name: TTUFP
    description: Pan head, partial thread, electrogalvanised
    thread: partial
    heads: [pan]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [5, 6]
    tables: [tt-geometry, tt-pan-head, tt-strength, tt-pan-pull-through, tt-sizes, tt-electrogalvanised]

  - name: TTZNFP
    description: Pan head, partial thread, zinc-nickel
    thread: partial
    heads: [pan]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [5, 6]
    tables: [tt-geometry, tt-pan-head, tt-strength, tt-pan-pull-through, tt-sizes, tt-zinc-nickel]

  - name: SSH
    description: Hexagon head, partial thread
    thread: partial
    heads: [hexagon]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [6, 8, 10, 12]
    tables: [ssh-head, ss-strength, ssh-pull-through, ssh-sizes, ss-coating]

  - name: SSF
    description: Pan head, partial thread
    thread: partial
    heads: [pan]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [8, 10]
    tables: [ssf-head, ss-strength, ssf-sizes, ss-coating]

  - name: SWC
    description: Countersunk head, partial thread
    thread: partial
    heads: [countersunk]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [6, 8, 10]
    tables: [sw-geometry, swc-head, sw-strength, swc-pull-through, sw-sizes, sw-yellow-zinc]

  - name: SWD
    description: Cylinder head, double thread
    thread: double
    heads: [cylinder]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [6.5, 8]
    tables: [swd-geometry, swd-strength, swd-angle, swd-sizes, swd-coating]

  - name: SWW
    description: Washer head, partial thread
    thread: partial
    heads: [washer]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [6, 8, 10]
    tables: [sw-geometry, sww-head, sw-strength, sww-pull-through, sw-sizes, sw-yellow-zinc]

  - name: SWWZ
    description: Washer head, partial thread, zinc-nickel
    thread: partial
    heads: [washer]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [6, 8, 10]
    tables: [sw-geometry, sww-head, sw-strength, sww-pull-through, sw-sizes, sw-zinc-nickel]

  - name: SDCF
    description: Countersunk head, full thread
    thread: full
    heads: [countersunk]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [8, 10, 12]
    tables: [sdcf-geometry, sdcf-head, sdcf-strength, sdcf-yield-moment, sdcf-shear-stiffness,
             sdcf-pull-through, sdcf-angle, sdcf-sizes, sdcf-coating]

  - name: SDCFC
    description: Cylinder head, full thread
    thread: full
    heads: [cylinder]
    steels: [carbon]
    tips: [plain, type-17]
    diameters: [8, 10]
    tables: [sdcf-geometry, sdcfc-head, sdcf-strength, sdcf-yield-moment, sdcf-shear-stiffness,
             sdcf-sizes, sdcf-coating]

washers:
  - name: countersunk
    products: [TTUFS, TTZNFS, TTSFS, SWC, SDCF]
    source: C.7
    d: [5, 6, 8, 10, 12]
    diameter: [14.2, 16, 28, 35, 42]
    thickness: [2.9, 3.5, 6, 7, 7.5]
    f_head: [10, 10, 10, 10, 10]  # B.6

  - name: flat
    products: [SSH]
    source: C.7
    d: [6, 8, 10, 12]
    diameter: [18, 24, 30, 36]
    thickness: [1.8, 2.4, 3, 3.6]
    f_head: [10, 10, 10, 10]  # B.6

tables:
  # TT screws

  tt-geometry:
    source: Table C.4.2
    d: [4.5, 5, 6]
    d_i: [2.8, 3.1, 3.7]
    length_min: [23, 25, 30]
    length_max: 1000
    thread_min: [18, 20, 24]
    thread_max: 995
    unthreaded_min: 5
    drive: [T-20, T-20 / T-25, T-30]

  tt-countersunk-head:
    source: Table C.4.2
    d: [4.5, 5, 6]
    d_h: [8.4, 9.5, 11.6]

  tt-pan-head:
    source: Table C.4.2
    d: [5, 6]
    d_h: [9.7, 11.7]

  tt-strength:
    source: Table C.4.3
    d: [4.5, 5, 6]
    m_y: [4660, 6720, 9500]
    f_ax: [14.7, 15, 12.5]
    f_tens: [7.8, 7.9, 11.1]
    f_tor: [4.7, 6, 9.4]

  tt-countersunk-pull-through:
    source: Table C.4.3
    reading: The three head values are read as countersunk in timber, countersunk in plywood, and pan head in timber.
    d: [4.5, 5, 6]
    f_head: [15.6, 17.1, 16.6]
    f_head_plywood: [19, 18.7, 18.8]

  tt-pan-pull-through:
    source: Table C.4.3
    reading: The three head values are read as countersunk in timber, countersunk in plywood, and pan head in timber.
    d: [5, 6]
    f_head: [16.9, 17.4]

  ttsfs-strength:
    source: Table C.4.4
    d: [5, 6]
    m_y: [4710, 8570]
    f_ax: [14.9, 13.6]
    f_tens: [6.3, 9.5]
    f_tor: [4.9, 8.8]
    f_head: [16, 16.2]
    f_head_plywood: [17.8, 16.7]

  tt-sizes:
    source: Table C.4.5
    sizes:
      4.5: {25: 20, 30: 25, 35: 30, 40: 35, 45: 29, 50: 30, 60: 35, 70: 40, 80: 50}
      5: {30: 25, 40: 35, 50: 30, 60: 35, 70: 40, 80: 40, 90: 45, 100: 60, 120: 60}
      6: {40: 34, 50: 30, 60: 35, 70: 40, 80: 40, 90: 45, 100: 60, 120: 70, 140: 70, 160: 70, 180: 70}

  ttsfs-sizes:
    source: Table C.4.6
    sizes:
      5: {60: 32, 70: 35, 80: 40, 90: 45, 100: 55, 120: 60}
      6: {70: 35, 80: 40, 90: 45, 100: 55, 120: 60, 140: 65}

  tt-electrogalvanised:
    source: Table C.4.1
    coating: Electrogalvanised

  tt-zinc-nickel:
    source: Table C.4.1
    coating: Zinc-nickel

  # SSH and SSF

  ssh-head:
    source: Table C.1.2
    d: [6, 8, 10, 12]
    length_min: [40, 40, 50, 50]
    length_max: 1000
    thread_min: [24, 32, 40, 48]
    thread_max: 990
    d_h: [14.5, 12.9, 14.9, 16.9]  # from d = 8, lower than in Table C.1.5
    drive: [T-30 / SW-10, T-40 / SW-13, T-40 / SW-15, T-40 / SW-17]

  ssf-head:
    source: Table C.1.2
    d: [8, 10]
    length_min: [40, 50]
    length_max: 1000
    thread_min: [32, 40]
    thread_max: 990
    d_h: [13, 15]
    drive: T-40

  ss-strength:
    source: Table C.1.3
    d: [6, 8, 10, 12]
    m_y: [10400, 25300, 38700, 52300]
    f_ax: [13.3, 13.9, 12.1, 12.2]
    f_tens: [13.1, 24.1, 32.8, 40.4]
    f_tor: [11, 26.4, 43, 62.4]

  ssh-pull-through:
    source: Table C.1.3
    d: [6, 8, 10, 12]
    f_head: [17.9, 19.5, 19.3, 18.8]

  ssh-sizes:
    source: Table C.1.5
    d: [6, 8, 10, 12]
    d_i: [3.65, 5.1, 6.15, 6.7]  # at d = 6 and 10, lower than in Table C.1.2
    sizes:
      6: {40: 24, 50: 33, 60: 42, 75: 42, 90: 42, 120: 75}
      8: {40: 32, 50: 42, 60: 42, 70: 42, 80: 42, 90: 42, 100: 55, 120: 85, 140: 85, 160: 110, 180: 110, 200: 110,
          240: 110, 260: 110, 280: 110, 300: 110}
      10: {50: 42, 60: 42, 80: 42, 90: 42, 100: 55, 120: 85, 140: 85, 160: 110, 180: 110, 200: 110, 240: 125,
           280: 125}
      12: {60: 48, 80: 48, 90: 48, 100: 55, 120: 85, 140: 85, 160: 110, 180: 110}

  ssf-sizes:
    source: Table C.1.4
    d: [8, 10]
    d_i: [5.1, 6.15]  # at d = 10, lower than in Table C.1.2
    sizes:
      8: {40: 32, 60: 42, 80: 42}
      10: {60: 42, 80: 42}

  ss-coating:
    source: Table C.1.1
    coating: Zinc-nickel

  # SWC, SWW and SWWZ

  sw-geometry:
    source: Table C.2.2
    d: [6, 8, 10]
    d_i: [3.9, 5.2, 6.2]
    length_min: 40
    length_max: 1000
    thread_min: [24, 32, 40]
    thread_max: 990
    drive: [T-30, T-40, T-40]

  swc-head:
    source: Table C.2.2
    d: [6, 8, 10]
    d_h: [11.8, 14.6, 17.8]

  sww-head:
    source: Table C.2.2
    d: [6, 8, 10]
    d_h: [14, 22, 25]

  sw-strength:
    source: Table C.2.3
    d: [6, 8, 10]
    m_y: [10500, 25900, 43700]
    f_ax: [13, 12.6, 12.2]
    f_tens: [12.3, 23.7, 33.8]
    f_tor: [11, 27.4, 48.9]

  swc-pull-through:
    source: Table C.2.3
    reading: The three head values are read as SWC in timber, SWC in plywood, and SWW in timber.
    d: [6, 8, 10]
    f_head: [11.9, 12.5, 11.2]
    f_head_plywood: [13.3, 10.8, 10.6]

  sww-pull-through:
    source: Table C.2.3
    reading: The three head values are read as SWC in timber, SWC in plywood, and SWW in timber.
    d: [6, 8, 10]
    f_head: [16.1, 10.5, 10.2]

  sw-sizes:
    source: Table C.2.4
    sizes:
      6: {60: 42, 80: 50, 90: 50, 100: 50, 120: 50, 140: 70, 160: 70, 180: 70, 200: 70, 220: 70, 240: 70, 260: 70,
          280: 70, 300: 70}
      8: {80: 50, 90: 50, 100: 50, 120: 80, 140: 80, 160: 80, 180: 80, 200: 80, 220: 80, 240: 80, 260: 80, 280: 80,
          300: 80, 320: 80, 340: 80, 360: 80, 380: 80, 400: 80}
      10: {100: 50, 120: 50, 140: 80, 160: 80, 180: 80, 200: 80, 220: 80, 240: 80, 260: 80, 280: 80, 300: 80,
           320: 80, 340: 80, 360: 80, 380: 80, 400: 80}

  sw-yellow-zinc:
    source: Table C.2.1
    coating: Yellow zinc

  sw-zinc-nickel:
    source: Table C.2.1
    coating: Zinc-nickel

  # SWD

  swd-geometry:
    source: Table C.3.2
    d: [6.5, 8]
    d_i: [4, 5.4]
    length_min: [65, 80]
    length_max: 1000
    thread_min: [28, 32]
    thread_max: 450
    d_h: [8, 10]
    drive: [T-30, T-40]

  swd-strength:
    source: Table C.3.3
    d: [6.5, 8]
    m_y: [12400, 26800]
    f_ax: [13.7, 13.1]
    f_tens: [14.5, 25.3]
    f_tor: [12.6, 27.7]
    f_y: 1000

  swd-angle:
    source: B.5
    d: [8]
    min_angle: [15]

  swd-sizes:
    source: Table C.3.4
    reading: The longer thread, l_g1, is taken to lie at the point.
    sizes:
      6.5: {65: [28, 21.5], 90: [40, 33.5], 130: [40, 33.5], 160: [65, 58.5], 190: [80, 73.5], 220: [95, 88.5]}
      8: {90: [40, 31.5], 130: [40, 31.5], 160: [65, 56.5], 190: [80, 71.5], 220: [95, 86.5], 245: [107, 99],
          275: [107, 99], 300: [135, 126.5], 330: [135, 126.5]}

  swd-coating:
    source: Table C.3.1
    coating: Zinc flake

  # SDCF and SDCFC

  sdcf-geometry:
    source: Table C.5.2
    d: [8, 10, 12]
    d_i: [5.2, 6.2, 6.8]
    length_min: [120, 100, 200]
    length_max: [350, 1000, 600]
    thread_min: [110, 88, 180]
    thread_max: [340, 976, 575]
    drive: [T-40, T-50, T-50]

  sdcf-head:
    source: Table C.5.2
    d: [8, 10, 12]
    d_h: [15, 18.5, 22.2]

  sdcfc-head:
    source: Table C.5.2
    d: [8, 10]
    d_h: [10.2, 13.4]

  sdcf-strength:
    source: Table C.5.3
    d: [8, 10, 12]
    f_ax: [13.4, 13, 10.3]
    f_tens: [21.7, 32.9, 38.3]
    f_tor: [25, 46, 59]
    f_y: 1000

  sdcf-yield-moment:
    source: Table C.5.3
    reading: Two yield moments stand in each cell; the lower is taken.
    d: [8, 10, 12]
    m_y: [21900, 37900, 44300]

  sdcf-shear-stiffness:
    source: B.16
    d: [8, 10, 12]
    slip_per_area: [18.7, 15.3, 9.2]

  sdcf-pull-through:
    source: Table C.5.3
    f_head: 9.4

  sdcf-angle:
    source: B.5
    d: [12]
    min_angle: [15]

  sdcf-sizes:
    source: Table C.5.4
    sizes:
      8: {120: 110, 140: 130, 160: 150, 180: 170, 200: 190, 220: 210, 240: 230, 260: 250, 280: 270, 300: 290,
          330: 320, 350: 340}
      10: {100: 88, 160: 148, 200: 188, 240: 228, 280: 268, 300: 288, 320: 308, 360: 348, 380: 368, 400: 388,
           450: 426, 500: 476, 600: 576, 800: 776, 1000: 976}
      12: {200: 180, 240: 220, 280: 260, 350: 330, 450: 425, 600: 575}

  sdcf-coating:
    source: Table C.5.1
    coating: Electrogalvanised, E-coat, zinc-nickel or zinc flake
