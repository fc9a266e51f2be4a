/** The load cases that one click adds, and the rules for a case's name. */
import { LONGEST_CASE_NAME } from "../../input/load-case-table";

export interface Preset {
  readonly label: string;
  readonly name: string;
  /** By each input's name. A blank is shown for the user to fill in, and changes nothing until then. */
  readonly texts: Readonly<Record<string, string>>;
}

/** None lowers the water or the required FS: only the engineer may. */
const PRESETS: readonly Preset[] = [
  {
    label: "Before backfill",
    name: "Before backfill",
    texts: { backfilled: "no", "water depth": "", "required FS": "", "leave out": "" },
  },
  { label: "Flood", name: "Flood", texts: { "water depth": "0", "required FS": "" } },
  { label: "Other", name: "Load case", texts: { "water depth": "", "required FS": "" } },
];

/** What the item as it stands is called, once it has other load cases. */
export const SERVICE: Preset = { label: "Service", name: "Service", texts: { "required FS": "" } };

function freeName(name: string, taken: readonly string[]): string {
  const isFree = (one: string): boolean => !taken.some((other) => other.trim().toLowerCase() === one.toLowerCase());
  let free = name;
  for (let count = 2; !isFree(free); count++) free = `${name} ${count}`;
  return free;
}

/** Those whose filled inputs are all among `inputs`, without the blanks that are not, and under names that are free. */
export function presetsFor(inputs: readonly string[], taken: readonly string[]): Preset[] {
  return PRESETS.flatMap(({ label, name, texts }) => {
    const all = Object.entries(texts);
    if (all.some(([input, text]) => text && !inputs.includes(input))) return [];
    return {
      label,
      name: freeName(name, taken),
      texts: Object.fromEntries(all.filter(([one]) => inputs.includes(one))),
    };
  });
}

export function nameFault(names: readonly string[], at: number): string | undefined {
  const [name, ...earlier] = [names[at], ...names.slice(0, at)].map((one) => one.trim().toLowerCase());
  if (!/[\p{L}1-9]/u.test(name)) return "Give the load case a name.";
  if (name.length > LONGEST_CASE_NAME) return `Shorten the name to ${LONGEST_CASE_NAME} characters.`;
  return earlier.includes(name) ? "Another load case has this name." : undefined;
}
