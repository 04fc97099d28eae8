"""Figures as SVG, drawn from the computed values."""

from shkiv.render.figures.plots import plot_svg
from shkiv.render.figures.scenes import scene_svg, scenes_svg

__all__ = ["plot_svg", "scene_svg", "scenes_svg"]
