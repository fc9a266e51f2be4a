/** What a whole list leaves to ask: the inputs that rows lack, and the open readings on which verdicts hang. */
import type { Judgement } from "../core/case";
import { governingOf } from "../core/load-cases";
import type { Raised } from "../core/concerns";
import type { Input } from "../core/input";
import { figureKindOf } from "../core/input";
import { materialOf } from "../core/material";
import { unitOf } from "../core/quantities";
import { inputOf } from "../core/statement";
import { inputKeyed } from "../input/case/vocabulary";
import { otherMaterialIn } from "../input/type-words";
import { parseUnit } from "../input/units";
import { Lacking } from "./read/faults";
import { askFor, whatIs, type ListReading, type Question } from "./read/question";
import { Unclear } from "./read/reader";
import type { RowCase } from "./read/row-case";
import type { ListRow } from "./row";

/** An input for want of which rows were refused. */
export interface Lack {
  readonly input: Input;
  readonly rows: number;
  readonly families: readonly string[];
  /** No row of those families has it. */
  readonly isInEveryRow: boolean;
}

export interface OpenQuestion extends Question {
  /** How many rows are CHECK INPUT until it is answered. */
  readonly verdicts: number;
  /** What one of them says of it. */
  readonly example: string;
}

/** A word under a material's heading that FLOAT does not know, and so takes as weightless. */
export interface UnknownMaterial {
  readonly heading: string;
  readonly word: string;
  readonly rows: number;
}

/** A slip that the core sees is a question about the column or the option that the value came from. */
function questionOf(one: RowCase, { reading, doubts: key = "" }: Raised): Question {
  if (reading && "question" in reading) return (reading as ListReading).question();
  const [slot, input] = [one.slotFor(key), inputKeyed(one.family, key)];
  const column = slot?.joined?.column;
  if (!column || !input) {
    const text = `${input?.label ?? key}: ${reading?.words().remedy}.`;
    return slot || !input ? askFor(text) : askFor(text, [input.name, ""]);
  }
  const kind = figureKindOf(input);
  const unit = column.unit ?? (kind && parseUnit(unitOf(kind, one.system)));
  const other = Object.keys(reading?.changes ?? {}).flatMap((changed) =>
    changed === key ? [] : inputOf(one.family, changed)
  );
  const inKg = (kind === "force" || kind === "lineLoad") && {
    name: input.name,
    unit: parseUnit(kind === "force" ? "kg" : "kg/m"),
  };
  return whatIs(column, one.reader.columns, [
    { name: input.name, unit },
    other[0] ? { name: other[0].name, unit: column.unit } : inKg || undefined,
  ]);
}

/** Is told of each row in turn, so that a long list need not be held. */
export class Findings {
  private readonly lacking = new Map<string, { input: Input; rows: number; families: Set<string> }>();
  private readonly readByFamily = new Map<string, number>();
  private readonly asked = new Map<string, OpenQuestion>();
  private readonly materials = new Map<string, UnknownMaterial | undefined>();

  /** @param adopted Its judgements once it is fixed, where it is. */
  add(row: ListRow, adopted?: readonly Judgement[]): this {
    const family =
      row.kind === "checked"
        ? row.cases[0].family
        : row.kind === "refused" && row.missing.length > 0
          ? row.family
          : undefined;
    if (family) this.readByFamily.set(family.name, (this.readByFamily.get(family.name) ?? 0) + 1);
    if (row.kind === "refused") {
      for (const key of family ? row.missing : []) {
        const lack = this.lacking.get(key) ?? {
          input: inputOf(family ?? { inputs: [] }, key),
          rows: 0,
          families: new Set(),
        };
        this.lacking.set(key, { ...lack, rows: lack.rows + 1, families: lack.families.add(String(family?.name)) });
      }
      const { cause } = row;
      if (cause instanceof Unclear)
        this.ask([[whatIs(cause.column, [], [...cause.column.choices, undefined]), cause.message]]);
      if (cause instanceof Lacking) this.ask(cause.questions.map((question) => [question, cause.message]));
    }
    if (row.kind !== "checked") return this;
    this.addMaterial(row.cases[0]);
    const judgements = adopted ?? row.judgements;
    if (judgements[governingOf(judgements)].verdict !== "CHECK INPUT") return this;
    const doubts = judgements.flatMap(({ concerns }, at) =>
      concerns
        .filter((concern) => concern.doubts !== undefined)
        .map((doubt) => [questionOf(row.cases[at], doubt), doubt.text] as const)
    );
    this.ask(doubts);
    return this;
  }

  /** Those of one row. Two readings of one column are one question. */
  private ask(questions: readonly (readonly [Question, example: string])[]): void {
    const counted = new Set<string>();
    for (const [{ text, answers }, example] of questions) {
      const earlier = this.asked.get(text) ?? { text, answers: [], verdicts: 0, example };
      const more = answers.filter(({ label }) => !earlier.answers.some((one) => one.label === label));
      const verdicts = earlier.verdicts + Number(!counted.has(text));
      this.asked.set(text, { ...earlier, answers: [...earlier.answers, ...more], verdicts });
      counted.add(text);
    }
  }

  private addMaterial(one: RowCase): void {
    const word = (one.given as { material?: string }).material;
    if (word === undefined) return;
    const key = word.toLowerCase();
    if (!this.materials.has(key)) {
      const joined = one.slotFor("material")?.joined;
      const isUnknown = joined && joined.lookup === undefined && materialOf(word) === "other" && !otherMaterialIn(word);
      this.materials.set(key, isUnknown ? { heading: joined.column.heading, word, rows: 0 } : undefined);
    }
    const found = this.materials.get(key);
    if (found) this.materials.set(key, { ...found, rows: found.rows + 1 });
  }

  /** The most rows first, here and below. */
  get lacks(): Lack[] {
    return [...this.lacking.values()]
      .map(({ input, rows, families }) => {
        const all = [...families].reduce((sum, name) => sum + Number(this.readByFamily.get(name)), 0);
        return { input, rows, families: [...families], isInEveryRow: rows === all };
      })
      .sort((a, b) => b.rows - a.rows);
  }

  get questions(): OpenQuestion[] {
    return [...this.asked.values()].sort((a, b) => b.verdicts - a.verdicts);
  }

  get unknownMaterials(): UnknownMaterial[] {
    return [...this.materials.values()].flatMap((one) => one ?? []).sort((a, b) => b.rows - a.rows);
  }
}

export function findingsOf(rows: Iterable<ListRow>): Findings {
  const findings = new Findings();
  for (const row of rows) findings.add(row);
  return findings;
}
