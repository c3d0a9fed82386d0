// The facilitator's hints and changes of place. They lie over the page, so that nothing shifts.

import { _, make } from "./common.js";
import { recall, remember } from "./places.js";
import { nameRole } from "./team-parts.js";

/** @typedef {import("./team-parts.js").TeamState} TeamState */

export function createMessages() {
  const list = make("div", { role: "log", "aria-live": "assertive" });
  const element = make("aside", { className: "team-messages" }, list, make("button", { onclick: dismiss }, _("Got it")));
  /** @type {TeamState | undefined} */
  let last;

  /** @type {(state: TeamState) => string} */
  const getKey = (state) => `hints-read/${state.round}/${state.team}`;

  /**
   * @param {string} title
   * @param {string} text
   */
  function add(title, text) {
    // While a dialog is open, nothing outside it can be tapped or is announced.
    const dialog = document.querySelector("dialog[open]");
    if (dialog && !dialog.contains(element)) {
      dialog.append(element);
      dialog.addEventListener("close", () => document.body.prepend(element), { once: true });
    }
    list.append(make("p", {}, make("strong", {}, title), " ", make("bdi", {}, text)));
  }

  function dismiss() {
    list.replaceChildren();
    if (last) remember(getKey(last), String(last.hint_count));
  }

  /** @param {TeamState} state */
  function update(state) {
    const isSameGame = last && getKey(last) === getKey(state);
    if (!isSameGame) list.replaceChildren();
    if (last && (last.role !== state.role || last.team !== state.team)) {
      add(_("Your place has changed"), `${state.team_name} · ${nameRole(state.role)}`);
    }

    const unread = state.hint_count - (last && isSameGame ? last.hint_count : Number(recall(getKey(state))));
    if (unread > 0) {
      for (const hint of state.hints.slice(-unread)) add(_("Hint from the facilitator"), hint);
      list.scrollTop = list.scrollHeight;
    }
    last = state;
  }
  return { element, update };
}
