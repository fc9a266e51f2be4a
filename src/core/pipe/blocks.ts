/** Concrete ballast blocks, spread along the pipe. FLOAT's rule. */
import { codeOf } from "../design-codes";
import type { Measure } from "../family";
import { missingPartner, NoAnswer } from "../refusal";
import { CONCRETE, requireHeavierThanWater } from "../site-inputs";
import { netForce, pipePasses, submergedBlockWeight } from "./forces";
import { BLOCK_SPACING, type Pipe } from "./inputs";

export function requireBlocks({ blockWeight = 0, blockSpacing, concrete, water }: Pipe): void {
  if (blockWeight === 0 && blockSpacing) throw missingPartner("blockWeight", "block weight", "block spacing");
  if (blockWeight === 0) return;
  if (blockSpacing === undefined) throw missingPartner("blockSpacing", "block spacing", "block weight");
  requireHeavierThanWater(CONCRETE, concrete, water);
}

/** ft, or 0 where it passes with no blocks. Each block has to make up the net force over one spacing. */
function greatestSpacing(p: Pipe): number {
  const unballasted = { ...p, blockSpacing: 0 };
  if (pipePasses(unballasted)) return 0;
  const block = codeOf(p).weights * submergedBlockWeight(p);
  // A hair to spare, so that the answer still passes after a change of units or Excel's 15 digits.
  const spacing = (block / -netForce(unballasted)) * (1 - 1e-10);
  if (spacing >= BLOCK_SPACING.min) return Math.min(spacing, BLOCK_SPACING.max);
  throw new NoAnswer(
    "measure",
    (show) => `No block spacing works, as even ${show(BLOCK_SPACING.min, "length")} fails; use heavier blocks.`
  );
}

export const BLOCK_MEASURE: Measure<Pipe> = {
  kind: "length",
  input: "blockSpacing",
  isGreatest: true,
  description: "The greatest spacing of blocks of the weight given; 0 where none is needed",
  title: (size) => `Blocks every ${size}`,
  apply: (trial, size) => void (trial.blockSpacing = size),
  most: () => BLOCK_SPACING.max,
  search: greatestSpacing,
  obstacle: ({ blockWeight }) => !blockWeight && "block weight is not given",
};
