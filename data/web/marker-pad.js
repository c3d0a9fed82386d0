// The pad that moves the team's marker. A step takes a direction and then the report that was
// heard, so that nobody sees a report on their maps that the player never gave.

import { _, make } from "./common.js";
import { load, save } from "./saved.js";
import { Sheet } from "./sheet.js";
import { add, findStart, nameDirection, namePlace, nameReport, nameStep } from "./trail.js";

const ARROWS = { N: "↑", W: "←", S: "↓", E: "→" };
/** @type {Record<string, string>} */
const DIRECTION_KEYS = { ArrowUp: "N", ArrowLeft: "W", ArrowDown: "S", ArrowRight: "E" };
// The keys 1 to 4 give these, and a letter gives its waypoint.
const REPORTS = ["room", "wall", "border", "end"];
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/** @param {import("./map-board.js").MapBoard} board */
export function createMarkerPad(board) {
  let direction = "";
  // The step's number is fixed with its direction, so two helpers who enter one step add it once.
  let number = 0;

  const waypoints = new Sheet("waypoints");
  const status = make("span", { className: "marker-status", role: "status" });
  const fold = make("button", { className: "fold", onclick: () => setOpen(keys.hidden === true) });
  const back = make("button", {
    className: "unmark", title: _("Take the last step back"), "aria-label": _("Take the last step back"),
    "aria-keyshortcuts": "Backspace", onclick: takeBack,
  }, "↶");
  const arrows = Object.entries(ARROWS).map(([value, arrow]) => make("button", {
    className: `go-${value}`, value, "aria-label": nameDirection(value), onclick: () => choose(value),
  }, arrow));
  const reports = [
    ...REPORTS.map((report, index) => make("button", {
      className: `heard-${report}`, "aria-keyshortcuts": index + 1, onclick: () => mark(report),
    }, nameReport(report))),
    make("button", { className: "heard-waypoint", onclick: askWaypoint }, _("Waypoint")),
  ];
  const keys = make("div", { className: "keys" },
    make("div", { className: "arrows", role: "group", "aria-label": _("Where the player went") }, back, ...arrows),
    make("div", { className: "reports", role: "group", "aria-label": _("What the player reported") }, ...reports),
    make("p", { className: "shortcuts dim" }, _("Keys: an arrow, then 1 room, 2 wall, 3 border, 4 end, or a waypoint’s letter. Backspace takes a step back.")));
  const element = make("section", { className: "pad", "aria-label": _("Marker") },
    make("div", { className: "line" }, status, fold), keys, waypoints.element);

  /** @param {boolean} isOpen */
  function setOpen(isOpen) {
    save("pad", isOpen);
    keys.hidden = !isOpen;
    // Translators: short buttons that hide and show the keys that move the marker on the maps.
    fold.textContent = isOpen ? _("Hide pad") : _("Move marker");
    fold.setAttribute("aria-expanded", String(isOpen));
    choose("");
  }

  /** @param {string} chosen */
  function choose(chosen) {
    direction = chosen;
    number = board.walk.moves.length;
    show();
  }

  /** @param {string} report */
  function mark(report) {
    if (!direction) return;
    const values = { direction, report, number };
    const hasFocus = keys.contains(document.activeElement);
    choose("");
    board.send("mark", values);
    // The report's button is disabled now, and would drop the focus.
    if (hasFocus) arrows.find(({ value }) => value === values.direction)?.focus();
  }

  function takeBack() {
    if (direction) choose("");
    else if (board.walk.moves) board.send("unmark", { number: board.walk.moves.length - 1 });
  }

  function askWaypoint() {
    waypoints.open(_("Which waypoint?"), ...LETTERS.map((letter) => make("button", {
      value: letter,
      onclick() {
        waypoints.element.close();
        mark(`room:${letter}`);
      },
    }, letter)));
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const { key, target } = event;
    if (event.ctrlKey || event.altKey || event.metaKey || keys.offsetHeight === 0 || document.querySelector("dialog[open]")
      || (target instanceof Element && target.matches("input, select, textarea"))) return;
    const report = LETTERS.includes(key) ? `room:${key}` : REPORTS[Number(key) - 1];
    if (key in DIRECTION_KEYS) choose(DIRECTION_KEYS[key]);
    else if (key === "Backspace" && !event.repeat) takeBack();
    else if (key === "Escape") choose("");
    else if (direction && report) mark(report);
    else return;
    event.preventDefault();
  }

  function describe() {
    const { walk, trail, maps } = board;
    if (direction) return _("%s: what did the player report?", nameDirection(direction));
    if (!walk.moves) return keys.hidden ? _("The marker is at the start.") : _("Follow the player: tap the direction, then the report.");
    // Maps whose starts differ have the marker at different coordinates, which their rulers show.
    const places = new Set(maps.map((map) => namePlace(add(findStart(map), trail.marker))));
    return [nameStep(walk, walk.moves.length), ...(places.size === 1 ? places : [])].join("\n");
  }

  function show() {
    if (number !== board.walk.moves.length || element.hidden) direction = "";
    for (const arrow of arrows) arrow.setAttribute("aria-pressed", String(arrow.value === direction));
    for (const report of reports) report.disabled = !direction;
    if (!direction) waypoints.element.close();
    back.disabled = !direction && !board.walk.moves;
    const text = describe();
    if (status.textContent !== text) status.textContent = text;
  }

  setOpen(load("pad", true));
  document.addEventListener("keydown", onKey);
  return { element, show, destroy: () => document.removeEventListener("keydown", onKey) };
}
