"""EN 1995-1-1:2004+A1:2008+A2:2014, one module a topic."""
