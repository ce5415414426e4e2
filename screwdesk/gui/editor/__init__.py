"""Forms that are generated from the input models."""
