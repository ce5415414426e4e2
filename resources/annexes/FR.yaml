# Missing: γ_M of CLT.
code: FR
name: France
values:
  - source: NF EN 1995-1-1/NA, as in ourocode
    second_hand: true
    factors: {gamma_m_connection: 1.3, gamma_m_solid: 1.3, gamma_m_glulam: 1.25, gamma_m_lvl: 1.2}
    k_cr:
      - {service_classes: [3], value: 0.67}
      - {kinds: [solid, hardwood], larger_than: 150, value: 0.67}
      - {kinds: [glulam], service_classes: [2], value: 0.67}
      - {value: 1.0}
    duration:
      {imposed-A: medium, imposed-B: medium, imposed-C: medium, imposed-D: medium, imposed-F: medium,
       imposed-G: medium, imposed-H: medium, snow: short, snow-high: medium, wind: instantaneous}
  - source: EN 1995-1-1 Table 2.2; ourocode has medium
    second_hand: true
    duration: {imposed-E: long}
  - source: NF EN 1993/NA
    factors: {gamma_m0: 1.0, gamma_m1: 1.0, gamma_m2: 1.25}
  - source: NF EN 1990/NA
    combination: "6.10"
    factors: {gamma_g: 1.35, gamma_q: 1.5}
  - source: NF EN 1990/NA, as in ourocode
    second_hand: true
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
