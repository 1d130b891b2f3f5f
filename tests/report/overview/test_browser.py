import os
import shutil

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By

QUIET = ("disable-background-networking", "disable-component-update", "disable-sync", "disable-quic", "no-first-run")


@pytest.fixture(scope="module")
def browser():
    program, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (program and driver):
        stop = pytest.fail if os.environ.get("REPORTGEN_TEST_BROWSER") else pytest.skip
        stop("chromium and chromedriver are not on the path")
    options = webdriver.ChromeOptions()
    options.binary_location = program
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    no_network = "host-resolver-rules=MAP * ~NOTFOUND"
    for flag in ("headless", "disable-gpu", "window-size=1300,1100", no_network, *QUIET, *["no-sandbox"] * is_root):
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as started:
        yield started


@pytest.fixture
def page(browser, months):
    browser.get((months.out / "job.html").as_uri())
    return browser


def column(page, number=2):
    cells = page.find_elements(By.CSS_SELECTOR, f".ranking tbody td:nth-child({number})")
    return [text.split()[0] if number == 2 else text for cell in cells if (text := cell.text)]


def sort_by(page, header):
    page.find_element(By.XPATH, f"//th/button[starts-with(., '{header}')]").click()
    return column(page)


def test_a_header_sorts_by_value_with_the_empty_rows_last(page, months):
    costs = {one: months.november[one]["analyses"]["forecast"]["reserve"]["cost"] for one in ("9", "10", "14")}
    rising = sorted(costs, key=costs.get)
    assert sort_by(page, "Reserve") == [*reversed(rising), "12"]
    assert sort_by(page, "Reserve") == [*rising, "12"]
    assert sort_by(page, "Part") == ["9", "10", "12", "14"]
    assert sort_by(page, "Rank") == ["9", "10", "14", "12"]


def test_the_filters_narrow_the_rows_and_a_link_opens_the_part(page, months):
    only_to_read = page.find_element(By.CSS_SELECTOR, "[type=checkbox]")
    only_to_read.click()
    assert column(page) == ["9", "10"]
    only_to_read.click()
    page.find_element(By.CSS_SELECTOR, "[type=search]").send_keys("PUMP 14")
    assert (column(page), page.find_element(By.TAG_NAME, "output").text) == (["14"], "1")
    assert page.find_element(By.LINK_TEXT, "XLSX").get_attribute("href") == (months.out / "job_14.xlsx").as_uri()
    page.find_element(By.LINK_TEXT, "14").click()
    assert page.title == "job: 14"


def test_names_stay_text_and_nothing_is_loaded(page, months):
    assert column(page, 3) == [months.names[one] for one in ("9", "10", "14", "12")]
    assert page.title == "job"
    assert page.execute_script("return performance.getEntriesByType('resource').length") == 0
    assert page.get_log("browser") == []
