/** The holes that pipes make in a structure's walls. */
import { tidied, type Item } from "../network-table";
import type { Pipe } from "./network";
import type { Scales } from "./units";

const TOO_WIDE = "A pipe is wider than the structure; its whole area is deducted, but check the structure's size.";

/** The longest wall from outside, in inches or mm. */
function longestWall({ diameter, length = 0, width = 0, wall = 0 }: Item, isMetric: boolean): number {
  return tidied((diameter ?? Math.max(length, width) * (isMetric ? 1000 : 12)) + 2 * wall);
}

/** Each pipe at its outside size, or at its bore where its wall is not known: "2@23; 1@24x36". */
export function openingsOf(structure: Item, pipes: Iterable<Pipe>, scales: Scales): Pick<Item, "openings" | "note"> {
  const room = longestWall(structure, scales.isMetric);
  const counts = new Map<string, number>();
  const add = (...sides: number[]): void => {
    const size = sides.map(tidied).join("x");
    counts.set(size, (counts.get(size) ?? 0) + 1);
  };
  let note: string | undefined;
  for (const pipe of pipes) {
    const walls = scales.isTooThick(pipe) ? 0 : 2 * (scales.thickness(pipe.thickness) ?? 0);
    const [bore, span, rise] = [scales.diameter(pipe.diameter), scales.span(pipe.width), scales.span(pipe.height)];
    if (bore === undefined) {
      if (span !== undefined && rise !== undefined) add(span + walls, rise + walls);
    } else if (bore <= room && bore + walls > room) {
      // Design programs let a pipe's wall cut round the corners of a small inlet.
      add(room, ((Math.PI / 4) * (bore + walls) ** 2) / room);
      note = TOO_WIDE;
    } else {
      add(bore + walls);
    }
  }
  return { openings: [...counts].map(([size, count]) => `${count}@${size}`).join("; ") || undefined, note };
}
