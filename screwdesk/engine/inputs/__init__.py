"""Fields with their units and ranges, and the description of a model that forms and files are driven from."""
