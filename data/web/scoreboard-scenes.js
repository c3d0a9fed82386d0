// What the scoreboard shows at each stage of an event.

import { _, Clock, formatClock, make } from "./common.js";
import { describeProgress, Invitation, setText } from "./overview.js";
import { makeFitted } from "./scoreboard-fit.js";
import { makePodium, makeStandings } from "./standings.js";

/** @typedef {import("./overview.js").Overview} State */
/** @typedef {import("./overview.js").Team} Team */
/** @typedef {{element: HTMLElement, show?: (state: State) => void, stopClocks?: () => void}} Scene */

// Beyond these, names would be too small to read from the back of a room.
const MAX_TEAMS_WITH_NAMES = 12;
const MAX_NAMES = 10;
// A ranking is easiest to read downwards, so it takes another column only for this many teams.
const STANDINGS_A_COLUMN = 10;

/** @param {State} state */
function listRules({ map_count, rules, deals_maps }) {
  return [
    _("One player walks through a maze, and sees only the room they are in."),
    _("The helpers have %s maps, and only one is real. Talk, cross out the others, and guide the player to the end.", map_count)
      + (deals_maps ? ` ${_("Each helper sees only a share, so all must talk.")}` : ""),
    rules.penalty > 0
      ? _("You have %1$s. Each wall that you hit costs %2$s.", formatClock(rules.countdown), formatClock(rules.penalty))
      : _("You have %s.", formatClock(rules.countdown)),
  ];
}

/**
 * @param {Team} team
 * @param {boolean} hasNames
 */
function makeLobbyTile({ name, members, has_player }, hasNames) {
  const names = [...members]
    .sort((a, b) => Number(b.role === "player") - Number(a.role === "player"))
    .map((member) => make("li", { className: member.role }, make("bdi", {}, member.name)));
  if (names.length > MAX_NAMES) names.splice(MAX_NAMES - 1, Infinity, make("li", { className: "dim" }, _("and %s more", names.length - MAX_NAMES + 1)));
  const lack = !has_player ? _("Needs a player") : members.length < 2 ? _("Needs helpers") : "";
  return make("section", { className: `tile card ${lack ? "" : "complete"}` },
    make("h2", {}, make("span", {}, name), make("span", { className: "count" }, String(members.length))),
    make("p", {}, lack || _("Ready")), hasNames ? make("ul", {}, ...names) : "");
}

/** @param {Team[]} teams */
function makeLobbyTiles(teams) {
  const hasNames = teams.length <= MAX_TEAMS_WITH_NAMES;
  const grid = make("div", {}, ...teams.map((team) => makeLobbyTile(team, hasNames)));
  const rows = Math.ceil(Math.min(MAX_NAMES, Math.max(4, ...teams.map(({ members }) => members.length))) / 2);
  return hasNames ? makeFitted(grid, 11, 3.5 + 1.1 * rows) : makeFitted(grid, 7.5, 3.1);
}

/** @returns {Scene} */
function makeLobby() {
  const invitation = new Invitation();
  const closed = make("p", { className: "closed" }, _("Joining is closed"));
  const rules = make("ol", { className: "rules" });
  let tiles = make("div");
  let shown = "";
  return {
    element: make("main", { className: "lobby" }, make("aside", {}, invitation.element, closed), rules, tiles),
    show(state) {
      invitation.show(state);
      closed.hidden = !state.locked;
      const wanted = JSON.stringify([state.teams, state.deals_maps]);
      if (wanted === shown) return;
      shown = wanted;
      rules.replaceChildren(...listRules(state).map((rule) => make("li", {}, rule)));
      tiles.replaceWith(tiles = makeLobbyTiles(state.teams));
    },
  };
}

/** @type {(first: State) => Scene} */
function makeRace(first) {
  const tiles = first.teams.map(({ name }) => {
    const parts = { clock: new Clock(), progress: make("p"), bar: make("div") };
    return {
      ...parts,
      element: make("section", { className: "tile card" }, make("h2", {}, name), parts.clock.element, parts.progress,
        make("div", { className: "bar" }, parts.bar)),
    };
  });
  return {
    element: make("main", { className: "race" }, makeFitted(make("div", {}, ...tiles.map(({ element }) => element)), 8.5, 6.4)),
    show({ teams, map_count }) {
      for (const team of teams) {
        const { element, clock, progress, bar } = tiles[team.team];
        element.dataset.phase = team.phase;
        clock.set(team);
        setText(progress, describeProgress(team));
        bar.style.width = `${(100 * team.maps_left) / map_count}%`;
      }
    },
    stopClocks: () => tiles.forEach(({ clock }) => clock.stop()),
  };
}

/** @type {(state: State) => Scene} */
function makeResult({ stage, standings, scoring }) {
  return {
    element: make("main", { className: stage === "podium" ? "result final" : "result" },
      stage === "podium" ? makePodium(standings) : "",
      makeFitted(makeStandings(standings), 11, 2.3, Math.ceil(standings.length / STANDINGS_A_COLUMN)),
      make("p", { className: "scoring dim" }, scoring)),
  };
}

/** @type {(state: State) => Scene} */
export const makeScene = (state) => ({ lobby: makeLobby, playing: makeRace, debrief: makeResult, podium: makeResult })[state.stage](state);
