code: EN
name: Recommended values
same_as: {gamma_m_clt: gamma_m_glulam}  # EN 1995-1-1 does not know CLT
values:
  - source: recommended, EN 1995-1-1 Table 2.3
    factors: {gamma_m_connection: 1.3, gamma_m_solid: 1.3, gamma_m_glulam: 1.25, gamma_m_lvl: 1.2, gamma_m_accidental: 1.0}
  - source: recommended, EN 1995-1-1 6.1.7
    factors: {k_cr: 0.67}
  - source: recommended, EN 1993
    factors: {gamma_m0: 1.0, gamma_m1: 1.0, gamma_m2: 1.25}
  - source: recommended, EN 1990 Table A1.2(B)
    combination: "6.10"
    factors: {gamma_g: 1.35, gamma_g_favourable: 1.0, gamma_q: 1.5, xi: 0.85}
  - source: recommended, EN 1990 Annex B
    by_class: {k_fi: [0.9, 1.0, 1.1]}
  - source: recommended, EN 1990 Table A1.1
    psi0:
      {imposed-A: 0.7, imposed-B: 0.7, imposed-C: 0.7, imposed-D: 0.7, imposed-E: 1.0,
       imposed-F: 0.7, imposed-G: 0.7, imposed-H: 0, snow: 0.5, snow-high: 0.7, wind: 0.6}
    psi1:
      {imposed-A: 0.5, imposed-B: 0.5, imposed-C: 0.7, imposed-D: 0.7, imposed-E: 0.9,
       imposed-F: 0.7, imposed-G: 0.5, imposed-H: 0, snow: 0.2, snow-high: 0.5, wind: 0.2}
    psi2:
      {imposed-A: 0.3, imposed-B: 0.3, imposed-C: 0.6, imposed-D: 0.6, imposed-E: 0.8,
       imposed-F: 0.6, imposed-G: 0.3, imposed-H: 0, snow: 0, snow-high: 0.2, wind: 0}
  - source: EN 1995-1-1 Table 2.2, the longer where it leaves a choice
    duration: {snow: medium, snow-high: medium, wind: short}
  - source: usual practice, after EN 1995-1-1 Table 2.2
    duration:
      {imposed-A: medium, imposed-B: medium, imposed-C: medium, imposed-D: medium, imposed-E: long,
       imposed-H: short}
  - source: usual practice, as in the BelkaDR program
    second_hand: true
    duration: {imposed-F: medium, imposed-G: medium}
