/** XML as a stream of elements. No entity is expanded, and nothing is fetched. */
import { SaxesParser } from "saxes";
import { BadFile } from "./table";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements come by their local names, whatever their prefix or namespace. */
export interface Visitor {
  open(name: string, attributes: Attributes, parent: string | undefined): void;
  close?(name: string): void;
  /** Without this, text is passed over unread. */
  text?(text: string, parent: string | undefined): void;
}

const DEEPEST = 200;

export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export async function visitXml(pieces: AsyncIterable<string> | Iterable<string>, visitor: Visitor): Promise<void> {
  const parser = new SaxesParser();
  const open: string[] = [];
  let hasStarted = false;
  let hasEnded = false;
  parser.on("error", ({ message }) => {
    if (hasEnded) throw new BadFile("is cut off before its end; export or copy it again");
    const fault = message.replace(/^[\d:]+ |\.$/g, "").slice(0, 80);
    throw new BadFile(`is damaged at line ${parser.line} of its XML (${fault}); export it again`);
  });
  parser.on("doctype", (declaration) => {
    if (declaration.includes("<!ENTITY"))
      throw new BadFile("declares XML entities, which FLOAT does not expand; export it again without them");
  });
  parser.on("opentag", (tag) => {
    const name = localName(tag.name);
    visitor.open(name, tag.attributes as Attributes, open[open.length - 1]);
    if (open.push(name) > DEEPEST) throw new BadFile(`has XML nested more than ${DEEPEST} deep; export it again`);
  });
  parser.on("closetag", () => {
    const name = open.pop() as string;
    visitor.close?.(name);
  });
  if (visitor.text) {
    for (const event of ["text", "cdata"] as const)
      parser.on(event, (text) => visitor.text?.(text, open[open.length - 1]));
  }
  for await (const piece of pieces) {
    // XML allows no space before its declaration, but pasted files have some.
    const text: string = hasStarted ? piece : piece.trimStart();
    hasStarted ||= text !== "";
    parser.write(text);
  }
  hasEnded = true;
  parser.close();
}
