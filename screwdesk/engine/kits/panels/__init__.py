"""What the lines of screws between panels of CLT share: a panel's fields, its section, and its pictures."""
