"""Geometry and statics that know no standard and no kind of drive."""
