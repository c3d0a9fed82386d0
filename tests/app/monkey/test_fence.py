"""The fence, tried on a Python process with sockets of its own."""

import os
import socket
import sys

from harness import BUILD, main, run


def run_fenced(script):
    fence = BUILD / "tests/app/monkey/libfence.so"
    return run(sys.executable, "-c", script, env={**os.environ, "LD_PRELOAD": str(fence)}).strip()


def test_every_address_becomes_loopback():
    assert run_fenced("import socket; one = socket.socket(); one.bind(('0.0.0.0', 0));"
                      "print(one.getsockname()[0])") == "127.0.0.1"


def test_no_connection_is_made():
    with socket.create_server(("127.0.0.1", 0)) as server:
        assert run_fenced("import errno, socket; print(errno.errorcode.get("
                          f"socket.socket().connect_ex({server.getsockname()})))") == "ENETUNREACH"


main(globals())
