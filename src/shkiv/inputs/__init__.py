"""Typed jobs, and the reading of inputs as people write them."""
