/** Every sheet that the pane can insert and the workbook holds. */
import { caseOf } from "../core/case";
import type { Family, Statement } from "../core/family";
import { loneCase } from "../core/load-cases";
import type { System } from "../core/quantities";
import { FAMILIES } from "../core/registry";
import { HYDRAULIC, HYDRAULIC_SAMPLE } from "../core/usace/strip";
import { freeSheetName } from "./address";
import { layOut } from "./examples/layout/calculation-sheet";
import { sensitivitySheet } from "./examples/npca/sensitivity";
import { PUBLICATIONS, type Example } from "./examples/publications";
import { summarySheet } from "./examples/summary";
import type { SheetForm, Sheet } from "./model";
import { hydraulicCalls } from "./page/hydraulic-calls";
import type { FloatCalls } from "./page/options";
import { calculationPage } from "./page/page";
import { liveScheduleSheet } from "./schedule/live";
import { nativeScheduleSheet } from "./schedule/native";

export interface Choices {
  readonly form: SheetForm;
  /** Of the start-your-own sheets; the examples keep their sources' units. */
  readonly system: System;
}

interface Titled {
  /** The sheet's name, where that is free. */
  readonly name: string;
  readonly shows: string;
}

export type Entry =
  | Example
  | (Titled & { sheet(name: string, choices: Choices): Sheet })
  | (Titled & { readonly summarises: readonly Example[] });

export interface Group {
  readonly title: string;
  readonly entries: readonly Entry[];
}

function startYourOwn<Given>(
  family: Family<Given>,
  stated: Statement,
  callsIn?: (system: System) => FloatCalls
): Entry {
  return {
    name: family.label,
    shows: `A ${family.title}, with its options`,
    sheet: (name, { form, system }) =>
      calculationPage(loneCase(caseOf(family, stated, system)), {
        name,
        form,
        isGeneral: true,
        floatCalls: callsIn?.(system),
      }).sheet,
  };
}

const SUMMARY: Entry = {
  name: "Summary",
  shows: "Every example with its verdict and a live count of its checks. Inserts the examples too",
  summarises: PUBLICATIONS.flatMap(({ entries }) => entries),
};

export const GROUPS: readonly Group[] = [
  ...PUBLICATIONS,
  {
    title: "Start your own",
    entries: [
      ...FAMILIES.map((family) => startYourOwn(family, family.design.samples[0].stated)),
      startYourOwn(HYDRAULIC, HYDRAULIC_SAMPLE, hydraulicCalls),
    ],
  },
  {
    title: "Whole projects",
    entries: [
      {
        name: "Schedule",
        shows: "A list of structures, checked row by row",
        sheet: (name, { form }) => (form === "full" ? liveScheduleSheet(name) : nativeScheduleSheet(name)),
      },
      {
        name: "Sensitivity",
        shows: "FS over water depth against extension",
        sheet: (name, { form }) => sensitivitySheet(name, form),
      },
      SUMMARY,
    ],
  },
];

export const ALL_ENTRIES: readonly Entry[] = [
  SUMMARY,
  ...GROUPS.flatMap(({ entries }) => entries).filter((entry) => entry !== SUMMARY),
];

/** The sheets for `entries`, under names that are not `taken`. A summary brings its examples after it. */
export function buildSheets(entries: readonly Entry[], choices: Choices, taken: readonly string[] = []): Sheet[] {
  const names = new Map<Entry, string>();
  for (const entry of entries.flatMap((one): readonly Entry[] =>
    "summarises" in one ? [one, ...one.summarises] : [one]
  )) {
    if (!names.has(entry)) names.set(entry, freeSheetName(entry.name, [...taken, ...names.values()]));
  }
  const laidOut = new Map(
    [...names].flatMap(([entry, name]) =>
      "calculation" in entry ? [[entry as Entry, layOut(entry.calculation, name, choices.form)] as const] : []
    )
  );
  return [...names].flatMap(([entry, name]) => {
    if ("sheet" in entry) return entry.sheet(name, choices);
    if ("calculation" in entry) return laidOut.get(entry)?.sheet ?? [];
    return summarySheet(
      name,
      entry.summarises.flatMap((one) => laidOut.get(one) ?? [])
    );
  });
}
