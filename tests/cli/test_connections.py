"""The helpers' server and a client that would keep its connection, on the loopback address."""

import contextlib
import http.client
import subprocess
import urllib.parse

from harness import CLI, PATIENCE, THESIS_MAP, main


def test_one_client_asks_many_times():
    requests = [("GET", "state", 200), ("GET", "maps", 200), ("GET", "", 200),
                ("GET", "nothing", 404), ("GET", "cross", 405), ("POST", "cross", 400),
                ("POST", "cross?map=A1&out=1", 200), ("GET", "../state", 404),
                ("GET", "state", 200)]
    with subprocess.Popen([CLI, "play", THESIS_MAP, "--host"], stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, text=True) as host:
        try:
            url = urllib.parse.urlsplit(host.stdout.readline().strip())
            assert url.hostname == "127.0.0.1"
            client = http.client.HTTPConnection(url.netloc, timeout=PATIENCE)
            with contextlib.closing(client):
                for method, route, status in requests:
                    client.request(method, urllib.parse.urljoin(url.path, route))
                    response = client.getresponse()
                    response.read()
                    assert response.status == status, route
                    assert response.getheader("Connection") == "close", route
        finally:
            host.terminate()
            host.communicate(timeout=PATIENCE)
    assert host.returncode == 0


main(globals())
