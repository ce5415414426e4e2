"""What the types that reinforce one member have in common. This package is not a type itself."""
