/** The readings that a row's type or description opens, or that its defaults would hide. */
import type { Statement } from "../../core/family";
import { isConcrete } from "../../core/material";
import { orRefusal, Refusal } from "../../core/refusal";
import { Field } from "../../input/case/field";
import { SIZE } from "../../input/case/size";
import { inputMeant, inputsOf } from "../../input/case/vocabulary";
import { quote } from "../../input/cell";
import type { Column, Meaning } from "../plan";
import { answerFor, askFor, type ListReading, type Question } from "./question";
import type { RowCase } from "./row-case";

function reading(
  input: string,
  changes: Statement | undefined,
  [taken, other, remedy]: readonly string[],
  question: () => Question
): ListReading {
  return { input, changes, words: () => ({ taken, other, remedy }), question };
}

export function byWords(one: RowCase): ListReading[] {
  const { family, kind, recipe, reader, system } = one;
  const given = one.given as Record<string, unknown>;
  const found: ListReading[] = [];
  const { column, mention, sizes = [], hasGrate, hasTwoShapes } = kind;
  const heading = quote(column?.heading);
  const isOpen = column?.by !== "user" || column.role === "description";
  const orIgnore = (...meanings: Meaning[]): Question => ({
    text: `${heading} says what no other column does. Does it describe the item itself?`,
    answers: [...meanings, undefined].map((meaning) => answerFor(column as Column, reader.columns, meaning)),
  });
  if (hasTwoShapes) {
    const taken = `The row has both a diameter and a length, and is taken as ${family.name === "box" ? "a box" : family.name}`;
    const question = askFor(
      "Some rows have both a diameter and a length. Give each its type, or ignore one of the columns."
    );
    found.push(reading("length", undefined, [taken, "as the other", "give its type, or clear one"], () => question));
  }
  const material = (reader.isPipe ? mention?.ofPipe : mention?.ofStructure) ?? kind.material;
  if (material && isOpen && isConcrete(given.material) && inputMeant(family, "material")) {
    const words = [
      `It is taken as concrete, but ${heading} says ${quote(material)}`,
      "if it is that",
      given.material === undefined ? "give its material or its weight" : "make the two agree, or ignore that column",
    ];
    // A shell that is not concrete needs no thickness, so this can always be worked out.
    const question = (): Question => (given.material === undefined ? orIgnore({ name: "material" }) : orIgnore());
    found.push(reading("material", { material: material.toUpperCase() }, words, question));
  }
  for (const size of inputsOf(family).includes(SIZE) && (kind.isSizeSure || !recipe.states(family.fixed[0].key))
    ? sizes
    : []) {
    const said = orRefusal(() => new Field(family, SIZE, { name: heading, system }).read(size));
    if (said instanceof Refusal && (!/[x×]/.test(size) || recipe.states(family.fixed[0].key))) continue;
    const changes =
      said instanceof Refusal ? undefined : Object.fromEntries(said.map(({ key, value }) => [key, value]));
    const words = [
      `The row's type speaks of ${size}, which is not taken as its plan`,
      "at that size",
      "give it that size, or ignore the column",
    ];
    found.push({ ...reading(SIZE.key, changes, words, () => orIgnore()), isOnlyIfWorkable: changes !== undefined });
  }
  const isSolid = Number(given.top) > 0 && recipe.layerOf("topOpenings") === undefined;
  const hasOwnCone = Number(given.coneHeight) > 0 && recipe.states("coneHeight");
  // Standard details by size know nothing of which items have a grate.
  if (isSolid && (recipe.states("top") ? hasGrate && one.slotFor("top")?.joined?.isBySize : hasGrate || hasOwnCone)) {
    const words = [
      `It has ${hasOwnCone ? "a cone" : "a grate"}, but is given the ${recipe.states("top") ? "standard" : "default"} top slab`,
      "open",
      "give its own top, or top openings",
    ];
    const question = askFor(
      "Some items have a grate or a cone, and may have no top slab. How large is the hole in the top?",
      ["top openings", ""]
    );
    found.push({
      ...reading("top", { top: 0, ...(Number(given.fill) > 0 && { fill: 0 }) }, words, () => question),
      isOnlyIfWorkable: true,
    });
  }
  return found;
}
