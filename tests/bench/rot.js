// Prints the median seconds that rot.js takes for the work that the argument names.
"use strict";

const ROT = require("rot-js");

const RUNS = 3;

function automaton(side, walls, rounds) {
  const map = new ROT.Map.Cellular(side, side);
  map.randomize(walls);
  for (let round = 0; round < rounds; round++) map.create();
  return map;
}

const works = {
  cellular: () => automaton(1024, 0.45, 4),
  cave: () => automaton(256, 0.5, 5).connect(null, 0),
  maze: () => {
    const cells = new Uint8Array(1025 * 1025);
    new ROT.Map.EllerMaze(1025, 1025).create((x, y, wall) => { cells[y * 1025 + x] = wall; });
  },
};

const seconds = Array.from({ length: RUNS }, (_, run) => {
  ROT.RNG.setSeed(run + 1);
  const start = performance.now();
  works[process.argv[2]]();
  return (performance.now() - start) / 1000;
});
console.log(seconds.sort((a, b) => a - b)[(RUNS - 1) / 2]);
