"""The product and material values that a project carries, so that it computes the same on any machine.

`format` reads the section and `section` writes it. `library` holds each entry against the installed values, after
`completing` has added what the entry does not know yet. `usage` finds which of the differences a connection uses, and
`marked` says so wherever the screw or material goes. `essence` is what counts of a value, here and in a fingerprint.
"""
