import { parse, tokenize, type Node } from "@borgar/fx";

interface Parsed {
  type: string;
  value?: unknown;
  operator?: string;
  callee?: { name: string };
  arguments?: Parsed[];
  elements?: Parsed[][];
}

function literal(node: Parsed | null): unknown {
  if (node === null) return null;
  if (node.type === "Literal") return node.value;
  if (node.operator === "-" && node.arguments?.length === 1) return -Number(literal(node.arguments[0]));
  throw new Error(`${node.type} is not a literal.`);
}

/** A formula such as =FLOAT.BOX_FS(10,…) whose arguments are all literals, as Excel would pass them. */
export function literalCall(formula: string): { id: string; args: unknown[][][] } {
  const call = parse(tokenize(formula)) as Node as Parsed;
  return {
    id: String(call.callee?.name).replace("FLOAT.", ""),
    args: (call.arguments ?? []).map((node) => node?.elements?.map((row) => row.map(literal)) ?? [[literal(node)]]),
  };
}
