/** What to ask the user: what the list lacks, and what FLOAT would otherwise assume. */
import type { Input } from "../core/input";
import type { Lack } from "./old-list";
import { inputNamed, lacksWater } from "./basis";
import { isChecked, type Project } from "./project";

export interface Question {
  /** The ways to answer it, of which one is enough. */
  readonly inputs: readonly Input[];
  /** Where only some rows lack it, how many. Those can be left as CHECK INPUT. */
  readonly rows?: number;
}

/** A depth that is missing from a few rows is theirs alone, and no default can stand for it. */
const OWN_TO_A_ROW = ["height", "cover", "fill", "rim", "gradeLevel", "invert", "floorLevel"];

const WATER = ["water depth", "groundwater level"];
const LEVELS = ["rim", "grade level"];
const CRITERION = ["required FS", "design code", "weight factor"];

export function lacksToAsk({ list }: Project): Lack[] {
  return list.lacks.filter(({ input, isInEveryRow }) => isInEveryRow || !OWN_TO_A_ROW.includes(input.key));
}

function waysToGive(input: Input, meanings: ReadonlySet<string | undefined>): Input[] {
  const level = input.key === "waterDepth" && LEVELS.some((name) => meanings.has(name));
  return level ? [input, inputNamed("groundwater level") as Input] : [input];
}

/** @param bare The project before any answer. @param answered The same with the answers so far, which may show more lacks. */
export function questionsOf(bare: Project, answered: Project = bare): Question[] {
  const meanings = new Set(bare.list.headers.flatMap(({ columns }) => columns.map(({ meaning }) => meaning)));
  const questions = new Map<string, Question>();
  for (const { input, rows, isInEveryRow } of [bare, answered].flatMap(lacksToAsk)) {
    if (questions.has(input.name)) continue;
    questions.set(input.name, { inputs: waysToGive(input, meanings), rows: isInEveryRow ? undefined : rows });
  }
  const cases = answered.items.filter(isChecked).map(({ row }) => row);
  const wouldAssume = {
    "water depth": !WATER.some((name) => meanings.has(name)) || cases.some((row) => lacksWater(row.case)),
    soil: !meanings.has("soil") || cases.some((row) => row.case.stated.soil === undefined),
    "required FS":
      !CRITERION.some((name) => meanings.has(name)) ||
      cases.some((row) => row.case.stated.requiredFS === undefined && !row.outcome.code),
  };
  for (const [name, isAssumed] of Object.entries(wouldAssume)) {
    if (!isAssumed) continue;
    questions.set(name, { inputs: waysToGive(inputNamed(name) as Input, meanings) });
  }
  return [...questions.values()];
}

/** @param given The names of the options that have a value. */
export function isAnswered({ inputs }: Question, given: readonly string[]): boolean {
  const names = inputs.flatMap(({ name }) => (name === "required FS" ? CRITERION : name));
  return names.some((name) => given.includes(name));
}
