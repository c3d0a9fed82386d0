"""Finds a browser that works, and opens it at the size of a phone."""

import os
import platform
import shutil

from harness import Skip
from selenium import webdriver
from selenium.common.exceptions import WebDriverException
from selenium.webdriver.chrome.service import Service

# The second is the name that Chromium's snap gives to its driver.
DRIVERS = ("chromedriver", "chromium.chromedriver")


def list_drivers():
    """All on the path, since a stub that asks for a snap may stand before one that works."""
    found = (shutil.which(name, path=folder) for name in DRIVERS for folder in os.get_exec_path())
    return list(dict.fromkeys(filter(None, found)))


def make_options():
    options = webdriver.ChromeOptions()
    for flag in ("headless=new", "no-sandbox", "disable-gpu", "disable-background-networking",
                 "disable-component-update", "no-proxy-server",
                 "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"):
        options.add_argument("--" + flag)
    options.add_experimental_option("mobileEmulation", {
        "deviceMetrics": {"width": 360, "height": 740, "pixelRatio": 2}})
    return options


def open_phone():
    """Without a browser the test is skipped, except on Debian, where `./dev` installs one."""
    faults = []
    for driver in list_drivers():
        try:
            return webdriver.Chrome(service=Service(driver), options=make_options())
        except WebDriverException as error:
            faults.append(f"{driver}: {' '.join(str(error.msg).split())}")
    reason = ("no browser works, so install Chromium or Chrome with its chromedriver "
              f"({'; '.join(faults) or 'none is on the path'})")
    assert platform.freedesktop_os_release()["ID"] != "debian", reason
    raise Skip(reason)
