# Missing: γ_M of CLT, and snow above 1000 m. The partial factors on actions include K_FI.
code: NL
name: Netherlands
values:
  - source: NEN-EN 1995-1-1/NB
    factors: {gamma_m_connection: 1.3, gamma_m_solid: 1.3, gamma_m_glulam: 1.25}
    duration: {wind: short}
  - source: NEN-EN 1995-1-1/NB, as in TU Delft's vademecum or open-fem2d-studio
    second_hand: true
    factors: {gamma_m_lvl: 1.2}
    k_cr:
      - {value: 1.0}
    duration:
      {imposed-A: medium, imposed-B: medium, imposed-C: medium, imposed-D: medium, imposed-E: long,
       imposed-F: medium, imposed-G: medium, imposed-H: short, snow: short}
  - source: NEN-EN 1993/NB
    factors: {gamma_m0: 1.0, gamma_m1: 1.0, gamma_m2: 1.25}
  - source: NEN-EN 1990/NB, as in TU Delft's vademecum or open-fem2d-studio
    second_hand: true
    by_class: {gamma_g: [1.2, 1.35, 1.5]}
  - source: NEN-EN 1990/NB
    combination: 6.10ab
    factors: {gamma_g_favourable: 0.9}
    by_class: {gamma_g_reduced: [1.1, 1.2, 1.3], gamma_q: [1.35, 1.5, 1.65]}
    psi0:
      {imposed-A: 0.4, imposed-B: 0.5, imposed-D: 0.4, imposed-E: 1.0, imposed-F: 0.7,
       imposed-G: 0.7, imposed-H: 0, snow: 0, wind: 0}
    psi1:
      {imposed-A: 0.5, imposed-B: 0.5, imposed-C: 0.7, imposed-D: 0.7, imposed-E: 0.9,
       imposed-F: 0.7, imposed-G: 0.5, imposed-H: 0, snow: 0.2, wind: 0.2}
    psi2:
      {imposed-A: 0.3, imposed-B: 0.3, imposed-C: 0.6, imposed-D: 0.6, imposed-E: 0.8,
       imposed-F: 0.6, imposed-G: 0.3, imposed-H: 0, snow: 0, wind: 0}
  - source: NEN-EN 1990/NB; set 0.6 for escape routes
    psi0: {imposed-C: 0.4}
  - source: recommended value, not confirmed for this annex
    second_hand: true
    factors: {gamma_m_accidental: 1.0}
