"""The app as the monkey gets it: behind fence.c, and on a session bus that can start nothing."""

import functools
import os
import pathlib

from desktop import App, find_bus, runtime, start_service
from harness import BUILD

FENCE = BUILD / "tests/app/monkey/libfence.so"
BARE_BUS = """<busconfig>
  <listen>unix:dir={folder}</listen>
  <policy context="default">
    <allow send_destination="*"/> <allow receive_sender="*"/> <allow own="*"/>
  </policy>
</busconfig>"""


@functools.cache
def start_bare_bus():
    """It knows of no service, and so of no portal that could print or open a link."""
    settings = pathlib.Path(runtime.name, "bare-bus.conf")
    settings.write_text(BARE_BUS.format(folder=runtime.name))
    return start_service("dbus-daemon", f"--config-file={settings}", "--nofork", "--print-address")


def open_caged(*arguments, **options):
    # A fatal warning is a trap, for which the sanitizer then prints the stack. Leaks are left to
    # the other tests: here they come without a stack that would tell GTK's from ours.
    sanitizer = os.environ.get("ASAN_OPTIONS", "") + \
        ":verify_asan_link_order=0:handle_sigtrap=1:handle_abort=1:detect_leaks=0"
    app = App(*arguments, LD_PRELOAD=str(FENCE), ASAN_OPTIONS=sanitizer, TMPDIR=os.getcwd(),
              DBUS_SESSION_BUS_ADDRESS=start_bare_bus(), AT_SPI_BUS_ADDRESS=find_bus(),
              DBUS_SYSTEM_BUS_ADDRESS=start_bare_bus(), **options)
    if FENCE.name not in pathlib.Path(f"/proc/{app.process.pid}/maps").read_text():
        app.kill()
        raise AssertionError(f"{FENCE} was not loaded")
    return app
