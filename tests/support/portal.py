"""A stand-in for the desktop's file-chooser portal, on the test's private bus."""

import os
import pathlib

import desktop  # noqa: F401 (it starts the bus and sets the environment)
from gi.repository import Gio, GLib
from harness import wait_for

NAME = "org.freedesktop.portal.Desktop"
PATH = "/org/freedesktop/portal/desktop"
INTERFACE = """<node><interface name="org.freedesktop.portal.FileChooser">
  <property name="version" type="u" access="read"/>
  <method name="SaveFile">
    <arg type="s"/><arg type="s"/><arg type="a{sv}"/><arg type="o" direction="out"/>
  </method>
</interface></node>"""


class Portal:
    """It answers while the test waits for something, which runs the main context."""

    # An app that is started with these asks the portal for its files.
    ENVIRONMENT = {"GDK_DEBUG": "portals," + os.environ["GDK_DEBUG"].replace("no-portals", "")}

    def __enter__(self):
        self.requests = []
        self.bus = Gio.bus_get_sync(Gio.BusType.SESSION)
        self.object = self.bus.register_object(
            PATH, Gio.DBusNodeInfo.new_for_xml(INTERFACE).interfaces[0], self.on_call,
            lambda *details: GLib.Variant("u", 4))
        self.call_bus("RequestName", GLib.Variant("(su)", (NAME, 0)))
        return self

    def __exit__(self, *details):
        self.call_bus("ReleaseName", GLib.Variant("(s)", (NAME,)))
        self.bus.unregister_object(self.object)

    def call_bus(self, method, arguments):
        self.bus.call_sync("org.freedesktop.DBus", "/", "org.freedesktop.DBus", method, arguments,
                           None, Gio.DBusCallFlags.NONE, -1)

    def on_call(self, bus, sender, path, interface, method, arguments, invocation):
        options = arguments.unpack()[2]
        handle = f"{PATH}/request/{sender[1:].replace('.', '_')}/{options['handle_token']}"
        invocation.return_value(GLib.Variant("(o)", (handle,)))
        self.requests.append((sender, handle, options))

    def save(self, filter_name, name=None):
        """Picks the filter whose name begins so, and keeps the offered name unless given one."""
        wait_for(lambda: not GLib.MainContext.default().iteration(False) and self.requests,
                 "a request to the portal")
        sender, handle, options = self.requests.pop()
        picked, = (each for each in options["filters"] if each[0].startswith(filter_name))
        uri = pathlib.Path(os.path.abspath(name or options["current_name"])).as_uri()
        results = {"uris": GLib.Variant("as", [uri]),
                   "current_filter": GLib.Variant("(sa(us))", picked)}
        self.bus.emit_signal(sender, handle, "org.freedesktop.portal.Request", "Response",
                             GLib.Variant("(ua{sv})", (0, results)))
