"""A group of screws square to a joint face, in shear and along their axes, through two or three members.

A type describes each member as a `Seat`, joins them with `group_of`, and hands that and its `Load`s to `check_group`.
"""
