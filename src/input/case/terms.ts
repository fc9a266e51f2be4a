/** A family as one list or one call states it. */
import { settledCase, type Case } from "../../core/case";
import type { Written } from "../../core/concerns";
import type { Family, Statement, Way } from "../../core/family";
import type { System } from "../../core/quantities";
import { requireComplete } from "../../core/statement";

export class Terms<Of extends Family = Family> {
  /** With only the quantities that can be stated in two ways here, which is far quicker to go through. */
  readonly vocabulary: Pick<Family, "inputs" | "quantities" | "missing">;
  /** By key, every key that states the same quantity. */
  readonly rivals = new Map<string, readonly string[]>();

  /** @param keys All that can be given. */
  constructor(
    readonly family: Of,
    readonly system: System,
    keys: readonly string[]
  ) {
    const { inputs, quantities, missing } = family;
    const isOpen = (way: Way): boolean => way.keys.some((key) => keys.includes(key));
    this.vocabulary = { inputs, missing, quantities: quantities.filter(({ ways }) => ways.filter(isOpen).length > 1) };
    for (const { ways } of quantities.filter(({ mayAgree }) => !mayAgree)) {
      const all = ways.flatMap((way) => way.keys);
      for (const key of all) this.rivals.set(key, [...(this.rivals.get(key) ?? []), ...all]);
    }
  }

  /** Throws a Refusal. */
  caseOf(stated: Statement, written: Written): Case {
    requireComplete(this.vocabulary, stated);
    return settledCase(this.family, stated, this.system, written);
  }
}
