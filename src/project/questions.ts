/** What to ask the user: what the list lacks, and what FLOAT would otherwise assume. */
import type { Input } from "../core/input";
import { countsMoistSoil } from "../core/remarks";
import type { Lack } from "../lists";
import { readingsIn } from "./columns";
import { lacksWater } from "./defaults";
import { inputNamed } from "./options";
import { isChecked, type Project, type Survey } from "./project";
import type { Assumption } from "./settings";

/** The round figures of SI practice, in kN/m³, to offer in place of the defaults as converted. */
export const SI_WEIGHTS: readonly Assumption[] = [
  ["concrete", 24],
  ["water", 9.81],
];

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

export function lacksToAsk({ findings }: Survey): Lack[] {
  return findings.lacks.filter(({ input, isInEveryRow }) => isInEveryRow || !OWN_TO_A_ROW.includes(input.key));
}

function waysToGive(input: Input, meanings: ReadonlySet<string | undefined>): Input[] {
  const level = input.key === "waterDepth" && LEVELS.some((name) => meanings.has(name));
  return level ? [input, inputNamed("groundwater level") as Input] : [input];
}

/** @param bare The project before any answer. @param answered The same with the answers so far, which may show more lacks. */
export function questionsOf(bare: Project, answered: Project = bare): Question[] {
  const meanings = new Set(
    readingsIn(bare.lists)
      .flat()
      .flatMap(({ inputs }) => inputs.map(({ name }) => name))
  );
  const questions = new Map<string, Question>();
  for (const { input, rows, isInEveryRow } of [bare, answered].flatMap(lacksToAsk)) {
    if (questions.has(input.name)) continue;
    questions.set(input.name, { inputs: waysToGive(input, meanings), rows: isInEveryRow ? undefined : rows });
  }
  const cases = answered.items
    .filter(isChecked)
    .flatMap(({ row }) => row.cases.map((one, at) => ({ one, ...row.judgements[at] })));
  // A ledge that a fix adds may carry soil above the water.
  const adopted = answered.items.flatMap(({ after }) => after?.set.map((load) => load.case) ?? []);
  // What the settings' tables give to every row need not be asked for.
  const [headings = []] = answered.settings.loadCases;
  const told = [
    ...answered.lists[0].list.plan.lookups.flatMap(({ columns }) =>
      columns.flatMap((one) => (one.role === "input" ? one.name : []))
    ),
    ...headings.map((heading) => inputNamed(String(heading))?.name),
  ];
  const isUntold = (names: readonly string[]): boolean =>
    !names.some((name) => meanings.has(name) || told.includes(name));
  const wouldAssume = {
    "water depth": isUntold(WATER) || cases.some(({ one }) => lacksWater(one)),
    soil: isUntold(["soil"]) || cases.some(({ one }) => one.stated.soil === undefined),
    "required FS": isUntold(CRITERION) || cases.some(({ one, code }) => one.stated.requiredFS === undefined && !code),
    "moist soil":
      answered.settings.assumptions.some(([name]) => name === "moist soil") ||
      adopted.some((one) => one.stated.moistSoil === undefined && countsMoistSoil(one)),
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
