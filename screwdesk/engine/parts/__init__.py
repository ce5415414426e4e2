"""Materials, members, screws and their assessments."""
