// The facilitator's dialogs for adding time, sending a hint, and changing a person's place.

import { _, formatClock, make } from "./common.js";
import { makeButton, makeField } from "./facilitator-desk.js";

/** @typedef {import("./facilitator-desk.js").Desk} Desk */
/** @typedef {import("./facilitator-desk.js").Team} Team */

const ADDED_SECONDS = [30, 60, 120, 300, 600];
const USUAL_SECONDS = 60;
const MAX_HINT_LENGTH = 280;

/** @type {(team?: Team) => Record<string, number>} */
const address = (team) => (team ? { team: team.team } : {});

/**
 * @param {string} name
 * @param {[string | number, string][]} options each a value and its label
 * @param {string | number} chosen
 */
function makeSelect(name, options, chosen) {
  return make("select", { name }, ...options.map(([value, label]) => make("option", { value, selected: value === chosen }, label)));
}

/**
 * @param {Desk} desk
 * @param {Team} [team] all teams without one
 */
export function askForTime(desk, team) {
  const amount = makeSelect("seconds", ADDED_SECONDS.map((seconds) => [seconds, `+${formatClock(seconds)}`]), USUAL_SECONDS);
  desk.ask(team ? _("More time for %s", team.name) : _("More time for all teams"),
    [makeField(_("Minutes and seconds"), amount), make("p", { className: "dim" }, _("Added time earns no points, and cannot be taken back."))],
    {
      label: _("Add time"),
      getAction: () => ({ route: "time", values: { seconds: Number(amount.value), ...address(team) }, done: _("The time was added") }),
    });
}

/**
 * @param {Desk} desk
 * @param {Team} [team] all teams without one
 */
export function askForHint(desk, team) {
  const text = make("input", { name: "text", required: true, maxLength: MAX_HINT_LENGTH, autocomplete: "off" });
  desk.ask(team ? _("A hint for %s", team.name) : _("A hint for all teams"),
    [makeField(_("The player and the helpers will read:"), text)],
    {
      label: _("Send"),
      getAction: () => ({ route: "hint", values: { text: text.value, ...address(team) }, done: _("The hint was sent") }),
    });
}

/**
 * @param {Desk} desk
 * @param {import("./overview.js").Member} member
 * @param {number} ownTeam
 */
export function askAboutPerson(desk, { person, name, role: ownRole }, ownTeam) {
  const team = makeSelect("team", desk.state.teams.map((each) => [each.team, each.name]), ownTeam);
  const role = makeSelect("role", [["player", _("Player")], ["helper", _("Helper")]], ownRole);

  const release = () => {
    dialog.close();
    desk.confirm(_("Let %s in on a new phone?", name),
      _("Their present link stops working. They get their place back by joining the same team under the same name, even while joining is closed."),
      _("Let in"), { route: "release", values: { person }, done: _("%s can now join again", name) });
  };
  const remove = () => {
    dialog.close();
    desk.confirm(_("Remove %s?", name), _("Their link stops working. Close joining if they must not come back."),
      _("Remove"), { route: "remove", values: { person }, done: _("%s was removed", name) });
  };

  const dialog = desk.ask(name, [
    make("div", { className: "pair" }, makeField(_("Team"), team), makeField(_("Role"), role)),
    make("p", { className: "dim" }, _("A team has one player, so a new one makes the former a helper. A helper who becomes the player in a round has seen its maps.")),
    make("div", { className: "pair" }, makeButton(_("New phone…"), release), makeButton(_("Remove…"), remove, "danger")),
  ], {
    label: _("Save"),
    getAction: () => ({ route: "assign", values: { person, team: Number(team.value), role: role.value } }),
  });
}
