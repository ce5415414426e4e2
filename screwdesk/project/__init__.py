"""The project file: reading, writing, and the results as JSON."""
