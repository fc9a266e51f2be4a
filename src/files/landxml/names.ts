/** Finds parts by name. Networks may repeat a name, and a pipe may end in another network. */
import type { Network, Part } from "./network";

function grouped<Key, Each>(all: readonly Each[], keyOf: (each: Each) => Key): Map<Key, Each[]> {
  const groups = new Map<Key, Each[]>();
  for (const each of all) {
    if (!groups.get(keyOf(each))?.push(each)) groups.set(keyOf(each), [each]);
  }
  return groups;
}

export class Names<Each extends Part> {
  private readonly byName: Map<string, Each[]>;
  private readonly byNetwork = new Map<Network, Map<string, Each[]>>();
  private readonly ids = new Map<Each, string>();

  constructor(parts: readonly Each[]) {
    this.byName = grouped(parts, ({ name }) => name);
    for (const [network, members] of grouped(parts, (part) => part.network)) {
      const own = grouped(members, ({ name }) => name);
      this.byNetwork.set(network, own);
      for (const [name, twins] of own) {
        const id = twins.length === this.byName.get(name)?.length ? name : `${name} (${network.name})`;
        twins.forEach((part, at) => this.ids.set(part, at === 0 ? id : `${id} (${at + 1})`));
      }
    }
  }

  /** Undefined where the name could mean either of two. */
  find(name: string | undefined, network: Network): Each | undefined {
    const found = this.byNetwork.get(network)?.get(name ?? "") ?? this.byName.get(name ?? "");
    return found?.length === 1 ? found[0] : undefined;
  }

  /** Its name, with what tells it from others of that name. */
  idOf(part: Each): string {
    return this.ids.get(part) as string;
  }
}
