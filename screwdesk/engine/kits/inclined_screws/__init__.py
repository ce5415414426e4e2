"""What the types with inclined screws share: a screw's course, the truss, distances, splitting and dimensions."""
