// The helpers' page. Only the server keeps the game's state: a tap asks it for a change,
// and every answer redraws the cross-outs and the clock.

/** @typedef {{label: string, rows: string[]}} MazeMap */
/** @typedef {{edition: number, title: string, words: Record<string, string>, maps: MazeMap[]}} Lineup */
/**
 * @typedef {{edition: number, revision: number, phase: string, seconds_left: number,
 *            crossed: string[], real: ?string}} State
 */

const RETRY_MS = 1000;
// Longer than the server ever keeps a request waiting, so only a dead connection takes this long.
const PATIENCE_MS = 22000;
const USUAL_CARD_WIDTH = 170;
const MIN_CARD_WIDTH = 80;
const MAX_CANVAS_SIDE = 3000;
const LOW_SECONDS = 30;

/** @type {Lineup} */
let lineup = { edition: -1, title: "", words: {}, maps: [] };
/** @type {?State} */
let state = null;
let receivedAt = 0;
let columns = Math.max(1, Math.floor(innerWidth / USUAL_CARD_WIDTH));
/** @type {WeakMap<Element, MazeMap>} */
const mapOf = new WeakMap();

/** @type {(id: string) => HTMLElement} */
const get = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(word: string, value?: string | number) => string} */
const say = (word, value = "") => (lineup.words[word] ?? "").replace("%s", String(value));

/**
 * @param {CanvasRenderingContext2D} context
 * @param {string} symbol
 * @param {number} x the middle of its cell
 * @param {number} y
 * @param {number} radius
 */
function drawMark(context, symbol, x, y, radius) {
  const isWaypoint = symbol !== "S" && symbol !== "E";
  context.beginPath();
  if (symbol === "E") context.rect(x - 0.92 * radius, y - 0.92 * radius, 1.84 * radius, 1.84 * radius);
  else context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = isWaypoint ? "#fff" : symbol === "S" ? "#1a5fb4" : "#1b7a4e";
  context.fill();
  context.fillStyle = context.strokeStyle = isWaypoint ? "#241f31" : "#fff";
  context.lineWidth = radius / 9;
  context.stroke();
  context.font = `bold ${1.45 * radius}px sans-serif`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.fillText(symbol, x, y + (isWaypoint ? 0 : radius / 10));
}

/** @param {HTMLCanvasElement} canvas */
function draw(canvas) {
  const { rows } = /** @type {MazeMap} */ (mapOf.get(canvas));
  const longest = Math.max(rows.length, rows[0].length);
  const wanted = Math.ceil((canvas.clientWidth * Math.max(2, devicePixelRatio)) / rows[0].length);
  const cell = Math.max(2, Math.min(wanted, Math.floor(MAX_CANVAS_SIDE / longest)));
  canvas.width = cell * rows[0].length;
  canvas.height = cell * rows.length;

  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const rule = cell >= 8 ? Math.ceil(cell / 28) : 0;
  context.fillStyle = "#9a9996";
  context.fillRect(0, 0, canvas.width, canvas.height);
  rows.forEach((row, y) => [...row].forEach((symbol, x) => {
    context.fillStyle = symbol === "#" ? "#3d3846" : "#fbfaf8";
    context.fillRect(x * cell + rule, y * cell + rule, cell - rule, cell - rule);
  }));
  context.strokeStyle = "#3d3846";
  context.lineWidth = Math.max(2, 2 * rule);
  context.strokeRect(0, 0, canvas.width, canvas.height);
  rows.forEach((row, y) => [...row.matchAll(/[^#.]/g)].forEach(({ 0: symbol, index = 0 }) => {
    drawMark(context, symbol, (index + 0.5) * cell, (y + 0.5) * cell, Math.max(0.43 * cell, 6));
  }));
}

// Only the maps near the screen have pixels, so that hundreds fit in a phone's memory.
const nearby = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    const canvas = /** @type {HTMLCanvasElement} */ (target);
    if (isIntersecting) draw(canvas);
    else canvas.width = canvas.height = 1;
  }
}, { rootMargin: "600px" });

/** @type {(map: MazeMap) => HTMLCanvasElement} */
function makeCanvas(map) {
  const canvas = document.createElement("canvas");
  canvas.style.aspectRatio = `${map.rows[0].length} / ${map.rows.length}`;
  mapOf.set(canvas, map);
  return canvas;
}

/** @param {number} wanted */
function setColumns(wanted) {
  columns = Math.max(1, Math.min(wanted, Math.floor(innerWidth / MIN_CARD_WIDTH)));
  document.documentElement.style.setProperty("--columns", String(columns));
  nearby.disconnect();
  get("maps").querySelectorAll("canvas").forEach((canvas) => nearby.observe(canvas));
}

/** @param {MazeMap} map */
function enlarge(map) {
  const level = /** @type {HTMLInputElement} */ (get("zoom-level"));
  const canvas = makeCanvas(map);
  const zoom = () => {
    canvas.style.width = `${100 * level.valueAsNumber}%`;
    draw(canvas);
  };
  get("zoom-label").textContent = map.label;
  get("zoom-view").replaceChildren(canvas);
  /** @type {HTMLDialogElement} */ (get("zoom")).showModal();
  level.oninput = zoom;
  zoom();
}

/** @type {(map: MazeMap) => HTMLElement} */
function makeCard(map) {
  const card = Object.assign(document.createElement("div"), { className: "card", id: `map-${map.label}` });
  const label = Object.assign(document.createElement("button"), { className: "label", textContent: map.label });
  const picture = Object.assign(document.createElement("button"), { className: "picture" });
  label.setAttribute("aria-label", say("enlarge", map.label));
  label.onclick = () => enlarge(map);
  picture.setAttribute("aria-label", say("cross", map.label));
  picture.onclick = () => {
    const out = Number(!card.classList.contains("crossed"));
    request(`cross?map=${map.label}&out=${out}`, "POST").then(showState, showOffline);
  };
  picture.append(makeCanvas(map));
  card.append(label, picture);
  return card;
}

/** @param {Lineup} fresh */
function showLineup(fresh) {
  lineup = fresh;
  document.title = lineup.title;
  get("hide-label").textContent = say("hide");
  get("close").textContent = say("close");
  for (const id of ["smaller", "larger"]) get(id).setAttribute("aria-label", say(id));
  get("maps").replaceChildren(...lineup.maps.map(makeCard));
  setColumns(columns);
}

function showClock() {
  if (state === null) return;
  const passed = state.phase === "running" ? (performance.now() - receivedAt) / 1000 : 0;
  const seconds = Math.ceil(Math.max(0, state.seconds_left - passed));
  get("clock").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  get("clock").classList.toggle("low", seconds <= LOW_SECONDS);
}

/** @param {State} fresh */
function showState(fresh) {
  // The answer to a tap and the one to the waiting request may arrive in either order.
  if (fresh.edition !== lineup.edition || (state !== null && fresh.revision < state.revision)) return;
  state = fresh;
  receivedAt = performance.now();

  const crossed = new Set(fresh.crossed);
  for (const { label } of lineup.maps) {
    const card = get(`map-${label}`);
    card.classList.toggle("crossed", crossed.has(label));
    card.classList.toggle("real", label === fresh.real);
    card.lastElementChild?.setAttribute("aria-pressed", String(crossed.has(label)));
  }
  get("left").textContent = say("left", lineup.maps.length - crossed.size);
  get("status").textContent = fresh.phase === "running" ? "" : say(fresh.phase);
  get("hint").textContent = fresh.real === null ? say("hint") : say("real", fresh.real);
  document.body.classList.toggle("over", fresh.real !== null);
  document.body.classList.remove("offline");
  showClock();
}

function showOffline() {
  document.body.classList.add("offline");
  get("status").textContent = say("offline");
}

/** @type {(route: string, method?: string) => Promise<any>} */
async function request(route, method = "GET") {
  const control = new AbortController();
  const timer = setTimeout(() => control.abort(), PATIENCE_MS);
  const response = await fetch(route, { method, signal: control.signal }).finally(() => clearTimeout(timer));
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

async function follow() {
  for (let route = "state"; ;) {
    try {
      /** @type {State} */
      const fresh = await request(route);
      const isDealt = fresh.edition === lineup.edition;
      if (isDealt) showState(fresh);
      else showLineup(await request("maps"));
      route = isDealt ? `state?after=${fresh.revision}` : "state";
    } catch {
      showOffline();
      route = "state";
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  }
}

get("smaller").onclick = () => setColumns(columns + 1);
get("larger").onclick = () => setColumns(columns - 1);
get("close").onclick = () => /** @type {HTMLDialogElement} */ (get("zoom")).close();
get("hide").onchange = () => get("maps").classList.toggle("hiding");
// Timers stop while a phone sleeps, so the state and the clock are fetched again when it wakes.
document.onvisibilitychange = () => request("state").then(showState, showOffline);
setInterval(showClock, 200);
follow();
