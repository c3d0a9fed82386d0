// A helper's view of an event.

import { make } from "./common.js";

/** @param {(state: any) => void} accept takes the state that an action was answered with */
export function createHelperView(accept) {
  void accept;
  const element = make("div");
  return { element, /** @param {any} state */ update(state) { element.textContent = state.phase; }, destroy() {} };
}
