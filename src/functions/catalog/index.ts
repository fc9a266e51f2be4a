import type { Definition } from "../definition";
import { CASE_FUNCTIONS } from "./cases";
import { HYDRAULIC_FUNCTIONS } from "./hydraulic";
import { LOOKUP_FUNCTIONS } from "./lookups";
import { PIPE_FUNCTIONS } from "./pipes";
import { SCHEDULE_FUNCTIONS } from "./schedules";
import { STATION_FUNCTIONS } from "./stations";
import { STRUCTURE_FUNCTIONS } from "./structures";

export const FAMILIES: readonly { readonly title: string; readonly functions: readonly Definition[] }[] = [
  { title: "One case by names", functions: CASE_FUNCTIONS },
  { title: "Structures", functions: STRUCTURE_FUNCTIONS },
  { title: "Pipes", functions: PIPE_FUNCTIONS },
  { title: "Pump stations", functions: STATION_FUNCTIONS },
  { title: "Hydraulic structures", functions: HYDRAULIC_FUNCTIONS },
  { title: "Look-ups and schedules", functions: [...LOOKUP_FUNCTIONS, ...SCHEDULE_FUNCTIONS] },
];

export const DEFINITIONS: ReadonlyMap<string, Definition> = new Map(
  FAMILIES.flatMap(({ functions }) => functions.map((definition) => [definition.id, definition] as const))
);
