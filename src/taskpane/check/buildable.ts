/** Least sizes, rounded up to ones that can be built. */
import { scaleOf, toDigits, type Kind, type System } from "../../core/quantities";

const STEPS: Partial<Record<Kind, Record<System, number>>> = {
  size: { US: 1, SI: 25 },
  length: { US: 0.25, SI: 0.05 },
  force: { US: 100, SI: 0.5 },
  volume: { US: 1, SI: 0.05 },
};

/** More is not always better, so the next few sizes are tried too. */
const TRIES = 8;

/** In US units; undefined where no such size `works`. */
export function buildableSize(
  least: number,
  kind: Kind,
  system: System,
  works: (size: number) => boolean
): number | undefined {
  const [step, scale] = [STEPS[kind]?.[system] ?? 1, scaleOf(kind, system)];
  // The search leaves a hair to spare, which must not cost a whole step.
  const first = Math.max(Math.ceil((least * scale) / step - 1e-6), 0);
  for (let count = first; count < first + TRIES; count++) {
    const size = toDigits(count * step, 12) / scale;
    if (works(size)) return size;
  }
  return undefined;
}
