/** Which unit each of a LandXML file's numbers is in. */
import { tidied } from "../network-table";
import { BadFile, quoted } from "../table";
import type { Networks, Part } from "./network";

interface Unit {
  readonly name: string;
  readonly millimetres: number;
  readonly isMetric: boolean;
}

const FOOT: Unit = { name: "feet", millimetres: 304.8, isMetric: false };
const INCH: Unit = { name: "inches", millimetres: 25.4, isMetric: false };
const METRE: Unit = { name: "metres", millimetres: 1000, isMetric: true };
const CENTIMETRE: Unit = { name: "centimetres", millimetres: 10, isMetric: true };
const MILLIMETRE: Unit = { name: "millimetres", millimetres: 1, isMetric: true };

/** The survey foot is 2 parts in a million longer. Taking it as a foot keeps levels as the drawing has them. */
const SPELLINGS: readonly (readonly [RegExp, Unit])[] = [
  [/^(?:us ?survey ?|international ?)?f(?:oo|ee)t$/i, FOOT],
  [/^inch(?:es)?$/i, INCH],
  [/^met(?:er|re)s?$/i, METRE],
  [/^centimet(?:er|re)s?$/i, CENTIMETRE],
  [/^millimet(?:er|re)s?$/i, MILLIMETRE],
];

function unitNamed(name: string): Unit {
  const unit = SPELLINGS.find(([spelling]) => spelling.test(name.trim()))?.[1];
  if (!unit) throw new BadFile(`has lengths in ${quoted(name)}; export it in feet or metres`);
  return unit;
}

type Convert = (value: number | undefined) => number | undefined;

/** Levels and sides come out in ft or m, diameters and thicknesses in inches or mm. */
export interface Scales {
  readonly isMetric: boolean;
  readonly level: Convert;
  readonly side: Convert;
  readonly diameter: Convert;
  readonly thickness: Convert;
  /** Of a pipe that is not round, which programs write in either unit. It comes out as a diameter does. */
  readonly span: Convert;
  /** A rectangular pipe's width and height, as sides. None unless just one of the file's units makes them a culvert's. */
  cell(part: Part): { width: number; height: number } | undefined;
  /** Its wall is so thick that the file must have meant another unit. */
  isTooThick(part: Part): boolean;
  readonly note: string;
}

const mostOf = <Each>(all: readonly Each[], test: (each: Each) => boolean): boolean =>
  all.filter(test).length > all.length / 2;

/** Where the file does not say. No pipe is 20 m across, and no network is mostly under 4 in with manholes under 12. */
function likelyDiameterUnit({ structs, pipes }: Networks, { isMetric }: Unit): Unit {
  const diameters = (parts: readonly Part[]): number[] => parts.flatMap(({ diameter }) => diameter ?? []);
  const [ofStructs, ofPipes] = [diameters(structs), diameters(pipes)];
  if (isMetric) return mostOf([...ofStructs, ...ofPipes], (size) => size >= 20) ? MILLIMETRE : METRE;
  const isFeet = mostOf(ofStructs, (size) => size < 12) && !mostOf(ofPipes, (size) => size >= 4);
  return isFeet ? FOOT : INCH;
}

/** mm: no drawing's manhole or pipe has a thicker wall, nor one over the second that is also half its bore. */
const [THICKEST, THICK] = [900, 300];
/** mm: a span of 12 is in inches, and one of 10 in feet. */
const WIDEST_SPAN = 3600;
/** mm: the sides of a culvert's cell. */
const [LEAST_CELL, GREATEST_CELL] = [300, 6200];

export function scalesOf(file: Networks): Scales {
  const { linearUnit, diameterUnit, elevationUnit } = file.units ?? {};
  if (!linearUnit) throw new BadFile("does not say whether it is in feet or metres; export it again with its units");
  const linear = unitNamed(linearUnit);
  const { isMetric } = linear;
  const diameter = diameterUnit ? unitNamed(diameterUnit) : likelyDiameterUnit(file, linear);
  // The schema's default of metres gets written into files that are in feet.
  const stated = elevationUnit ? unitNamed(elevationUnit) : linear;
  const level = stated.isMetric === isMetric ? stated : linear;

  const isTooThickIn = (unit: Unit, part: Part): boolean => {
    const wall = (part.thickness ?? 0) * unit.millimetres;
    return wall > THICKEST || (wall > THICK && wall > ((part.diameter ?? Infinity) * diameter.millimetres) / 2);
  };
  // Some programs write every size as they write a diameter.
  const walled = [...file.structs, ...file.pipes].filter((part) => part.thickness !== undefined);
  const thickness = mostOf(walled, (part) => isTooThickIn(linear, part)) ? diameter : linear;
  const sides = file.structs.flatMap(({ length }) => length ?? []);
  const side = mostOf(sides, (size) => size * thickness.millimetres >= FOOT.millimetres) ? thickness : linear;

  const [large, small] = isMetric ? [METRE, MILLIMETRE] : [FOOT, INCH];
  const convert =
    (from: Unit, to: Unit): Convert =>
    (value) =>
      value === undefined || from === to ? value : tidied((value * from.millimetres) / to.millimetres);
  const units = [
    `Levels are in ${level.name}`,
    `diameters in ${diameter.name}${diameterUnit ? "" : " (judged by their sizes, as the file does not say)"}`,
    walled.length > 0 && `thicknesses in ${thickness.name}${thickness === linear ? "" : " (judged by their sizes)"}`,
    sides.length > 0 && `the sides of boxes in ${side.name}`,
  ];
  return {
    isMetric,
    level: convert(level, large),
    side: convert(side, large),
    diameter: convert(diameter, small),
    thickness: convert(thickness, small),
    span: (size = NaN) =>
      convert(size * linear.millimetres < WIDEST_SPAN ? linear : diameter, small)(size || undefined),
    cell({ width = 0, height = 0 }) {
      const fits = ({ millimetres }: Unit): boolean =>
        Math.min(width, height) * millimetres >= LEAST_CELL && Math.max(width, height) * millimetres <= GREATEST_CELL;
      const [unit, other] = [...new Set([linear, diameter])].filter(fits);
      const inLarge = (size: number): number => convert(unit, large)(size) as number;
      return unit && !other ? { width: inLarge(width), height: inLarge(height) } : undefined;
    },
    isTooThick: (part) => isTooThickIn(thickness, part),
    note: `${units.filter(Boolean).join(", ")}.`,
  };
}
