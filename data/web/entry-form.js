// The card with one button that both pages for joining are made of.

import { Refusal, _, make } from "./common.js";

/**
 * @param {string} action the button's label
 * @param {() => Promise<void>} send if it fails, the reason is shown
 * @param {...Node} fields
 */
export function makeEntryForm(action, send, ...fields) {
  const error = make("p", { className: "error", role: "alert" });
  const form = make("form", { className: "card" }, ...fields, error, make("button", { className: "main" }, action));

  let isSending = false;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (isSending) return;
    isSending = true;
    error.textContent = "";
    try {
      await send();
    } catch (fault) {
      error.textContent = fault instanceof Refusal ? fault.message : _("The host does not answer. Check your connection and try again.");
      error.scrollIntoView({ block: "nearest" });
    }
    isSending = false;
  });
  return make("main", { className: "entry" }, make("h1", {}, "Comaze"), form);
}
