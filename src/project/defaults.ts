/** FLOAT's own defaults, wherever a row was checked with one. A default of none goes without saying. */
import type { Case, Judgement } from "../core/case";
import { kindOf, type Input } from "../core/input";
import { showIn, type System } from "../core/quantities";
import { inputOf } from "../core/statement";
import type { CheckedRow } from "../lists";

export interface Default {
  readonly label: string;
  /** Such as "150 pcf" or "1.1 or 1.25". */
  readonly text: string;
  /** Where it is one number for every row, in US units. */
  readonly figure?: { readonly input: Input; readonly value: number };
}

/** A list's pipe that says nothing of the water has it at grade. */
export function lacksWater({ family, stated }: Case): boolean {
  const isStated = (stated.waterDepth ?? stated.groundwaterLevel) !== undefined;
  return !isStated && family.inputs.some(({ key }) => key === "waterDepth");
}

/** Is told of each row in turn. */
export class Defaults {
  private readonly used = new Map<string, { input?: Input; values: Set<number | string> }>();
  /** Rows that were read by one recipe state the same inputs. */
  private readonly seen = new WeakSet<object>();

  add(row: CheckedRow): void {
    row.cases.forEach((one, at) => {
      const judgement = row.judgements[at];
      if (!this.seen.has(one.recipe)) this.addCase(one, judgement);
      this.seen.add(one.recipe);
    });
  }

  private addCase(one: Case, { method, required, code }: Judgement): void {
    const { family, stated } = one;
    const note = (label: string, value: number | string, input?: Input): void => {
      if (!this.used.get(label)?.values.add(value)) this.used.set(label, { input, values: new Set([value]) });
    };
    if (lacksWater(one)) note("Water table", "at grade");
    if (stated.method === undefined) note("Method", method);
    if (stated.requiredFS === undefined && !code) note("Required FS", required, inputOf(family, "requiredFS"));
    for (const input of family.inputs) {
      const isUsed = kindOf(input) === "unitWeight" && input.default && stated[input.key] === undefined;
      if (isUsed) note(input.label, Number(input.default), input);
    }
  }

  in(system: System): Default[] {
    return [...this.used].map(([label, { input, values }]) => {
      const [value, ...others] = values;
      const texts = [...values].map((one) => (input ? showIn(system)(Number(one), kindOf(input) ?? "ratio") : one));
      return {
        label,
        text: texts.join(" or "),
        figure: input && others.length === 0 ? { input, value: Number(value) } : undefined,
      };
    });
  }
}
