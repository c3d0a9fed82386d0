"""Files past the limits are refused within a cap on memory, and the largest within them load."""

import base64
import json
import os
import resource
import struct
import subprocess
import zlib

from harness import CLI, cli, main

MIB = 1 << 20
TMX = ('<map orientation="orthogonal" width="{0}" height="{0}" tilewidth="1" tileheight="1" '
       'infinite="{1}"><layer name="walls">{2}</layer></map>')
CHALLENGE = '{"format": "comaze-challenge", "version": 1, "real": {"rows": ["SE"]}, %s}'


def stats(path, megabytes):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (megabytes * 1000000,) * 2)
    return subprocess.run([CLI, "stats", path, "--json"], capture_output=True, text=True,
                          preexec_fn=cap)


def png(width, height):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(
            ">I", zlib.crc32(kind + data))
    header = struct.pack(">II5B", width, height, 1, 0, 0, 0, 0)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header)
            + chunk(b"IDAT", zlib.compress(bytes(MIB))) + chunk(b"IEND", b""))


def bombs():
    zeros = base64.b64encode(zlib.compress(bytes(300 * MIB), 1)).decode()
    chunk = '<chunk x="{}" y="0" width="1" height="1">1</chunk>'
    yield "4096", "S" + "." * (120 * MIB) + "E"
    yield "4096", "#.\n" * (40 * MIB)
    yield "4096", ("#" * 4097 + "\n") * 4000
    yield "4096", "0," * 5000 + "\n"
    yield "4096", "\n" * (100 * MIB)
    yield "4096", "type octile\nheight 99999999999\nwidth 99999\nmap\n..\n"
    yield "1000", "SE\n\n" * 1002
    yield "1000", CHALLENGE % ('"aliases": [' + ",".join(['{"rows": ["SE"]}'] * 1001) + "]")
    yield "100 levels", CHALLENGE % ('"x": ' + "[" * MIB)
    yield "values", CHALLENGE % ('"x": [' + "0," * (40 * MIB) + "0]")
    yield "100 levels", TMX.format(2, 0, "<a>" * MIB)
    yield "4096", TMX.format(2000000000, 0, "")
    yield "4096", TMX.format(2, 1, f'<data>{chunk.format(0)}{chunk.format(9999999)}</data>')
    yield "2 x 2 tiles", TMX.format(
        2, 0, f'<data encoding="base64" compression="zlib">{zeros}</data>')
    yield "128 MiB", png(60000, 60000)


def test_refused_within_256_mb():
    for limit, content in bombs():
        with open("bomb", "wb") as file:
            file.write(content if isinstance(content, bytes) else content.encode())
        done = stats("bomb", 256)
        assert done.returncode in (1, 2) and limit in done.stderr, (content[:60], done.stderr)
    endless = stats("/dev/zero", 256)
    assert endless.returncode == 1 and "128 MiB" in endless.stderr


def test_longest_corridor_within_400_mb():
    side = 4096
    turns = ["#" * (side - 1) + ".", "." + "#" * (side - 1)]
    rows = ["." * side if y % 2 == 0 else turns[y // 2 % 2] for y in range(side)]
    with open("map.txt", "w") as file:
        file.write("S" + "\n".join(rows)[1:-side] + "E" + rows[-1][1:])
    for ending in ("txt", "csv", "png", "tmx", "json", "comaze"):
        cli("convert", "map.txt", "copy." + ending)
        done = stats("copy." + ending, 400)
        assert json.loads(done.stdout or "{}").get("steps") == 2048 * 4097 - 1, done.stderr
        os.remove("copy." + ending)


main(globals())
