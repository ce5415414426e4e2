# The types of connection that this version knew, and the keys of a connection's results.
types: [joint, inclined, joist-header, jointed-beam, insulation, bearing, notch, hole, hanging-load, dowel-splitting,
  shear-reinforcement]
keys: [name, type, verdict, utilisation, checks, detailing, outside_scope, unreinforced, values, notes, carried,
  interpretations]
