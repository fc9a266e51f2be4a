/** In words, how a project's source was read. */
import { quoted } from "../files/table";
import type { Line } from "./columns";
import type { Lists } from "./lists";

/** Each file's or sheet's own notes, once. */
export function fileNotes({ lists, source }: Lists): string[] {
  const names = lists.map(({ table }) => quoted(table.name ?? ""));
  return [
    ...(source.tables.length > 1 ? [`Sheets read: ${names.join(", ")}.`] : []),
    ...new Set(lists.flatMap(({ table }) => table.notes)),
  ];
}

/** Those that are passed over for one reason share a line. */
export function passedOverLines({ passedOver }: Lists): Line[] {
  const names = new Map<string, string[]>();
  for (const { name, reason } of passedOver) {
    const general = reason.replace(`The table ${name} `, "It ");
    if (!names.get(general)?.push(quoted(name))) names.set(general, [quoted(name)]);
  }
  return [...names].map(([reason, all]) => ({
    label: "Passed over",
    text: `${all.join(", ")}. ${all.length > 1 ? reason.replace(/^It /, "Each ") : reason}`,
  }));
}
