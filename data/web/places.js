// The way from one link to another, and what a phone remembers of the place that it has taken.
// Links are reached by their token, relative to the page, so any address of the host works.

/** @type {(link: string) => string} */
export const getToken = (link) => new URL(link).pathname.split("/").at(-2) ?? "";

/**
 * A browser may forbid storage, and then nothing is remembered.
 * @param {string} key is taken to belong to this page's link
 */
export function recall(key) {
  try {
    return localStorage.getItem(`${getToken(location.href)}/${key}`);
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {string} value
 * @param {string} [token] of the link whose page will recall it
 */
export function remember(key, value, token = getToken(location.href)) {
  try {
    localStorage.setItem(`${token}/${key}`, value);
  } catch {
    // The pages work without it.
  }
}
