"""From what the user gives, characteristic actions or design loads, to the design cases that every type checks."""
