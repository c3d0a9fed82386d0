// The bar at the top of the facilitator's page: how the event stands, and the one next step.

import { _, make } from "./common.js";
import { makeButton } from "./facilitator-desk.js";
import { describeLack } from "./facilitator-teams.js";
import { describeRound, describeStage, setText } from "./overview.js";

/** @typedef {import("./facilitator-desk.js").Desk} Desk */

const MAX_LISTED_TEAMS = 6;

/** @param {Desk} desk */
function start(desk) {
  const names = desk.state.teams.filter(describeLack).map(({ name }) => name);
  if (names.length === 0) return desk.act({ route: "start" });
  if (names.length > MAX_LISTED_TEAMS) names.splice(MAX_LISTED_TEAMS, Infinity, "…");
  desk.confirm(_("Start without everybody?"), _("Not ready: %s. The clock runs for all teams.", names.join(", ")),
    _("Start anyway"), { route: "start" });
}

/** @param {Desk} desk */
function stop(desk) {
  desk.confirm(_("End the round now?"), _("Teams that are still playing get no points, and see their real map. This cannot be undone."),
    _("End the round"), { route: "stop" });
}

/**
 * @param {Desk} desk
 * @returns {{label: string, take: () => void}}
 */
function findNextStep(desk) {
  const { stage, running, round, round_count } = desk.state;
  /** @type {(label: string, question: string) => {label: string, take: () => void}} */
  const goOn = (label, question) => ({
    label,
    take: () => desk.confirm(question, _("Let the teams finish their debrief first. There is no way back to this round."), label, { route: "next" }),
  });

  if (stage === "lobby") return { label: _("Start the round"), take: () => start(desk) };
  if (running) return { label: _("Pause"), take: () => desk.act({ route: "pause" }) };
  if (stage === "playing") return { label: _("Resume"), take: () => desk.act({ route: "start" }) };
  if (stage === "podium") return { label: _("Download the debrief"), take: () => make("a", { href: "debrief.pdf", download: "" }).click() };
  return round + 1 < round_count ? goOn(_("Next round"), _("Go on to the next round?")) : goOn(_("Show the podium"), _("End the event?"));
}

/** @param {import("./facilitator-desk.js").State} state */
function describeTeams({ stage, teams }) {
  const people = teams.flatMap(({ members }) => members);
  const counts = [_("Connected: %1$s of %2$s", people.filter(({ connected }) => connected).length, people.length)];
  if (stage === "lobby") counts.push(_("Teams ready: %1$s of %2$s", teams.filter((team) => !describeLack(team)).length, teams.length));
  else counts.push(_("Reached the end: %1$s of %2$s", teams.filter(({ phase }) => phase === "won").length, teams.length));
  return counts.join(" · ");
}

export class StepBar {
  #round = make("p", { className: "round dim" });
  #stage = make("h1", { "aria-live": "polite" });
  #teams = make("p", { className: "dim" });
  #next = make("button", { id: "next", className: "main" });
  #stop;
  #desk;

  /** @param {Desk} desk */
  constructor(desk) {
    this.#desk = desk;
    this.#stop = makeButton(_("End the round…"), () => stop(desk), "danger");
    // The second half of a double click would take the step after this one too.
    this.#next.onclick = (event) => event.detail > 1 || findNextStep(desk).take();
    this.element = make("header", {},
      make("div", { className: "summary" }, this.#round, this.#stage, this.#teams),
      make("div", { className: "steps" }, this.#stop, this.#next));
  }

  show() {
    const { state } = this.#desk;
    setText(this.#round, `${describeRound(state)} · ${state.title}`);
    setText(this.#stage, describeStage(state));
    setText(this.#teams, describeTeams(state));
    setText(this.#next, findNextStep(this.#desk).label);
    this.#stop.hidden = state.stage !== "playing";
  }
}
