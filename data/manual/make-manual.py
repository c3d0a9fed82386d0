"""Turns docs/ into web pages that need no network. Usage: CMARK-GFM DOCS OUTPUT DEPFILE"""

import html
import pathlib
import re
import shutil
import string
import subprocess
import sys

HERE = pathlib.Path(__file__).resolve().parent
FIRST_PAGES = ["first-challenge", "app", "decks", "events"]


def add_anchor(heading):
    """Names a heading as the hosts of Markdown files do, since the links are written for them."""
    level, text = heading.groups()
    words = html.unescape(re.sub(r"<.*?>", "", text)).lower()
    anchor = re.sub(r"[^\w -]", "", words).replace(" ", "-")
    return f'<h{level} id="{anchor}">{text}</h{level}>'


def convert(cmark, page, output, sources):
    def relink(link):
        target = link[1]
        if target.endswith(".md") and "/" not in target:
            return f'href="{target[:-len(".md")]}.html'
        if not target.startswith("../"):
            return link[0]
        # A file from outside the manual goes along as text, which any browser shows.
        source = (page.parent / target).resolve()
        sources.append(source)
        (output / f"{source.name}.txt").write_text(source.read_text("utf-8"), "utf-8-sig")
        return f'href="{source.name}.txt'

    body = subprocess.run([cmark, "--extension", "table", page], check=True,
                          stdout=subprocess.PIPE, encoding="utf-8").stdout
    return re.sub(r'href="([^"#]+)', relink, re.sub(r"<h(\d)>(.*?)</h\1>", add_anchor, body))


def main(cmark, docs, output, depfile):
    docs, output = pathlib.Path(docs).resolve(), pathlib.Path(output)
    sources = [docs, HERE / "page.html", *docs.rglob("*")]
    pages = [docs / f"{name}.md" for name in FIRST_PAGES]
    pages += sorted(set(docs.glob("*.md")) - set(pages))

    shutil.rmtree(output, ignore_errors=True)
    shutil.copytree(docs / "images", output / "images")
    bodies = {page.stem: convert(cmark, page, output, sources) for page in pages}
    titles = {name: re.search(r"<h1.*?>(.*)</h1>", body)[1] for name, body in bodies.items()}
    contents = "\n".join(f'<a href="{name}.html">{title}</a>' for name, title in titles.items())
    template = string.Template((HERE / "page.html").read_text("utf-8"))
    for name, body in bodies.items():
        text = template.substitute(title=titles[name], contents=contents, body=body)
        (output / f"{name}.html").write_text(text, "utf-8")

    escaped = (str(source).replace(" ", "\\ ") for source in sources)
    pathlib.Path(depfile).write_text(f"{output}: {' '.join(escaped)}\n", "utf-8")


main(*sys.argv[1:])
