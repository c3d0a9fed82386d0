// Fits any number of tiles into an area of the scoreboard, which nobody can scroll.

import { make } from "./common.js";

const GAP = 0.4;
// With only a few teams, tiles stop growing once their font is this share of the area's height.
const LARGEST_FONT = 1 / 14;

/**
 * Puts a grid into an area that takes the room that the page gives it. The grid gets the number of
 * columns that allows the largest font.
 * @param {HTMLElement} grid
 * @param {number} width of a tile, in em
 * @param {number} height of a tile, in em
 * @param {number} [maxColumns]
 */
export function makeFitted(grid, width, height, maxColumns = grid.children.length) {
  const area = make("div", { className: "fitted" }, grid);
  const count = grid.children.length;

  new ResizeObserver(([{ contentRect: room }]) => {
    let best = { size: 0, columns: 1, rows: count };
    for (let columns = 1; columns <= maxColumns; columns++) {
      const rows = Math.ceil(count / columns);
      const size = Math.min(room.width / (columns * (width + GAP)), room.height / (rows * (height + GAP)), room.height * LARGEST_FONT);
      if (size >= best.size) best = { size, columns: Math.ceil(count / rows), rows };
    }
    Object.assign(grid.style, {
      fontSize: `${best.size}px`,
      gap: `${GAP}em`,
      gridTemplate: `repeat(${best.rows}, ${height}em) / repeat(${best.columns}, minmax(0, ${2 * width}em))`,
    });
  }).observe(area);
  return area;
}
