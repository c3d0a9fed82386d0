"""What a widget looks like on the screen, for the effects that have no accessible name."""

import contextlib

from harness import wait_for
from Xlib import X, display

# The light palette of charts/style.c.
WALL, ROOM, START, END, DOT = 0x3d3846, 0xfbfaf8, 0x1a5fb4, 0x1b7a4e, 0xe66100
PATH_COLOURS = {"Shortest best": 0x1f9d61, "Longest best": 0xd98a00, "Optimal": 0x1c71d8,
                "Prudent": 0xa347ba, "Aggressive": 0xe01b24}


class Shot:
    """A widget's pixels at one moment. Points are given from its top left corner."""

    def __init__(self, app, node):
        _, _, self.width, self.height = app.place(node)
        corner = app.locate(node, -self.width / 2, -self.height / 2)
        with contextlib.closing(display.Display()) as server:
            image = server.screen().root.get_image(*corner, self.width, self.height, X.ZPixmap,
                                                   0xffffff)
        self.pixels = memoryview(image.data).cast("I").tolist()

    def __contains__(self, colour):
        return colour in self.pixels

    def at(self, x, y):
        return self.pixels[int(y) * self.width + int(x)]

    def find_middle(self, colour):
        """The middle of the box around that colour, or None."""
        points = [divmod(index, self.width)[::-1]
                  for index, pixel in enumerate(self.pixels) if pixel == colour]
        return tuple((min(axis) + max(axis)) / 2 for axis in zip(*points)) or None

    def read_cells(self, width, height, start, end):
        """The colour in the middle of each cell of a map, which is found by its start and end."""
        here, there = self.find_middle(START), self.find_middle(END)
        if here is None or there is None:
            return {}
        side = (there[0] - here[0]) / (end[0] - start[0])
        return {(x, y): self.at(here[0] + (x - start[0]) * side + 0.5,
                                here[1] + (y - start[1]) * side + 0.5)
                for x in range(width) for y in range(height)}

    def find_dotted(self, *frame):
        """The cells with a dot; takes the arguments of read_cells. Small dots have soft edges."""
        return {cell for cell, colour in self.read_cells(*frame).items()
                if (colour >> 16) - (colour & 0xff) > 80}


def wait_to_see(app, node, condition, what):
    """Returns the first shot of the widget that meets the condition."""
    return wait_for(lambda: shot if condition(shot := Shot(app, node)) else None, what)


def list_differences(rows, other_rows):
    """The cells in which two maps of a challenge file differ."""
    return {(x, y) for y, (row, other) in enumerate(zip(rows, other_rows))
            for x in range(len(row)) if row[x] != other[x]}
