# Missing: the duration of snow above 1000 m.
code: DE
name: Germany
values:
  - source: DIN EN 1995-1-1/NA, as in StructuralDesignKit_Holz
    second_hand: true
    factors: {gamma_m_connection: 1.3, gamma_m_glulam: 1.3, gamma_m_lvl: 1.3, gamma_m_clt: 1.3}
    k_cr:
      - {kinds: [solid], over_f_v: 2.0}
      - {kinds: [hardwood], value: 0.67}
  - source: DIN EN 1995-1-1/NA
    factors: {gamma_m_solid: 1.3}
    k_cr:
      - {kinds: [glulam], over_f_v: 2.5}
      - {kinds: [lvl, beech-lvl], value: 1.0}
    duration: {snow: short, wind: short-instantaneous}
  - source: DIN EN 1995-1-1/NA, NCI to 8.1.4, as in NODEMaple
    second_hand: true
    splitting: transverse-connection
  - source: DIN EN 1993/NA
    factors: {gamma_m0: 1.0, gamma_m1: 1.1, gamma_m2: 1.25}
  - source: DIN EN 1990/NA
    factors: {gamma_g: 1.35, gamma_q: 1.5}
  - source: DIN EN 1990/NA, as in public programs
    second_hand: true
    combination: "6.10"
    psi0:
      {imposed-A: 0.7, imposed-B: 0.7, imposed-C: 0.7, imposed-D: 0.7, imposed-E: 1.0,
       imposed-F: 0.7, imposed-G: 0.7, imposed-H: 0, snow: 0.5, snow-high: 0.7, wind: 0.6}
    psi1:
      {imposed-A: 0.5, imposed-B: 0.5, imposed-C: 0.7, imposed-D: 0.7, imposed-E: 0.9,
       imposed-F: 0.7, imposed-G: 0.5, imposed-H: 0, snow: 0.2, snow-high: 0.5, wind: 0.2}
    psi2:
      {imposed-A: 0.3, imposed-B: 0.3, imposed-C: 0.6, imposed-D: 0.6, imposed-E: 0.8,
       imposed-F: 0.6, imposed-G: 0.3, imposed-H: 0, snow: 0, snow-high: 0.2, wind: 0}
  - source: recommended value, not confirmed for this annex
    second_hand: true
    factors: {gamma_m_accidental: 1.0, gamma_g_favourable: 1.0}
  - source: usual practice, after EN 1995-1-1 Table 2.2
    duration:
      {imposed-A: medium, imposed-B: medium, imposed-C: medium, imposed-D: medium, imposed-E: long,
       imposed-H: short}
  - source: usual practice, as in the BelkaDR program
    second_hand: true
    duration: {imposed-F: medium, imposed-G: medium}
