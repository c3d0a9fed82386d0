// A helper's taps on their way to the host. They are saved until it has answered, and are sent one
// at a time, so they arrive in order even after a reload. Their numbers make each count once.

import { Refusal, _, post, sleep } from "./common.js";
import { load, save } from "./saved.js";

/** @typedef {import("./trail.js").Walk} Walk */
/** @typedef {{route: "cross" | "mark" | "unmark", values: Record<string, any>, tap: number, game: string}} Tap */

const RETRY_MS = 1000;
// Too many requests, and a full disk, both pass.
const PASSING_REFUSALS = [429, 507];
const KEY = `outbox ${location.pathname}`;

// Tabs of the same link share the saved list, so it is read afresh each time.
const list = () => load(KEY, /** @type {Tap[]} */ ([]));

/** @param {Tap[]} taps */
const keep = (taps) => save(KEY, taps.length > 0 ? taps : null);

export class Outbox {
  /** Whether the last try to send has failed. */
  isStuck = false;
  #game = "";
  #lastTap = 0;
  #isSending = false;
  #isClosed = false;
  #listener;

  /** @param {{accept: (state: any) => void, change: () => void, refuse: (reason: string) => void}} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  /** The taps that the last state does not include yet. */
  get waiting() {
    return list().filter(({ tap, game }) => tap > this.#lastTap && game === this.#game);
  }

  /**
   * @param {string} game names the game that is on, since a tap must not reach a later one
   * @param {number} lastTap
   */
  update(game, lastTap) {
    this.#game = game;
    this.#lastTap = Math.max(this.#lastTap, lastTap);
    this.#send();
  }

  /**
   * @param {Tap["route"]} route
   * @param {Tap["values"]} values
   */
  add(route, values) {
    const taps = list();
    keep([...taps, { route, values, tap: Math.max(this.#lastTap, taps.at(-1)?.tap ?? 0) + 1, game: this.#game }]);
    this.#listener.change();
    this.#send();
  }

  /**
   * The cross-outs and the trail as they will be once the waiting taps have arrived.
   * @param {{crossed: string[], trail?: Walk}} state
   */
  foresee(state) {
    const crossed = new Set(state.crossed);
    let { moves, reports } = state.trail ?? { moves: "", reports: [] };
    for (const { route, values } of this.waiting) {
      if (route === "cross") crossed[values.out ? "add" : "delete"](values.map);
      else if (route === "mark" && values.number === moves.length) [moves, reports] = [moves + values.direction, [...reports, values.report]];
      else if (route === "unmark" && values.number === moves.length - 1) [moves, reports] = [moves.slice(0, -1), reports.slice(0, -1)];
    }
    return { crossed, walk: { moves, reports } };
  }

  close() {
    this.#isClosed = true;
  }

  async #send() {
    if (this.#isSending) return;
    this.#isSending = true;
    try {
      for (let first; !this.#isClosed && (first = list()[0]);) {
        this.isStuck = !(await this.#deliver(first));
        this.#listener.change();
        if (this.isStuck) await sleep(RETRY_MS);
      }
    } finally {
      this.#isSending = false;
    }
  }

  /**
   * @param {Tap} sent
   * @returns {Promise<boolean>} whether it is settled
   */
  async #deliver({ route, values, tap, game }) {
    let state;
    try {
      if (game !== this.#game) throw new Refusal(409, _("Some of your taps came too late for their round"));
      // A single game takes no bodies, so the values go in the query.
      state = await post(`${route}?${new URLSearchParams({ ...values, tap: String(tap) })}`);
    } catch (error) {
      if (!(error instanceof Refusal) || PASSING_REFUSALS.includes(error.status)) return false;
      // The marker's later steps would start from a place that it never reached.
      keep(list().filter((other) => other.tap !== tap && (route === "cross" || other.route === "cross" || other.game !== game)));
      this.#listener.refuse(error.message);
      return true;
    }
    keep(list().filter((other) => other.tap !== tap));
    this.#lastTap = Math.max(this.#lastTap, state.last_tap ?? 0);
    this.#listener.accept(state);
    return true;
  }
}
