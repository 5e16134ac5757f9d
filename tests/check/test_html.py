"""The pages, in a real browser."""

import shutil

import pytest

HOSTILE = "</script><img src=x onerror=alert(1)>"
GRAPH = """
class Cart: ...
def make():
    return Cart()
def buy():
    cart = make()
    print(cart)
def browse():
    make()
"""


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        pytest.skip("needs Chromium")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def open_report(browser, analyze, workspace):
    page = browser.new_page()
    faults, requests = [], []
    for event in ("pageerror", "console", "dialog"):
        page.on(event, lambda fault: faults.append(fault))
    page.on("request", lambda request: requests.append(request.url))

    def run(*arguments):
        done = analyze(*arguments, "--format", "html", "-o", "report.html")
        assert done.status in (0, 1), done.err
        page.goto((workspace / "report.html").as_uri())
        return page

    yield run
    page.close()
    assert faults == []
    assert {url.partition("#")[0] for url in requests} == {(workspace / "report.html").as_uri()}


def rows(page):
    return page.locator(".row > div:first-child").all_inner_texts()


def heading(page, text):
    page.locator("h2", has_text=text).wait_for()


def test_findings_can_be_searched_filtered_and_unfolded(project, open_report):
    project(
        {
            "<b>a.py": f"import lib\nx = '😀', lib.banned('{HOSTILE}')\n",
            "b.py": "import lib\ndef step():\n    lib.discouraged()  # analyze: ignore\nrun = step\nrun()\n",
        }
    )
    page = open_report("check", "--full")
    assert len(rows(page)) == 2
    assert page.locator("mark").inner_text() == f"lib.banned('{HOSTILE}')"
    assert page.locator("img, b").count() == 0
    page.get_by_label("suppressed").check()
    assert len(rows(page)) == 3
    page.get_by_label("errors").uncheck()
    assert len(rows(page)) == 2
    page.get_by_label("errors").check()
    page.get_by_label("rule").select_option("ours/banned")
    assert rows(page) == [f"● lib.banned('{HOSTILE}') is banned"]
    page.get_by_label("rule").select_option("")
    page.get_by_label("Search").fill("RUN()")
    assert len(rows(page)) == 1
    page.locator(".row").click()
    heading(page, "A discouraged function is reached")
    assert "b.py:3" in page.locator(".steps li").last.inner_text()
    assert "is defined" not in page.locator(".tree").inner_text()
    page.get_by_text("Unfold all").click()
    assert "b.step is defined" in page.locator(".tree").inner_text()
    page.reload()
    heading(page, "A discouraged function is reached")


def test_no_findings(project, open_report):
    project({"a.py": ""})
    assert open_report("check").locator("main").inner_text() == "No findings."


def test_the_call_graph_can_be_walked(write, open_report):
    write({"shop.py": f"{GRAPH}# {HOSTILE}\n"})
    page = open_report("call-graph", ".")
    page.locator(".row", has_text="shop.make").click()
    heading(page, "shop.make")
    assert page.locator("svg .caller text").all_text_contents() == ["shop.browse", "shop.buy"]
    page.locator("svg .caller", has_text="shop.buy").click()
    heading(page, "shop.buy")
    assert page.locator("svg .callee text").all_text_contents() == ["shop.make", "builtins.print"]
    assert HOSTILE in page.locator(".source").inner_text()
    page.go_back()
    heading(page, "shop.make")


def test_variables_have_their_objects_and_proofs(write, open_report):
    write({"shop.py": GRAPH})
    page = open_report("points-to", ".", "--why")
    page.get_by_label("Search").fill("buy.cart")
    assert rows(page) == ["shop.buy"]
    assert page.locator("tr.matching summary").inner_text() == "instance shop.Cart shop.py:3"
    page.locator("tr.matching summary").click()
    page.get_by_text("shop.buy.cart may be a Cart").wait_for()
