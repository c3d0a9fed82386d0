// The page for joining: a name, a team and a role. A phone that has a place goes straight back to it.

import { Refusal, _, follow, get, loadWords, make, post, sleep } from "./common.js";
import { makeEntryForm } from "./entry-form.js";
import { getToken, recall, remember } from "./places.js";

/** @typedef {{team: number, name: string, size: number, has_player: boolean}} Team */
/** @typedef {{revision: number, locked: boolean, teams: Team[]}} JoinState */

const MAX_NAME_LENGTH = 40;
const RETRY_MS = 1000;

/** The token of the place that this phone has taken, or null if it has none that still works. */
async function findPlace() {
  const token = recall("place");
  while (token) {
    try {
      await get(`../${token}/state`);
      return token;
    } catch (error) {
      if (error instanceof Refusal && error.status === 404) break;
      await sleep(RETRY_MS);
    }
  }
  return null;
}

/**
 * A radio button as a tile, with a line of detail under its title.
 * @param {string} name
 * @param {string | number} value
 * @param {string} title
 */
function makeChoice(name, value, title) {
  const input = make("input", { type: "radio", name, value, required: true });
  const detail = make("small", { className: "dim" });
  return { input, detail, element: make("label", { className: "choice" }, input, make("span", {}, make("strong", {}, title), detail)) };
}

function showForm() {
  const name = make("input", { id: "name", required: true, maxLength: MAX_NAME_LENGTH, autocomplete: "given-name", spellcheck: false });
  const teamList = make("div", { className: "teams" });
  const player = makeChoice("role", "player", _("Player"));
  const helper = makeChoice("role", "helper", _("Helper"));
  const note = make("p", { className: "dim", role: "status" });
  /** @type {ReturnType<typeof makeChoice>[]} */
  let choices = [];
  /** @type {Team[]} */
  let teams = [];

  const getTeam = () => choices.findIndex(({ input }) => input.checked);

  function showRoles() {
    const isTaken = teams[getTeam()]?.has_player ?? false;
    player.input.disabled = isTaken;
    player.input.checked &&= !isTaken;
    helper.input.checked ||= isTaken;
    player.detail.textContent = isTaken ? _("This team has its player") : _("Walks the maze without a map");
  }

  /** @param {JoinState} state */
  function show(state) {
    teams = state.teams;
    // The tiles are made once, so that somebody else's joining disturbs neither a tap nor the focus.
    if (choices.length === 0) {
      choices = teams.map((team) => makeChoice("team", team.team, team.name));
      choices[0].input.checked = teams.length === 1;
      teamList.append(...choices.map(({ element }) => element));
    }
    for (const team of teams) {
      choices[team.team].detail.textContent = `${_("People: %s", team.size)}\n${team.has_player ? _("Has a player") : _("No player yet")}`;
    }
    showRoles();
    note.classList.toggle("error", state.locked);
    note.textContent = state.locked ? _("Joining is closed: ask the facilitator") : _("On a new phone? Give the same name and team to get your place back.");
  }

  /** @param {string} connection */
  function showConnection(connection) {
    if (connection === "online") return;
    note.classList.add("error");
    note.textContent = connection === "ended" ? _("This link does not work any more.") : _("Reconnecting…");
  }

  async function send() {
    const { link } = await post("enter", { name: name.value.trim(), team: getTeam(), role: player.input.checked ? "player" : "helper" });
    const token = getToken(link);
    remember("place", token);
    remember("join", getToken(location.href), token);
    location.replace(`../${token}/`);
  }

  helper.detail.textContent = _("Has the maps and guides the player");
  teamList.addEventListener("change", showRoles);
  document.body.append(makeEntryForm(
    _("Join"), send,
    make("label", { className: "field" }, _("Your name"), name),
    make("fieldset", {}, make("legend", {}, _("Your team")), teamList),
    make("fieldset", {}, make("legend", {}, _("Your role")), player.element, helper.element),
    note,
  ));
  follow(show, showConnection);
}

Promise.all([findPlace(), loadWords()]).then(([place]) => (place ? location.replace(`../${place}/`) : showForm()));
