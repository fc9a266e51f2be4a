/** The little of XML that an .xlsx file needs (ECMA-376). */

const SCHEMAS = "http://schemas.openxmlformats.org";

export const NAMESPACES = {
  main: `${SCHEMAS}/spreadsheetml/2006/main`,
  relationships: `${SCHEMAS}/officeDocument/2006/relationships`,
  package: `${SCHEMAS}/package/2006`,
  drawing: `${SCHEMAS}/drawingml/2006`,
} as const;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML cannot hold control characters or half a surrogate pair at all. */
export function escape(text: string): string {
  return text.replace(/[&<>"]|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (found) => ENTITIES[found] ?? "");
}

/** A cell's text, in which Excel would read "_x0041_" as "A". */
export function escapeText(text: string): string {
  return escape(text.replace(/_(?=x[\dA-F]{4}_)/gi, "_x005F_"));
}

type Attributes = Readonly<Record<string, string | number | false | undefined>>;
type Child = string | false | undefined;

/** Children are XML already. Whatever is false or undefined is left out. */
export function tag(name: string, attributes: Attributes = {}, ...children: readonly Child[]): string {
  let opening = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined && value !== false) opening += ` ${key}="${escape(String(value))}"`;
  }
  const content = children.filter(Boolean).join("");
  return content ? `<${opening}>${content}</${name}>` : `<${opening}/>`;
}

/** A list with its count, or nothing where it is empty. */
export function counted(name: string, children: readonly string[]): string {
  return children.length > 0 ? tag(name, { count: children.length }, children.join("")) : "";
}

export function relationships(links: readonly (readonly [type: string, target: string])[]): string {
  const items = links.map(([type, Target], index) =>
    tag("Relationship", { Id: `rId${index + 1}`, Type: `${NAMESPACES.relationships}/${type}`, Target })
  );
  return tag("Relationships", { xmlns: `${NAMESPACES.package}/relationships` }, items.join(""));
}
