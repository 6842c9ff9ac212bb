/** Places fields on the glass: symbols along the top, rows of characters below. */

import { svg } from "../dom.js";
import { lettering } from "./block.js";
import { drawDigits, drawMatrix } from "./characters.js";
import { drawBar, drawChoice, drawIcon } from "./symbols.js";

/** @import { Field } from "../model/glass.js" */
/** @import { Block } from "./block.js" */
/** @typedef {Block & { field: Field }} Drawn */

const MARGIN = 20;
const SPACE = 14;
const CAPTION = 15;

/** @param {Field} field */
function draw(field) {
  switch (field.kind) {
    case "digits":
      return drawDigits(field);
    case "matrix":
      return drawMatrix(field);
    case "icon":
      return drawIcon(field);
    case "bar":
      return drawBar(field);
    case "choice":
      return drawChoice(field);
  }
}

/** @param {Drawn} block */
const hasCharacters = ({ field }) => field.kind === "digits" || field.kind === "matrix";

/**
 * Prints a field's name above it.
 * @param {Drawn} block
 * @returns {Drawn}
 */
function captioned(block) {
  const { element } = lettering(block.field.name.toUpperCase(), 8, -7, 9);
  return { ...block, height: block.height + CAPTION, print: [element] };
}

/**
 * @param {Drawn[]} blocks
 * @param {number} width
 */
function wrap(blocks, width) {
  /** @type {Drawn[][]} */
  const rows = [];
  for (const block of blocks) {
    const row = rows.at(-1);
    if (row && widthOf([...row, block]) <= width) row.push(block);
    else rows.push([block]);
  }
  return rows;
}

/** @param {Drawn[]} row */
const widthOf = (row) => row.reduce((sum, block) => sum + block.width + SPACE, -SPACE);

/** @param {Field[]} fields */
export function arrange(fields) {
  const blocks = fields.map((field) => ({ ...draw(field), field }));
  const symbols = blocks.filter((block) => !hasCharacters(block));
  const lines = blocks.filter(hasCharacters);
  const named = lines.length > 1;
  // A glass with very many symbols grows both ways, so that it keeps the shape of a glass.
  const roomy = Math.sqrt(Math.max(0, widthOf(symbols)) * 90);
  const width = Math.max(300, roomy, ...blocks.map((block) => block.width));
  const rows = [...wrap(symbols, width), ...lines.map((line) => [named ? captioned(line) : line])];

  let top = MARGIN;
  const groups = rows.flatMap((row) => {
    const spare = width - widthOf(row);
    const characters = row.some(hasCharacters);
    const spread = row.length > 1 && spare < width / 2 ? spare / (row.length - 1) : 0;
    let left = MARGIN + (characters ? spare / (named ? 1 : 2) : 0);
    const y = top + (characters && named ? CAPTION : 0);
    top += Math.max(...row.map((block) => block.height)) + SPACE;
    return row.map(({ field, shapes, print = [], width }) => {
      const element = svg(
        "g",
        { "data-field": field.name, transform: `translate(${left} ${y})` },
        svg("g", { class: "print" }, ...print),
        ...shapes.map((shape) => shape.element),
      );
      left += width + SPACE + spread;
      return { name: field.name, element, shapes };
    });
  });
  return { width: width + 2 * MARGIN, height: Math.max(80, top - SPACE + MARGIN), groups };
}
