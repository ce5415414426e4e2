screwdesk: 1
project: {name: Joints between CLT panels}
connections:
  - name: Half-lap in a floor
    type: panel-joint
    service_class: 1
    screw: {product: simpson/SWW, d: 8, length: 140}
    quantity: 24
    form: half-lap
    length: 6000
    lap: 100
    panel: {material: CLT-C24, thickness: 160, layers: [40, 20, 40, 20, 40], outer_layers: along}
    pattern: {spacing: 200, end: 100}
    actions:
      - {name: Wind, kind: wind, along: 5, across: 1.4}

  - name: Spline in a roof
    type: panel-joint
    service_class: 1
    screw: {product: simpson/SWW, d: 6, length: 100}
    quantity: 15
    form: spline
    length: 2500
    panel: {material: CLT-C24, thickness: 120, layers: [40, 40, 40], outer_layers: along}
    spline: {material: OSB/4, thickness: 25, width: 200}
    pattern: {spacing: 200, end: 150}
    actions:
      - {name: Wind left, kind: wind, group: wind, along: 3}
      - {name: Wind right, kind: wind, group: wind, along: -2.5}

  - name: Butt joint with crossed screws
    type: panel-joint
    service_class: 1
    screw: {product: simpson/SDCF, d: 8, length: 260}
    quantity: 12
    form: butt
    length: 6000
    panel: {material: CLT-C24, thickness: 200, layers: [40, 40, 40, 40, 40], outer_layers: along}
    pattern: {spacing: 200, end: 100}
    loads:
      - {name: Wind, duration: short, along: 7, across: 6}
