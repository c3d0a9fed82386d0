"""What the monkey sees: the widgets of a window, read over AT-SPI.

pyatspi waits for each answer before it asks again, which takes seconds for a window. Here a whole
level of the tree is asked at once.
"""

import collections
import dataclasses

from desktop import ACCESSIBLE, connect_to_bus, pyatspi
from gi.repository import Atspi, Gio, GLib
from harness import PATIENCE

COMPONENT = "org.a11y.atspi.Component"
PROPERTIES = "org.freedesktop.DBus.Properties"
IN_WINDOW = int(pyatspi.WINDOW_COORDS)
ROOT = "/org/a11y/atspi/accessible/root"
NAME = (PROPERTIES, "Get", GLib.Variant("(ss)", (ACCESSIBLE, "Name")))
STATE = (ACCESSIBLE, "GetState", None)
ROLE = (ACCESSIBLE, "GetRole", None)
CHILDREN = (ACCESSIBLE, "GetChildren", None)
EXTENTS = (COMPONENT, "GetExtents", GLib.Variant("(u)", (IN_WINDOW,)))
LEAVES = {"label", "image", "push button", "button", "toggle button", "check box", "page tab",
          "spin button", "separator", "scroll bar"}
# Only an app that has hung is silent for so long.
SILENCE = 5 * PATIENCE


class Box(collections.namedtuple("Box", "x y width height")):
    def clip(self, other):
        """The part that lies in `other` too, or None."""
        x, y = max(self.x, other.x), max(self.y, other.y)
        width = min(self.x + self.width, other.x + other.width) - x
        height = min(self.y + self.height, other.y + other.height) - y
        return Box(x, y, width, height) if width > 0 and height > 0 else None


@dataclasses.dataclass
class Widget:
    role: str
    name: str
    box: Box  # the part that is in sight, in the window's coordinates


class Eyes:
    def __init__(self, bus_name):
        self.bus_name = bus_name
        self.bus = connect_to_bus()
        self.context = GLib.MainContext()
        self.roles = {}
        self.page_tabs = self.find_page_tabs()

    def ask(self, paths, question):
        """An answer for each path; None where the widget, or the app, is gone."""
        results = {}
        self.context.push_thread_default()
        for path in paths:
            self.bus.call(self.bus_name, path, *question, None, Gio.DBusCallFlags.NO_AUTO_START,
                          int(SILENCE * 1000), None,
                          lambda bus, result, path: results.update({path: result}), path)
        while len(results) < len(set(paths)):
            self.context.iteration(True)
        self.context.pop_thread_default()
        return [self.read(results[path]) for path in paths]

    def read(self, result):
        try:
            return self.bus.call_finish(result)[0]
        except GLib.Error as error:
            assert not error.matches(Gio.io_error_quark(), Gio.IOErrorEnum.TIMED_OUT), \
                "the app has hung"
            return None

    def wait_for_app(self):
        """Returns once the app's main loop has come round."""
        self.ask([ROOT], ROLE)

    def list_children(self, paths):
        return [[path for _, path in children or []] for children in self.ask(paths, CHILDREN)]

    def learn_roles(self, paths):
        new = [path for path in paths if path not in self.roles]
        for path, role in zip(new, self.ask(new, ROLE)):
            self.roles[path] = Atspi.role_get_name(Atspi.Role(role or 0))

    def find_page_tabs(self):
        """The tabs of the first list of them, which is in the header bar."""
        level = [ROOT]
        while level := sum(self.list_children(level), []):
            self.learn_roles(level)
            if lists := [path for path in level if self.roles[path] == "page tab list"]:
                return self.list_children(lists[:1])[0]
        raise AssertionError("the app has no tabs")

    def list_widgets(self, title):
        """Those in sight in the newest window of that title, parents first."""
        windows = self.list_children([ROOT])[0]
        named = [path for path, name in zip(windows, self.ask(windows, NAME)) if name == title]
        families = [(Box(0, 0, 10000, 10000), (named or windows)[-1:])]
        boxes = {}
        while families:
            shown = self.keep_in_sight(families)
            boxes.update(shown)
            self.learn_roles(shown)
            parents = [path for path in shown if self.roles[path] not in LEAVES]
            families = list(zip(map(shown.get, parents), self.list_children(parents)))

        paths = [path for path in boxes if self.roles[path] not in ("panel", "filler")]
        return [Widget(self.roles[path], name, boxes[path])
                for path, name in zip(paths, self.ask(paths, NAME)) if name is not None]

    def keep_in_sight(self, families):
        """Takes each parent's box with its children, and gives the boxes of those in sight."""
        paths = [path for _, children in families for path in children]
        extents = dict(zip(paths, self.ask(paths, EXTENTS)))
        shown = {}
        for frame, children in families:
            # Libadwaita 1.2 also reports the pages that it hides, one upon another.
            corners = {extents[path] and extents[path][:2] for path in children}
            if len(children) == len(self.page_tabs) and corners == {frame[:2]}:
                children = [path for path, states in zip(children, self.ask(self.page_tabs, STATE))
                            if states and states[0] >> int(pyatspi.STATE_SELECTED) & 1]
            for path in children:
                # The page of a stack is no widget, and has no extents.
                if box := Box(*extents[path]).clip(frame) if extents[path] else frame:
                    shown[path] = box
        return shown
