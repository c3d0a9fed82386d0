// A card for each team on the facilitator's page. Cards and people's buttons are made once and then
// updated in place, so that a live update never takes the focus or a tap away.

import { _, Clock, make } from "./common.js";
import { makeButton } from "./facilitator-desk.js";
import { askAboutPerson, askForHint, askForTime } from "./facilitator-dialogs.js";
import { describeProgress, setText } from "./overview.js";

/** @typedef {import("./facilitator-desk.js").Desk} Desk */
/** @typedef {import("./facilitator-desk.js").Team} Team */
/** @typedef {import("./overview.js").Member} Member */

const MAX_TEAMS_WITHOUT_SEARCH = 6;

/**
 * What keeps a team from playing, or nothing.
 * @param {Team} team
 */
export function describeLack({ members }) {
  const player = members.find(({ role }) => role === "player");
  const helpers = members.filter((member) => member !== player);
  if (members.length === 0) return _("Nobody has joined");
  if (!player) return _("No player: tap a name to pick one");
  if (helpers.length === 0) return _("No helpers");
  if (!player.connected) return _("The player is not connected");
  return helpers.some(({ connected }) => connected) ? "" : _("No helper is connected");
}

/** @param {Member} member */
function describeMember({ role, connected, released }) {
  const absence = released ? _("awaited on a new phone") : _("not connected");
  return [role === "player" && _("Player"), !connected && absence].filter(Boolean).join(", ");
}

class TeamCard {
  clock = new Clock();
  #progress = make("p", { className: "progress" });
  #answer = make("p", { className: "answer" });
  #lack = make("p", { className: "banner" });
  #people = make("div", { className: "people" });
  /** @type {Map<number, HTMLButtonElement>} */
  #buttons = new Map();
  #desk;
  #time;

  /**
   * @param {Desk} desk
   * @param {Team} team
   */
  constructor(desk, team) {
    this.#desk = desk;
    this.#time = makeButton(_("Add time…"), () => askForTime(desk, team));
    this.element = make("section", { className: "team card", "aria-label": team.name },
      make("div", { className: "line" }, make("h3", {}, team.name), this.clock.element),
      this.#progress, this.#answer, this.#lack, this.#people,
      make("div", { className: "pair" }, this.#time, makeButton(_("Send a hint…"), () => askForHint(desk, team))));
  }

  /**
   * @param {Team} team
   * @param {boolean} showsAnswer
   */
  show(team, showsAnswer) {
    const { stage } = this.#desk.state;
    const answer = team.real_crossed ? _("Real map: %s, crossed out by mistake", team.real) : _("Real map: %s", team.real);
    const progress = [describeProgress(team), _("Steps: %s", team.steps), _("Walls hit: %s", team.wall_hits)];

    this.element.dataset.phase = team.phase;
    setText(this.#progress, stage === "lobby" ? "" : progress.join(" · "));
    setText(this.#answer, showsAnswer ? answer : "");
    this.#answer.classList.toggle("error", showsAnswer && team.real_crossed);
    setText(this.#lack, stage === "podium" ? "" : describeLack(team));
    this.#time.disabled = team.phase === "won" || team.phase === "timeout";
    this.#showPeople(team);
  }

  /** @param {Team} team */
  #showPeople({ team, members }) {
    for (const [person, button] of this.#buttons) {
      if (members.some((member) => member.person === person)) continue;
      button.remove();
      this.#buttons.delete(person);
    }
    for (const member of members) {
      const button = this.#buttons.get(member.person) ?? this.#addPerson(member);
      button.className = `person ${member.role} ${member.connected ? "connected" : "away"}`;
      button.onclick = () => askAboutPerson(this.#desk, member, team);
      setText(/** @type {HTMLElement} */ (button.lastChild), describeMember(member));
    }
  }

  /** @param {Member} member */
  #addPerson({ person, name }) {
    const button = make("button", { "aria-haspopup": "dialog", title: name }, make("bdi", {}, name), make("small"));
    this.#buttons.set(person, button);
    return this.#people.appendChild(button);
  }
}

export class TeamList {
  #search = make("input", { type: "search", placeholder: _("Find a person or a team"), "aria-label": _("Find a person or a team") });
  #onlyLacking = make("input", { type: "checkbox", name: "lacking" });
  #answers = make("input", { type: "checkbox", name: "answers" });
  #nothing = make("p", { className: "dim" }, _("No team matches."));
  #desk;
  #cards;
  #round;

  /** @param {Desk} desk */
  constructor(desk) {
    const { teams, round } = desk.state;
    const filters = [this.#search, make("label", { className: "line" }, this.#onlyLacking, _("Only teams that are not ready"))];

    this.#desk = desk;
    this.#round = round;
    this.#cards = teams.map((team) => new TeamCard(desk, team));
    const tools = make("div", { className: "tools", oninput: () => this.#showCards() },
      make("h2", {}, _("Teams")), ...(teams.length > MAX_TEAMS_WITHOUT_SEARCH ? filters : []),
      make("label", { className: "line" }, this.#answers, _("Show the real maps")));
    this.element = make("main", {}, tools, this.#nothing,
      make("div", { className: "teams" }, ...this.#cards.map((card) => card.element)));
  }

  show() {
    // Answers that were uncovered for a debrief must not give the next round away.
    if (this.#round !== this.#desk.state.round) this.#answers.checked = false;
    this.#round = this.#desk.state.round;
    for (const team of this.#desk.state.teams) this.#cards[team.team].clock.set(team);
    this.#showCards();
  }

  stopClocks() {
    for (const card of this.#cards) card.clock.stop();
  }

  #showCards() {
    const sought = this.#search.value.trim().toLowerCase();
    for (const team of this.#desk.state.teams) {
      const card = this.#cards[team.team];
      const matches = [team, ...team.members].some(({ name }) => name.toLowerCase().includes(sought));
      card.element.hidden = !matches || (this.#onlyLacking.checked && !describeLack(team));
      card.show(team, this.#answers.checked);
    }
    this.#nothing.hidden = this.#cards.some((card) => !card.element.hidden);
  }
}
