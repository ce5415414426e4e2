# Missing: γ_M of CLT.
code: PL
name: Poland
values:
  - source: PN-EN 1995-1-1:2010 with Annex NA
    factors: {gamma_m_connection: 1.3, gamma_m_solid: 1.3, gamma_m_glulam: 1.25, gamma_m_lvl: 1.2, k_cr: 0.67}
    duration: {snow: medium, snow-high: medium, wind: short}
  - source: PN-EN 1995-1-1:2010, NA.5
    spruce_splits: true
  - source: PN-EN 1993
    factors: {gamma_m0: 1.0, gamma_m1: 1.0, gamma_m2: 1.25}
  - source: PN-EN 1990:2004 with Annex NB
    combination: 6.10ab
    factors: {gamma_g: 1.35, gamma_q: 1.5, xi: 0.85}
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
