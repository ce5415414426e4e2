"""The product and material values that a project carries, so that it computes the same on any machine."""
