/** A SWMM 5 input file: a row for each node. */
import { networkRows, tidied, type Item } from "./network-table";
import { BadFile, counted, cutOff, decimal, quoted, requireRoom, type Table } from "./table";
import type { Text } from "./text";

interface Line {
  readonly number: number;
  readonly fields: readonly string[];
}

/** By the start of its name, which is all that SWMM reads of a section's heading. */
const SECTIONS = ["OPTION", "JUNC", "OUTFALL", "DIVIDER", "STORAGE", "CONDUIT", "XSECT", "PIPES", "RESERVOIR"] as const;
type Section = (typeof SECTIONS)[number];
type Model = Record<Section, Line[]>;

const NOT_CHECKED = {
  OUTFALL: "An outfall, which is open to the water.",
  DIVIDER: "A flow divider, whose chamber the model does not describe.",
  STORAGE: "A storage node, whose structure the model does not describe.",
};

const NO_DEPTH =
  "Its MaxDepth is 0 in [JUNCTIONS], so the model gives no rim; enter the depth from rim to invert there.";

const FIELD = /"([^"]*)"?|;.*|[^\s;]+/g;
const LONGEST_LINE = 2 ** 20;

function fieldsOf(line: string): string[] {
  return [...line.matchAll(FIELD)].filter(([field]) => !field.startsWith(";")).map(([field, inner]) => inner ?? field);
}

async function modelIn(pieces: AsyncIterable<string>): Promise<Model> {
  const model = Object.fromEntries(SECTIONS.map((name) => [name, [] as Line[]])) as Model;
  let lines: Line[] | undefined;
  let number = 0;
  const take = (line: string): void => {
    number++;
    const heading = /^\s*\[(\w*)/.exec(line)?.[1].toUpperCase();
    if (heading !== undefined) {
      const section = SECTIONS.find((name) => heading.startsWith(name));
      lines = section && model[section];
    } else if (lines) {
      const fields = fieldsOf(line);
      if (fields.length > 0) requireRoom(lines.push({ number, fields }));
    }
  };
  let rest = "";
  for await (const piece of pieces) {
    // A carriage return at the end of a piece waits for its line feed.
    const whole = (rest + piece).split(/\r*\n|\r(?!$)/);
    rest = whole.pop() as string;
    if (rest.length > LONGEST_LINE) throw new BadFile(`is damaged at line ${number + whole.length + 1}; save it again`);
    whole.forEach(take);
  }
  take(rest);
  const [before, last] = lines?.slice(-2) ?? [];
  const isShort = last?.number === number && !rest.endsWith("\r") && last.fields.length < before.fields.length;
  if ((isShort && lines !== model.OPTION) || /^\s*\[\w*$/.test(rest)) throw cutOff();
  return model;
}

const optionOf = (model: Model, name: string): string | undefined =>
  model.OPTION.filter(({ fields }) => fields[0].toUpperCase() === name).pop()?.fields[1];

/** The format has no end mark, but a model that is routed has an outfall, and a section for every conduit. */
function requireWhole(model: Model): void {
  if (model.PIPES.length + model.RESERVOIR.length > 0 || optionOf(model, "HEADLOSS"))
    throw new BadFile("is an EPANET model, whose junctions are not structures");
  if (model.JUNC.length + model.OUTFALL.length + model.DIVIDER.length + model.STORAGE.length === 0)
    throw new BadFile("has no junctions or other nodes in it");
  if (!optionOf(model, "FLOW_ROUTING")) return;
  if (model.OUTFALL.length + model.CONDUIT.length === 0 || model.XSECT.length < model.CONDUIT.length) throw cutOff();
}

function isMetric(flowUnits: string): boolean {
  if (/^(?:CFS|GPM|MGD)$/i.test(flowUnits)) return false;
  if (/^(?:CMS|LPS|MLD)$/i.test(flowUnits)) return true;
  throw new BadFile(`has FLOW_UNITS ${quoted(flowUnits)}, which tells neither feet nor metres`);
}

function junctionItem({ number, fields: [id, ...figures] }: Line): Item {
  const [invert, depth] = [figures[0], figures[1] ?? "0"].map(decimal);
  if (invert === undefined || depth === undefined)
    throw new BadFile(`gives the junction ${quoted(id)} on line ${number} no number for its invert or depth`);
  // A depth of 0 tells SWMM to use the highest crown, and so says nothing of the rim.
  if (depth <= 0) return { id, type: "manhole", invert, note: NO_DEPTH };
  return { id, type: "manhole", invert, rim: tidied(invert + depth) };
}

export async function readSwmm(text: Text): Promise<Table> {
  const model = await modelIn(text.pieces);
  requireWhole(model);
  const flowUnits = optionOf(model, "FLOW_UNITS");
  const metric = isMetric(flowUnits ?? "CFS");
  const others = Object.entries(NOT_CHECKED).flatMap(([section, reason]) =>
    model[section as Section].map(({ fields: [id] }): Item => ({ id, reason }))
  );
  const source = flowUnits ? `by its FLOW_UNITS of ${flowUnits}` : "as it has no FLOW_UNITS";
  const notes = [
    `SWMM, with ${counted(model.JUNC.length, "junction")} and ${counted(others.length, "other node")}.`,
    `Levels are in ${metric ? "metres" : "feet"}, ${source}. A rim is the invert plus the maximum depth, and is not known where that is 0.`,
    ...(model.CONDUIT.length > 0
      ? [`Conduits are left out: the file has ${counted(model.CONDUIT.length, "conduit")}.`]
      : []),
  ];
  return {
    rows: networkRows([...model.JUNC.map(junctionItem), ...others], metric),
    notes: [...notes, ...text.notes],
    kind: "network",
  };
}
