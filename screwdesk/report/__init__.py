"""Results as a PDF calculation."""
