/** Reads the cells given for one input. Every function, the schedule and the pane's forms read through here. */
import { choicesOf, kindOf, requireWithinLimits, type Input, type InputValue } from "../core/input";
import { unitOf, type Kind, type System } from "../core/quantities";
import { anyOf, NoAnswer, Refusal } from "../core/refusal";
import { isBlank, MOST_CHARACTERS, plain, quote, tidy, Unreadable } from "./cell";
import { Names } from "./names";
import { openingSize, parseOpenings } from "./openings";
import { inCoreUnit, parseQuantity } from "./quantity";
import { bareScale, type Convention } from "./units";

const FLAG_WORDS = { TRUE: true, FALSE: false, yes: true, no: false, y: true, n: false, 1: true, 0: false };
const SPELT_OUT: Readonly<Record<string, string>> = { in: "inches", "°": "degrees" };
const MOST_LISTED = 8;
/** Lists repeat the same few texts; this bounds the memory where they do not. */
export const MOST_REMEMBERED = 2000;

/** Characters of different texts that one input may have. It keeps the longest call within Excel's 5 s. */
const TEXT_BUDGET = { openings: 1e6, other: 5e6 };

const KEYWORDS = new WeakMap<Input, Names<InputValue>>();

export function keywordsOf(input: Input): Names<InputValue> {
  let names = KEYWORDS.get(input);
  if (!names) {
    names = new Names<InputValue>(Object.entries(input.kind === "flag" ? FLAG_WORDS : (input.keywords ?? {})));
    KEYWORDS.set(input, names);
  }
  return names;
}

function numberIn(kind: Kind, system: System): string {
  const unit = unitOf(kind, system);
  if (kind === "anyForce") return "a force";
  return unit ? `a number in ${SPELT_OUT[unit] ?? unit}` : "a number";
}

/** What would do, to end a refusal. */
function wanted(input: Input, cell: unknown, system: System): string {
  if (input.kind === "flag") return "TRUE or FALSE";
  if (input.kind === "text") return "a name";
  if (input.kind === "openings") return "a diameter or a list such as 2@36; 24x30";
  const kind = kindOf(input);
  const words = choicesOf(input);
  const nearest = (): string => (typeof cell === "string" ? keywordsOf(input).nearest(cell).spelling : words[0]);
  const listed =
    words.length > (kind ? 2 : MOST_LISTED) ? [`a name such as "${nearest()}"`] : words.map((word) => `"${word}"`);
  return anyOf(kind ? [numberIn(kind, system), ...listed] : listed);
}

/** Make one for each call: it counts the text it has read against the budget. */
export class Reader {
  private readonly kind: Kind | undefined;
  /** Bare numbers are divided by this. NaN where they need a closer look. */
  private readonly scale: number;
  private readonly isPercent: boolean;
  private readonly min: number;
  private readonly max: number;
  private charactersRead = 0;
  private remembered: Map<string, InputValue | Refusal> | undefined;

  /** @param isOptional Whether a blank means the default, and is not an error. */
  constructor(
    readonly input: Input,
    private readonly isOptional: boolean,
    private readonly convention: Convention
  ) {
    this.kind = kindOf(input);
    this.isPercent = convention.unit?.base === "" && convention.unit.power === 0;
    this.scale = (this.kind && !this.isPercent ? bareScale(this.kind, convention) : undefined) ?? NaN;
    this.min = input.limits?.min ?? -Infinity;
    this.max = input.limits?.max ?? Infinity;
  }

  /** In the core's units. Throws a Refusal. */
  read(cell: unknown): InputValue | undefined {
    if (typeof cell === "number") {
      const value = cell / this.scale;
      if (value > this.min && value <= this.max) return value;
    }
    return this.readClosely(plain(cell));
  }

  private readClosely(cell: unknown): InputValue | undefined {
    if (typeof cell === "number" && Number.isFinite(cell)) return this.readNumber(cell);
    if (isBlank(cell) && this.isOptional) return this.input.default;
    if (typeof cell === "boolean" && this.input.kind === "flag") return cell;
    if (typeof cell !== "string" || isBlank(cell)) throw this.refusal(cell);
    if (cell.length > MOST_CHARACTERS) {
      throw new Refusal(
        this.input.key,
        `${this.input.name} is a text of ${cell.length} characters, but must have at most 1,000.`
      );
    }
    this.remembered ??= new Map();
    let value = this.remembered.get(cell);
    if (value === undefined) {
      value = this.readTextOrRefuse(cell);
      if (this.remembered.size < MOST_REMEMBERED) this.remembered.set(cell, value);
    }
    if (value instanceof Refusal) throw value;
    return value;
  }

  private readNumber(cell: number): InputValue {
    const { input, convention } = this;
    if (input.kind === "openings")
      return cell === 0 ? [] : [{ count: 1, width: openingSize(input, this.converted(cell, "size")) }];
    if (this.kind) return requireWithinLimits(input, this.converted(cell, this.kind));
    if (input.kind === "flag" && !convention.unit && (cell === 0 || cell === 1)) return cell === 1;
    throw this.refusal(cell);
  }

  private converted(amount: number, kind: Kind): number {
    const { key, name } = this.input;
    if (this.isPercent && amount > 0 && amount <= 1) {
      // A cell that shows 50% holds 0.5.
      throw new Refusal(
        key,
        `${name} is ${amount} under a heading of %, which is ambiguous; take the % out of the heading.`
      );
    }
    const value = inCoreUnit({ amount }, kind, this.convention);
    if (value !== undefined) return value;
    throw new Refusal(
      key,
      `${name} is headed with a unit of the wrong kind; it must be ${numberIn(kind, this.convention.system)}.`
    );
  }

  private readTextOrRefuse(text: string): InputValue | Refusal {
    const { input } = this;
    this.charactersRead += text.length;
    if (this.charactersRead > TEXT_BUDGET[input.kind === "openings" ? "openings" : "other"]) {
      return new Refusal(input.key, `${input.name} has more text than one call can read in time; split the range.`);
    }
    try {
      return this.readText(text) ?? this.refusal(text, input.isLookup && NoAnswer);
    } catch (error) {
      if (error instanceof Unreadable)
        return new Refusal(input.key, `${input.name} is ${quote(text)}, which ${error.message}.`);
      if (error instanceof Refusal) return error;
      throw error;
    }
  }

  /** Undefined where the text is nothing that the input takes. */
  private readText(text: string): InputValue | undefined {
    const { input, kind, convention } = this;
    if (input.kind === "openings") return parseOpenings(text, input, convention);
    if (input.kind === "text") return tidy(text);
    const keyword = input.keywords || input.kind === "flag" ? keywordsOf(input).find(text) : undefined;
    if (keyword !== undefined || !kind) return keyword;
    const quantity = parseQuantity(text, kind, convention);
    if (!quantity) return undefined;
    const value = quantity.unit ? inCoreUnit(quantity, kind, convention) : this.converted(quantity.amount, kind);
    if (value === undefined)
      throw new Unreadable(`has a unit of the wrong kind; give ${numberIn(kind, convention.system)}`);
    return requireWithinLimits(input, value);
  }

  private refusal(cell: unknown, Kind: typeof Refusal = Refusal): Refusal {
    const { input, convention } = this;
    return new Kind(
      input.key,
      `${input.name} is ${quote(cell)}, but must be ${wanted(input, cell, convention.system)}.`
    );
  }
}
