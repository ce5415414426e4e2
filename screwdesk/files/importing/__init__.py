"""From a foreign table to rows of an input model: `header` finds the table, `placing` says what each column is, and
`reading` converts the rows.

No row and no column of forces is dropped, and no force is given a meaning, unless the user has said so.
"""
