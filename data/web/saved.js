// Values that survive a reload. Where the browser refuses to store them, they last until one.

/** @type {Map<string, unknown>} */
const unstored = new Map();

/** @type {<Value>(key: string, fallback: Value) => Value} */
export function load(key, fallback) {
  try {
    return (unstored.has(key) ? unstored.get(key) : JSON.parse(localStorage.getItem(key) ?? "null")) ?? fallback;
  } catch {
    return fallback;
  }
}

/**
 * @param {string} key
 * @param {unknown} value null forgets the key
 */
export function save(key, value) {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(value));
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
}
