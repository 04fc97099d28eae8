"""Writes docs/images/web.png, the README's picture of the web page. Needs chromium on PATH."""

import sys
from pathlib import Path

DOCS = Path(__file__).resolve().parent
sys.path.insert(0, str(DOCS.parent / "tests" / "web"))

from harness import CHROMIUM, chromium, serving  # noqa: E402

if not CHROMIUM:
    sys.exit("There is no chromium on PATH.")
with serving() as (address, _), chromium() as browser:
    page = browser.new_page(viewport={"width": 1400, "height": 800}, device_scale_factor=1.5)
    page.goto(address)
    page.screenshot(path=DOCS / "images" / "web.png", full_page=True)
