"""One phone's way to an event, which keeps all that the phone is sent and can lose answers.

Its port gives a browser's tab storage of its own, and its path stands for a proxy's prefix.
"""

import contextlib
import http.client
import http.server
import threading

from harness import PATIENCE

PREFIX = "/some/prefix"


class Handler(http.server.BaseHTTPRequestHandler):
    def forward(self):
        relay = self.server
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        relay.requests.append((self.path, body))
        if not self.path.startswith(PREFIX + "/"):
            return self.send_error(404)
        connection = http.client.HTTPConnection("127.0.0.1", relay.host_port, timeout=PATIENCE)
        try:
            with contextlib.closing(connection):
                connection.request(self.command, self.path.removeprefix(PREFIX), body or None)
                response = connection.getresponse()
                answer = response.read()
        except (OSError, http.client.HTTPException):
            return self.send_error(502)
        if relay.loses_answers:
            return self.send_error(502)
        relay.answers.append(answer)
        self.send_response_only(response.status)
        for name, value in response.getheaders():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(answer)

    do_GET = do_POST = forward

    def handle(self):
        # A page drops its waiting request whenever it is left or wakes up.
        with contextlib.suppress(ConnectionError):
            super().handle()

    def log_message(self, *details):
        pass


class Relay(http.server.ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, event):
        super().__init__(("127.0.0.1", 0), Handler)
        self.host_port = event.site.parts.port
        self.requests, self.answers = [], []
        self.loses_answers = False
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def lead_to(self, link):
        """The link's address by way of this relay."""
        return f"http://127.0.0.1:{self.server_port}{PREFIX}{link.parts.path}"
