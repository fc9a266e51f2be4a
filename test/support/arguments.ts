/** A design as a worksheet function's arguments, in either system. */
import { kindOf } from "../../src/core/input";
import { describeOpenings } from "../../src/core/openings";
import { scaleOf } from "../../src/core/quantities";

function cellOf(input, value, system) {
  if (Array.isArray(value)) return describeOpenings(value, (inches) => String(inches * scaleOf("size", system)));
  return typeof value === "number" ? value * scaleOf(kindOf(input)!, system) : value;
}

export function argumentsOf({ fixed, options }, design, system = "US") {
  const pairs = options
    .filter(({ key }) => design[key] !== undefined)
    .flatMap((input) => [input.name, cellOf(input, design[input.key], system)]);
  return [...fixed.map((input) => cellOf(input, design[input.key], system)), ...pairs, "units", system];
}
