/** Chooses what to light next, so that each click tells as much as it can. */

import { comOf, segOf } from "../model/cell.js";
import { Odds } from "./odds.js";

/** @import { Cell } from "../model/cell.js" */
/** @typedef {{ cells: Cell[], chance: number }} Guess cells, and the chance that any is wired */

/** A single cell is worth asking for at less than even odds: a hit also names its segment. */
const WORTH_ASKING = 0.3;

/** @param {Guess[]} guesses */
const anyOf = (guesses) => 1 - guesses.reduce((none, { chance }) => none * (1 - chance), 1);

/**
 * @param {import("./survey.js").Survey} survey
 * @returns {Cell[]} one cell to name, a group to say yes or no to, or nothing when all is known
 */
export function nextQuestion(survey) {
  const { suspects, unknown } = survey;
  const candidates = suspects.length > 0 ? suspects : unknown;
  if (candidates.length <= 1) return candidates;
  const { singles, lines } = guess(candidates, new Odds(survey));
  const certain = suspects.length > 0;
  const whole = certain ? anyOf(lines) : 1;

  const best = singles.reduce((one, other) => (other.chance > one.chance ? other : one));
  // Until one COM line is known to be wired, a dark cell would say little about its SEG line.
  const telling = survey.found.size > 0 || lines.length === 1;
  if (telling && best.chance / whole >= WORTH_ASKING) return best.cells;
  const groups = certain && lines.length === 1 ? singles : lines;
  // Asking for all suspects again would tell nothing.
  const most = certain ? groups.length - 1 : groups.length;
  let size = 1;
  /** @param {number} count */
  const offEven = (count) => Math.abs(anyOf(groups.slice(0, count)) / whole - 0.5);
  while (size < most && offEven(size + 1) <= offEven(size)) size++;
  return groups.slice(0, size).flatMap(({ cells }) => cells);
}

/**
 * @param {Cell[]} candidates
 * @param {Odds} odds
 * @returns {{ singles: Guess[], lines: Guess[] }}
 */
function guess(candidates, odds) {
  const coms = new Map([...new Set(candidates.map(comOf))].map((com) => [com, odds.ofCom(com)]));
  /** @type {Guess[]} */
  const singles = [];
  const lines = [...new Set(candidates.map(segOf))].map((seg) => {
    const wired = odds.ofSeg(seg);
    const cells = candidates.filter((cell) => segOf(cell) === seg);
    const given = cells.map((cell) => ({ cells: [cell], chance: coms.get(comOf(cell)) ?? 0 }));
    singles.push(...given.map(({ cells, chance }) => ({ cells, chance: chance * wired })));
    return { cells, chance: wired * anyOf(given) };
  });
  return { singles, lines };
}
