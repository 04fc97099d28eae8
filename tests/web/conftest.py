import os

import httpx
import pytest
from web.harness import CHROMIUM, chromium, serving


@pytest.fixture(scope="session")
def site():
    with serving() as (address, _):
        yield address


@pytest.fixture(scope="session")
def client(site):
    with httpx.Client(base_url=site, timeout=120, trust_env=False) as client:
        yield client


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        give_up = pytest.fail if os.environ.get("SHKIV_REQUIRE_BROWSER") == "1" else pytest.skip
        give_up("the browser tests need chromium on PATH")
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser, site):
    """A tab that must end with no script error, no breach of the policy and no outside request."""
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    page, faults = browser.new_page(base_url=site), []
    page.on("pageerror", faults.append)
    page.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
    own = (site, "blob:", "data:")
    page.on("request", lambda asked: asked.url.startswith(own) or faults.append(asked.url))
    yield page
    page.context.close()
    assert not faults
