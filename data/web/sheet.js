// A dialog with a heading and a Close button that stay in view while its body scrolls.

import { _, make } from "./common.js";

export class Sheet {
  #title = make("h2");
  #body = make("div", { className: "sheet-body", tabIndex: 0 });

  /**
   * @param {string} className
   * @param {...Node} tools shown beside the heading
   */
  constructor(className, ...tools) {
    const close = make("button", { className: "close", autofocus: true, onclick: () => this.element.close() }, _("Close"));
    /** @type {HTMLDialogElement} */
    this.element = make("dialog", { className: `sheet ${className}` },
      make("div", { className: "line" }, this.#title, ...tools, close), this.#body);
  }

  /**
   * @param {string} title
   * @param {...Node} content
   */
  open(title, ...content) {
    this.#title.textContent = title;
    this.element.setAttribute("aria-label", title);
    this.#body.replaceChildren(...content);
    if (!this.element.open) this.element.showModal();
  }
}
