"""The monkey's pointer and keyboard, and the little that it needs of a window manager."""

import contextlib

from eyes import Box
from Xlib import XK, X, display, error, protocol
from Xlib.ext import xtest

MODIFIERS = {"ctrl": "Control_L", "shift": "Shift_L", "alt": "Alt_L"}
CHARACTERS = {" ": "space", ",": "comma", ".": "period", "-": "minus", "%": "shift+5",
              "&": "shift+7", "(": "shift+9", ")": "shift+0", "<": "shift+comma", "/": "slash"}


class Surface:
    """A window, or a popup such as a menu."""

    def __init__(self, window, is_popup, title):
        geometry = window.get_geometry()
        self.window = window
        self.is_popup = is_popup
        self.title = title
        self.owner = window.get_wm_transient_for()
        self.box = Box(geometry.x, geometry.y, geometry.width, geometry.height)


class Hands:
    def __init__(self):
        self.display = display.Display()
        # A window may go between any two requests.
        self.display.set_error_handler(lambda *details: None)
        screen = self.display.screen()
        self.root = screen.root
        self.screen = Box(0, 0, screen.width_in_pixels, screen.height_in_pixels)

    def list_surfaces(self):
        """Those that take input, from the bottom to the top."""
        atom = self.display.get_atom
        passive = {atom("_NET_WM_WINDOW_TYPE_TOOLTIP"), atom("_NET_WM_WINDOW_TYPE_DND")}
        surfaces = []
        for window in self.root.query_tree().children:
            with contextlib.suppress(error.XError):
                attributes = window.get_attributes()
                if attributes.map_state != X.IsViewable or attributes.win_class == X.InputOnly:
                    continue
                kind = window.get_full_property(atom("_NET_WM_WINDOW_TYPE"), X.AnyPropertyType)
                title = window.get_full_text_property(atom("_NET_WM_NAME"))
                surface = Surface(window, attributes.override_redirect, title or "")
                # GTK 4.18 may leave the one-pixel helper of a drag on the screen.
                is_passive = surface.box.width == 1 or (kind and passive & set(kind.value))
                if surface.box.clip(self.screen) and not is_passive:
                    surfaces.append(surface)
        return surfaces

    def raise_dialogs(self):
        """Keeps each dialog above its window, which the app may have raised over it."""
        surfaces = self.list_surfaces()
        for index, surface in enumerate(surfaces):
            if any(surface.owner == other.window for other in surfaces[index + 1:]):
                surface.window.configure(stack_mode=X.Above)
        self.display.sync()

    def focus(self, surface):
        surface.window.set_input_focus(X.RevertToPointerRoot, X.CurrentTime)
        self.display.sync()

    def place(self, surface, box):
        surface.window.configure(**box._asdict())
        self.display.sync()

    def close(self, surface):
        atom = self.display.get_atom
        surface.window.send_event(protocol.event.ClientMessage(
            window=surface.window, client_type=atom("WM_PROTOCOLS"),
            data=(32, [atom("WM_DELETE_WINDOW"), X.CurrentTime, 0, 0, 0])))
        self.display.sync()

    def send(self, kind, detail=0, **place):
        xtest.fake_input(self.display, kind, detail, **place)
        self.display.sync()

    def move(self, point):
        self.send(X.MotionNotify, x=point[0], y=point[1])

    @contextlib.contextmanager
    def hold_button(self, button):
        self.send(X.ButtonPress, button)
        try:
            yield
        finally:
            self.send(X.ButtonRelease, button)

    @contextlib.contextmanager
    def hold_keys(self, chord):
        """Takes names such as "ctrl+shift+z", or "" for no key."""
        codes = [self.display.keysym_to_keycode(XK.string_to_keysym(MODIFIERS.get(name, name)))
                 for name in chord.split("+") if name]
        for code in codes:
            self.send(X.KeyPress, code)
        try:
            yield
        finally:
            for code in reversed(codes):
                self.send(X.KeyRelease, code)

    def click(self, button=1, times=1):
        for _ in range(times):
            with self.hold_button(button):
                pass

    def press(self, *chords):
        for chord in chords:
            with self.hold_keys(chord):
                pass

    def type(self, text):
        self.press(*(CHARACTERS.get(character, character) for character in text))
