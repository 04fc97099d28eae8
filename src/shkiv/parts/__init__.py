"""Pulleys, sprockets, hubs and keys: sizes and outlines, with no file format in sight."""
