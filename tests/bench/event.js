// A large event on the loopback address: how soon phones hear of each other's taps, the host's
// memory, and whether killing it loses anything. The argument is comaze-cli.

const { execFileSync, spawn } = require("child_process");
const { once } = require("events");
const fs = require("fs");
const http = require("http");
const path = require("path");
const readline = require("readline");
const { setTimeout: sleep } = require("timers/promises");

const TEAMS = 60;
const HELPERS = 7;
const MAPS = 200;
// Every phone acts this often, at which a team has crossed out all its maps in two minutes.
const ACTION_MS = 4000;
const MEASURED_MS = 30000;
const KILLS = 10;

const cli = process.argv[2];
// The folder for temporary files may be in memory, where a sync costs nothing.
const folder = fs.mkdtempSync(path.join(path.dirname(cli), "event-"));
const game = path.join(folder, "game.comaze");
const delays = [];
let host;
let links;
let isOver = false;
let acknowledged = 0;

function ask(url, method = "GET") {
  return new Promise((resolve, reject) => {
    http.request(url, { method, agent: false }, (response) => {
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("error", reject).on("end", () => {
        if (response.statusCode === 200) resolve(JSON.parse(Buffer.concat(chunks)));
        else reject(new Error(`${url}: ${response.statusCode}`));
      });
    }).on("error", reject).end();
  });
}

async function startHost() {
  host = spawn(cli, ["host", game, "--teams", TEAMS, "--store", path.join(folder, "store"), "--json"],
    { stdio: ["ignore", "pipe", "ignore"] });
  const [line] = await once(readline.createInterface(host.stdout), "line");
  links = JSON.parse(line);
}

// `sent` has the time of each cross-out of the phone's team.
async function follow(link, sent = new Map()) {
  const seen = new Set();
  for (let route = "state"; !isOver;) {
    try {
      const state = await ask(link + route);
      for (const label of state.crossed ?? []) {
        if (!seen.has(label)) delays.push(performance.now() - sent.get(label));
        seen.add(label);
      }
      route = `state?after=${state.revision}`;
    } catch {
      route = "state";
      await sleep(1000);
    }
  }
}

async function keepActing(act) {
  for (await sleep(Math.random() * ACTION_MS); !isOver; await sleep(ACTION_MS * (0.5 + Math.random()))) {
    await act().then(() => acknowledged++, () => {});
  }
}

async function makeTeam(number) {
  const enter = async (name, role) => (await ask(`${links.join}enter?name=${name}&team=${number}&role=${role}`, "POST")).link;
  const team = { player: await enter("P", "player"), helpers: [], sent: new Map(), crossed: [], steps: 0 };
  for (let i = 0; i < HELPERS; i++) team.helpers.push(await enter(`H${i}`, "helper"));
  follow(team.player);
  team.helpers.forEach((helper) => follow(helper, team.sent));
  return team;
}

function play(team, labels) {
  // The player steps into the border and back, which never ends the game.
  keepActing(async () => {
    const step = `direction=${"NS"[team.steps % 2]}&number=${team.steps}`;
    team.steps = (await ask(`${team.player}move?${step}`, "POST")).steps;
    await ask(`${team.helpers[0]}mark?${step}&report=room`, "POST");
    acknowledged++;
  });
  team.helpers.forEach((helper) => keepActing(async () => {
    const label = labels[team.sent.size];
    team.sent.set(label, performance.now());
    await ask(`${helper}cross?map=${label}&out=1`, "POST");
    team.crossed.push(label);
  }));
}

// Kills the host, starts it again, and counts what was acknowledged before but is gone.
async function countLosses(teams) {
  host.kill("SIGKILL");
  await once(host, "exit");
  await startHost();
  let lost = 0;
  for (const { player, helpers, crossed, steps } of structuredClone(teams)) {
    const stored = new Set((await ask(`${helpers[0]}state`)).crossed);
    lost += crossed.filter((label) => !stored.has(label)).length;
    lost += Math.max(0, steps - (await ask(`${player}state`)).steps);
  }
  await ask(`${links.facilitator}start`, "POST");
  return lost;
}

function report(name, value, unit, reach) {
  const verdict = reach === undefined ? "" : `   reach${String(reach).padStart(8)} ${unit}${value > reach ? "  MISSED" : ""}`;
  console.log(`${name.padEnd(78)}${String(Math.round(value)).padStart(8)} ${unit.padEnd(2)}${verdict}`);
}

async function main() {
  console.log("\n== event");
  execFileSync(cli, ["deck", "--maps", MAPS, "--size", "32x32", "--seed", 1, "-o", game], { stdio: "ignore" });
  await startHost();
  const teams = await Promise.all(Array.from({ length: TEAMS }, (_, number) => makeTeam(number)));
  follow(links.facilitator);
  follow(links.scoreboard);
  await ask(`${links.facilitator}start`, "POST");

  const started = performance.now();
  const downloads = teams.flatMap((team) => team.helpers).map((helper) => new Promise((resolve) => {
    http.get(`${helper}maps`, { agent: false, headers: { "Accept-Encoding": "gzip" } },
      (response) => response.resume().on("end", resolve));
  }));
  await Promise.all(downloads);
  report(`${TEAMS * HELPERS} helpers fetch ${MAPS} maps of 32 x 32 at once`, performance.now() - started, "ms");

  const labels = (await ask(`${teams[0].helpers[0]}maps`)).maps.map((map) => map.label);
  teams.forEach((team) => play(team, labels));
  await sleep(MEASURED_MS);
  const sorted = [...delays].sort((a, b) => a - b);
  report(`From a tap to each phone of its team, median of ${sorted.length}`, sorted[sorted.length >> 1], "ms");
  report("The same, 95% within", sorted[Math.floor(0.95 * sorted.length)], "ms", 100);
  report("The host's peak memory", /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${host.pid}/status`))[1] / 1024, "MB", 150);

  let lost = 0;
  for (let kill = 0; kill < KILLS; kill++) {
    lost += await countLosses(teams);
    await sleep(1000 + 1000 * Math.random());
  }
  report(`Lost in ${KILLS} kills, of ${acknowledged} acknowledged actions`, lost, "", 0);
}

main().finally(() => {
  isOver = true;
  host?.kill("SIGKILL");
  fs.rmSync(folder, { recursive: true });
});
