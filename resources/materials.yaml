# Characteristic values in N/mm² and kg/m³. Each softwood class also exists as CLT, such as CLT-C24.
- kind: solid
  source: EN 338:2016
  columns: [f_m, f_t0, f_c0, f_c90, f_v, e_mean, rho_k, rho_mean]
  rows:
    C14: [14, 7.2, 16, 2.0, 3.0, 7000, 290, 350]
    C16: [16, 8.5, 17, 2.2, 3.2, 8000, 310, 370]
    C18: [18, 10, 18, 2.2, 3.4, 9000, 320, 380]
    C20: [20, 11.5, 19, 2.3, 3.6, 9500, 330, 400]
    C22: [22, 13, 20, 2.4, 3.8, 10000, 340, 410]
    C24: [24, 14.5, 21, 2.5, 4.0, 11000, 350, 420]
    C27: [27, 16.5, 22, 2.5, 4.0, 11500, 360, 430]
    C30: [30, 19, 24, 2.7, 4.0, 12000, 380, 460]
    C35: [35, 22.5, 25, 2.7, 4.0, 13000, 390, 470]
    C40: [40, 26, 27, 2.8, 4.0, 14000, 400, 480]
    C45: [45, 30, 29, 2.9, 4.0, 15000, 410, 490]
    C50: [50, 33.5, 30, 3.0, 4.0, 16000, 430, 520]
- kind: hardwood
  source: EN 338:2016
  columns: [f_m, f_t0, f_c0, f_c90, f_v, e_mean, rho_k, rho_mean]
  rows:
    D24: [24, 14, 21, 4.9, 3.7, 10000, 485, 580]
    D27: [27, 16, 22, 5.1, 3.8, 10500, 510, 610]
    D30: [30, 18, 24, 5.3, 3.9, 11000, 530, 640]
    D35: [35, 21, 25, 5.4, 4.1, 12000, 540, 650]
    D40: [40, 24, 27, 5.5, 4.2, 13000, 550, 660]
    D45: [45, 27, 29, 5.8, 4.4, 13500, 580, 700]
    D50: [50, 30, 30, 6.2, 4.5, 14000, 620, 740]
    D55: [55, 33, 32, 6.6, 4.7, 15500, 660, 790]
    D60: [60, 36, 33, 10.5, 4.8, 17000, 700, 840]
    D65: [65, 39, 35, 11.3, 5.0, 18500, 750, 900]
    D70: [70, 42, 36, 12.0, 5.0, 20000, 800, 960]
- kind: glulam
  source: EN 14080:2013
  columns: [f_m, f_t0, f_c0, f_c90, f_v, e_mean, rho_k, rho_mean]
  rows:
    GL20h: [20, 16, 20, 2.5, 3.5, 8400, 340, 370]
    GL24h: [24, 19.2, 24, 2.5, 3.5, 11500, 385, 420]
    GL28h: [28, 22.3, 28, 2.5, 3.5, 12600, 425, 460]
    GL30h: [30, 24, 30, 2.5, 3.5, 13600, 430, 480]
    GL32h: [32, 25.6, 32, 2.5, 3.5, 14200, 440, 490]
    GL20c: [20, 15, 18.5, 2.5, 3.5, 10400, 355, 390]
    GL24c: [24, 17, 21.5, 2.5, 3.5, 11000, 365, 400]
    GL28c: [28, 19.5, 24, 2.5, 3.5, 12500, 390, 420]
    GL30c: [30, 19.5, 24.5, 2.5, 3.5, 13000, 390, 430]
    GL32c: [32, 19.5, 24.5, 2.5, 3.5, 13500, 400, 440]
# Of LVL, f_m is the edgewise value, and f_c90 and f_v are the flatwise ones: each is the lower of the two.
- kind: lvl
  source: EN 1995-1-1:2025 Annex N, as in eurocodepy; second-hand
  columns: [f_m, f_t0, f_c0, f_c90, f_c90_edge, f_v, f_v_edge, e_mean, rho_k, rho_mean]
  rows:
    LVL 32 P: [27, 22, 26, 0.8, 4, 2.0, 3.2, 9600, 410, 440]
    LVL 35 P: [30, 22, 30, 2.2, 6, 2.3, 3.2, 12000, 480, 510]
    LVL 48 P: [44, 35, 35, 2.2, 6, 2.3, 4.2, 13800, 480, 510]
    LVL 50 P: [46, 36, 42, 3.5, 8.5, 3.2, 4.8, 15200, 550, 580]
    LVL 22 C: [19, 14, 18, 1.0, 8, 1.1, 3.6, 6700, 410, 440]
    LVL 25 C: [20, 15, 18, 1.0, 8, 1.1, 3.6, 7200, 410, 440]
    LVL 32 C: [28, 18, 18, 2.2, 9, 1.3, 4.5, 10000, 480, 510]
    LVL 36 C: [32, 22, 26, 2.2, 9, 1.3, 4.5, 10500, 480, 510]
- kind: beech-lvl
  source: EN 1995-1-1:2025 Annex N, as in eurocodepy; second-hand
  columns: [f_m, f_t0, f_c0, f_c90, f_c90_edge, f_v, f_v_edge, e_mean, rho_k, rho_mean]
  rows:
    LVL 80 P: [75, 60, 69, 12, 14, 8, 8, 16800, 730, 800]
    LVL 70 C: [54, 45, 54, 16, 45, 3.8, 7.8, 11800, 730, 800]
    LVL 75 C: [60, 51, 64, 16, 53, 3.8, 7.8, 13200, 730, 800]
- kind: beech-lvl
  source: ETA-14/0354 (2018), as in StructuralDesignKit_Holz; second-hand
  columns: [f_m, f_t0, f_c0, f_c0_dry, f_c90, f_c90_dry, f_v, e_mean, rho_k, rho_mean]
  rows:
    GL75: [75, 60, 49.5, 59.4, 12.3, 14.8, 4.5, 16800, 730, 800]
- kind: particleboard
  source: EN 12369-1, the lowest of all thicknesses
  columns: [grade, rho_k]
  rows: {P4: [P4, 500], P5: [P5, 500], P6: [P6, 500], P7: [P7, 500]}
- kind: osb
  source: EN 12369-1
  columns: [rho_k]
  rows: {OSB/3: [550], OSB/4: [550]}
- kind: steel
  source: EN 1993-1-1 Table 3.1
  columns: [f_u, f_y]
  rows: {S235: [360, 235], S275: [430, 275], S355: [490, 355]}
- kind: aluminium
  source: the screw's assessment
  columns: []
  rows: {Aluminium: []}
