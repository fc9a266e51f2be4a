/** Every sheet that the pane can insert and the workbook holds. */
import { accept } from "../core/accept";
import { PIPE } from "../core/pipe/check";
import type { System } from "../core/quantities";
import { STATION } from "../core/station/check";
import { BOX, ROUND } from "../core/structure/check";
import { freeSheetName } from "./address";
import type { Calculation } from "./calculation";
import { ELLIPTICAL_PIPE, LOW_WATER_TABLE } from "./examples/acpa-other";
import { CONCRETE_PIPE, HDPE_PIPE, METAL_PIPE, PIPE_COMPARISON } from "./examples/acpa-round";
import { FLOWABLE_FILL_DEPTHS, LEAST_FILL_48, LEAST_FILL_TABLE } from "./examples/acpa-sizing";
import { SIX_MODELS, WH101_92 } from "./examples/eone";
import { NPCA_PROBLEM, NPCA_SOLUTION_1, NPCA_SOLUTION_2 } from "./examples/npca";
import { NPCA_SOLUTION_3, NPCA_SOLUTION_4 } from "./examples/npca-extended";
import { LOCK_DEWATERED, LOCK_NORMAL, PUMPING_STATION, STILLING_BASIN } from "./examples/usace";
import { layOut } from "./layout/calculation-sheet";
import type { Form, Sheet } from "./model";
import { ownHydraulic } from "./own/hydraulic";
import { ownPipe } from "./own/pipe";
import { HYDRAULIC_SAMPLE, SAMPLES } from "./own/samples";
import { ownStation } from "./own/station";
import { ownStructure } from "./own/structure";
import { nativeScheduleSheet } from "./tools/native-schedule";
import { scheduleSheet } from "./tools/schedule";
import { sensitivitySheet } from "./tools/sensitivity";
import { summarySheet } from "./tools/summary";

export interface Choices {
  readonly form: Form;
  /** Of the start-your-own sheets; the examples keep their sources' units. */
  readonly system: System;
}

interface Titled {
  /** The sheet's name, where that is free. */
  readonly name: string;
  readonly shows: string;
}

export type Entry = Titled &
  (
    | { calculation(system: System): Calculation }
    | { sheet(name: string, form: Form): Sheet }
    | { readonly summarises: readonly Entry[] }
  );

export interface Group {
  readonly title: string;
  readonly entries: readonly Entry[];
}

const example = (name: string, shows: string, calculation: Calculation): Entry => ({
  name,
  shows,
  calculation: () => calculation,
});

// prettier-ignore
const EXAMPLES: readonly Group[] = [
  { title: "NPCA: precast structures", entries: [
    example("NPCA problem", "A vault that floats with the water at grade", NPCA_PROBLEM),
    example("NPCA solution 1", "Deeper with infill, and why 3 ft is not quite enough", NPCA_SOLUTION_1),
    example("NPCA solution 2", "Thicker walls and slabs", NPCA_SOLUTION_2),
    example("NPCA solution 3", "A base extension and its soil wedge", NPCA_SOLUTION_3),
    example("NPCA solution 4", "A separate slab and its connection force", NPCA_SOLUTION_4),
  ] },
  { title: "ACPA: pipes", entries: [
    example("Concrete pipe", "48 in, by ACPA and by Watkins/Moser", CONCRETE_PIPE),
    example("Metal pipe", "48 in corrugated, by both methods", METAL_PIPE),
    example("HDPE pipe", "48 in, by both methods", HDPE_PIPE),
    example("Pipe comparison", "The three pipes side by side", PIPE_COMPARISON),
    example("Low water table", "60 in HDPE under part-dry cover", LOW_WATER_TABLE),
    example("Elliptical pipe", "38 × 60 in concrete, with its haunches", ELLIPTICAL_PIPE),
    example("Least fill, 48 in", "The cover that each of the three pipes needs", LEAST_FILL_48),
    example("Least fill, 21 to 108 in", "The table for concrete pipe", LEAST_FILL_TABLE),
    example("Flowable fill", "The depth of pour that lifts each pipe", FLOWABLE_FILL_DEPTHS),
  ] },
  { title: "E/One: pump stations", entries: [
    example("WH101-92 station", "Soil on the flange, and Bowles's shear", WH101_92),
    example("Six station models", "DH071 and WH101, shallow to deep", SIX_MODELS),
  ] },
  { title: "USACE: hydraulic structures", entries: [
    example("Lock, normal", "A U-frame lock in normal operation", LOCK_NORMAL),
    example("Lock, dewatered", "The same lock in extreme maintenance", LOCK_DEWATERED),
    example("Stilling basin", "Unusual operation, with gravity water above", STILLING_BASIN),
    example("Pumping station", "A sump that is open to gravity flow", PUMPING_STATION),
  ] },
];

const SUMMARY: Entry = {
  name: "Summary",
  shows: "Every example with its verdict and a live count of its checks. Inserts the examples too",
  summarises: EXAMPLES.flatMap(({ entries }) => entries),
};

// prettier-ignore
export const GROUPS: readonly Group[] = [
  ...EXAMPLES,
  { title: "Start your own", entries: [
    { name: "Box", shows: "A vault or tank, with every option", calculation: (system) => ownStructure(accept(BOX, SAMPLES.box), { system }) },
    { name: "Round", shows: "A manhole or wet well, with every option", calculation: (system) => ownStructure(accept(ROUND, SAMPLES.round), { system }) },
    { name: "Pipe", shows: "Round, elliptical or arch, with the water anywhere", calculation: (system) => ownPipe(accept(PIPE, SAMPLES.pipe), { system }) },
    { name: "Pump station", shows: "A tank on a base flange", calculation: (system) => ownStation(accept(STATION, SAMPLES.station), { system }) },
    { name: "Hydraulic structure", shows: "Uplift with a drain and a heel that may open", calculation: (system) => ownHydraulic(HYDRAULIC_SAMPLE, { system }) },
  ] },
  { title: "Whole projects", entries: [
    { name: "Schedule", shows: "A list of structures, checked row by row", sheet: (name, form) => (form === "full" ? scheduleSheet(name) : nativeScheduleSheet(name)) },
    { name: "Sensitivity", shows: "FS over water depth against extension", sheet: sensitivitySheet },
    SUMMARY,
  ] },
];

export const ALL_ENTRIES: readonly Entry[] = [
  SUMMARY,
  ...GROUPS.flatMap(({ entries }) => entries).filter((entry) => entry !== SUMMARY),
];

/** The sheets for `entries`, under names that are not `taken`. A summary brings its examples after it. */
export function buildSheets(
  entries: readonly Entry[],
  { form, system }: Choices,
  taken: readonly string[] = []
): Sheet[] {
  const names = new Map<Entry, string>();
  for (const entry of entries.flatMap((one) => ("summarises" in one ? [one, ...one.summarises] : [one]))) {
    if (!names.has(entry)) names.set(entry, freeSheetName(entry.name, [...taken, ...names.values()]));
  }
  const laidOut = new Map(
    [...names].flatMap(([entry, name]) =>
      "calculation" in entry ? [[entry as Entry, layOut(entry.calculation(system), name, form)] as const] : []
    )
  );
  return [...names].flatMap(([entry, name]) => {
    if ("sheet" in entry) return entry.sheet(name, form);
    if ("calculation" in entry) return laidOut.get(entry)?.sheet ?? [];
    return summarySheet(
      name,
      entry.summarises.flatMap((one) => laidOut.get(one) ?? [])
    );
  });
}
