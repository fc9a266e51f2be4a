import { showIn, type Show, type System } from "./quantities";

type Wording = string | ((show: Show) => string);

/** Input that FLOAT will not compute with. The message is one sentence, in US units. */
export class Refusal extends Error {
  /** How many there have been. Each takes longer than a check, so a long list must count them. */
  static made = 0;
  override readonly name: string = "Refusal";

  /** @param input The key of the input at fault, or "" where no single one is. */
  constructor(
    readonly input: string,
    private readonly wording: Wording
  ) {
    super(typeof wording === "string" ? wording : wording(showIn("US")));
    Refusal.made++;
  }

  messageIn(system: System): string {
    return system === "US" || typeof this.wording === "string" ? this.message : this.wording(showIn(system));
  }

  /** The same refusal, with what it is about in front. */
  about(subject: string): Refusal {
    const { input, wording } = this;
    const Kind = this instanceof NoAnswer ? NoAnswer : Refusal;
    const named = new Kind(input, (show) => `${subject}: ${typeof wording === "string" ? wording : wording(show)}`);
    return Object.assign(named, { cause: this });
  }
}

/** Sound input that has no answer: no such table entry, or no size that works. */
export class NoAnswer extends Refusal {
  override readonly name: string = "NoAnswer";
}

/** "a, b or c" */
export function anyOf(names: readonly string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} or ${names[names.length - 1]}`;
}

export function missingPartner(key: string, name: string, partner: string): Refusal {
  return new Refusal(key, `${name} is missing: it must be given together with ${partner}.`);
}

export function clash(key: string, name: string, other: string, why: string): Refusal {
  return new Refusal(key, `${name} does not go with ${other}, as ${why}; give one or the other.`);
}

/** The result, or the Refusal that was thrown in its place. */
export function orRefusal<Result>(run: () => Result): Result | Refusal {
  try {
    return run();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
