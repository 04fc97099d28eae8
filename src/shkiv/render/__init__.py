"""Presenting an outcome. No renderer knows one kind of drive from another."""
