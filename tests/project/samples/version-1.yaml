# As version 1 wrote it. Never rewrite it: it stands for the files that users hold.
screwdesk: 1
project: {name: Stored sample, revision: A}
factors: {gamma_m_connection: 1.35}
revisions:
- {revision: A, date: '2026-03-31', description: First issue}
connections:
- name: Collar
  type: joint
  service_class: 2
  screw: {product: simpson/SWW, d: 8, length: 140}
  angle: 45
  head_member: {material: C24, thickness: 60, width: 180, end: 130}
  point_member: {material: GL24h, thickness: 120, width: 240}
  pattern: {per_row: 2, rows: 2, a1: 100, a2: 70}
  loads:
  - {name: Snow, duration: short, shear: 7.5}

sign_off:
  prepared: {name: Test prepared, role: Engineer, date: '2026-03-31'}
  checked: {name: Test checked, role: Engineer, date: '2026-03-31'}
  approved: {name: Test approved, role: Engineer, date: '2026-03-31'}
  fingerprint: be072d44149b759f60a95e56b92aa642
  factors: 65cd0cb8101a2f09d0a8c357e0d98bac
  connections: {Collar: 002538886362cbdf7bcdd60742f86e09}

# The product and material values that the connections use. ScrewDesk rewrites them when it saves.
carried:
  materials:
  - {name: C24, kind: solid, source: 'EN 338:2016', rho_k: 350, rho_mean: 420, f_m: 24, f_t0: 14.5, f_c0: 21, f_c90: 2.5, f_v: 4, e_mean: 11000}
  - {name: GL24h, kind: glulam, source: 'EN 14080:2013', rho_k: 385, rho_mean: 420, f_m: 24, f_t0: 19.2, f_c0: 24, f_c90: 2.5, f_v: 3.5, e_mean: 11500}
  screws:
  - screw: {product: simpson/SWW, d: 8, length: 140}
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
      numbers: {length: 140, thread_length: 80}
    - source: ETA-21/0670 Table C.2.3
      numbers: {m_y: 25900, f_ax: 12.6, f_tens: 23700, f_tor: 27.4}
    - source: ETA-21/0670 Table C.2.3
      reading: The three head values are read as SWC in timber, SWC in plywood, and SWW in timber.
      numbers: {f_head: 10.5}
    - source: ETA-21/0670 Table C.2.1
      words: {coating: Yellow zinc}
  assessments:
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
        installation: ['Pre-drill timber no wider than the thread''s core, and always drill steel (3.7).', 'Stop a countersunk head flush with the surface, never deeper (3.7).', Drive with the tools that the maker specifies (3.7)., Keep the screws from contact corrosion (3.6).]
