/** From a table's headings and some of its rows to what each column is. */
import type { System } from "../../core/quantities";
import { hasAny } from "../../input/headings/words";
import type { ColumnOption } from "../column-option";
import type { Column, Row, WordColumn } from "../plan";
import { derivedCells } from "../read/derived-cells";
import { withLabels } from "./derived";
import { isWordRole, withOption, type Heading } from "./heading";
import { withOneId } from "./ids";
import { typeAmongPipes } from "./materials";
import { amongPipes, besideNeighbours, pipeSigns, requireNoSlip, requireOneOfEach, type PipeSigns } from "./neighbours";
import { ifRead, ifUnread } from "./other-readings";
import {
  depthAmongPipes,
  depthOrLevel,
  lengthsIn,
  sampleOf,
  unlessCasting,
  unlessWords,
  withOnlyUnit,
  type Sample,
} from "./values";

export interface Settled extends PipeSigns {
  readonly headings: readonly Heading[];
  readonly sample: Sample;
}

export interface Told {
  readonly system: System;
  readonly columns: readonly ColumnOption[];
  /** The option `type` says what the rows are. */
  readonly family?: unknown;
}

/** Throws a Refusal. */
export function settleHeadings(found: readonly Heading[], own: readonly Row[], width: number, told: Told): Settled {
  const say = (heading: Heading): Heading => withOption(heading, told.columns);
  let headings = withLabels(found.map(say), own, width).map((heading) => (heading.derived ? say(heading) : heading));
  headings.forEach(requireNoSlip);
  requireOneOfEach(headings);
  const labelled = derivedCells(headings, told.system, own, []);
  const rows = own.map((_, row) => labelled(row));
  headings = besideNeighbours(headings).map((heading) => unlessWords(heading, rows));
  const signs = pipeSigns(headings);
  headings = withOneId(headings, rows, signs.isOfPipes);
  const isOfPipes = signs.isOfPipes && !told.family;
  if (isOfPipes) headings = headings.map((heading, _, all) => amongPipes(heading, all));
  const first = sampleOf(headings, rows, told.system);
  const mayHoldPipes = signs.isOfPipes || headings.some(({ basic }) => basic === "weight" || basic === "od");
  headings = headings
    .map((heading, _, all) =>
      isOfPipes ? typeAmongPipes(depthAmongPipes(heading, all, first), first) : unlessCasting(heading, all, first)
    )
    .map((heading) => withOnlyUnit(depthOrLevel(heading, first), first, mayHoldPipes));
  return { ...signs, isOfPipes, headings, sample: sampleOf(headings, rows, told.system) };
}

export function columnsOf({ headings, sample, hasPipeColumns, isOfPipes }: Settled): Column[] {
  const depths = headings
    .filter(({ name }) => name === "depth" || name === "height")
    .map((one) => lengthsIn(one, sample));
  const floors = sample.floors.map((floor, row) => floor || sample.tops[row] - depths[0]?.[row]);
  return headings.map((heading): Column => {
    const { index, text, name, choices, unit, by = "heading", derived, spelling, synonym, basic, end, words } = heading;
    const headed = { index, heading: text, by, unit, derived };
    const isOfPipe = Boolean(heading.isOfPipe);
    const otherwise = derived && derived.kind !== "label" ? [] : ifUnread(heading, sample, floors);
    if (choices) {
      const [depth, level] = choices.map((one) => ({ name: one, unit }));
      return { ...headed, role: "unclear", choices: [depth, level], others: otherwise };
    }
    if (!name || (isWordRole(name) && isOfPipe && !isOfPipes && name !== "id"))
      return { ...headed, role: "unread", others: otherwise };
    if (isWordRole(name)) return { ...headed, role: name as WordColumn["role"], isBasic: basic === name };
    const others = derived ? [] : ifRead(heading, sample, hasPipeColumns);
    const isOutlet = name === "invert" && hasAny(words, "out stop");
    return {
      ...headed,
      role: "input",
      name,
      spelling,
      synonym,
      isBasic: basic !== undefined,
      isWeak: Boolean(heading.isWeak),
      isOfPipe,
      isOutlet,
      end,
      others,
      otherwise,
    };
  });
}
