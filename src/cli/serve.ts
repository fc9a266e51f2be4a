import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, type Server, type ServerOptions } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUILT_ADDRESS, readdress } from "./address";
import { buildFolder } from "./build-folder";
import { buildHandler, listen } from "./server";

export interface ServeOptions {
  readonly port: number;
  readonly cert?: string;
  readonly key?: string;
}

function readPem(flag: string, path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Error(`${flag} ${path} cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

async function certificate({ cert, key }: ServeOptions): Promise<ServerOptions> {
  if (cert && key) return { cert: readPem("--cert", cert), key: readPem("--key", key) };
  if (cert || key) throw new Error("Give --cert and --key together, or neither.");
  console.log(
    "Using Microsoft's development certificate for localhost. The first time, your system asks you to trust it."
  );
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return getHttpsServerOptions();
}

function secureServer(options: ServerOptions): Server {
  const handler = buildHandler("/help/index.html");
  try {
    return createServer(options, handler);
  } catch (error) {
    throw new Error(`The certificate and key must be a matching pair of PEM files (${(error as Error).message}).`);
  }
}

/** A file to hand to Excel: the built one, or a copy for another port. */
function manifestFor(address: string): string {
  const built = join(buildFolder(), "manifest.xml");
  if (address === BUILT_ADDRESS) return built;
  const copy = join(mkdtempSync(join(tmpdir(), "float-")), "manifest.xml");
  writeFileSync(copy, readdress(readFileSync(built, "utf8"), address));
  return copy;
}

export async function serve(options: ServeOptions): Promise<void> {
  const address = `https://localhost:${await listen(secureServer(await certificate(options)), options.port)}`;
  console.log(`FLOAT is served for Excel at ${address}/ (Ctrl+C stops it).

Load this manifest in Excel:
  ${manifestFor(address)}

  On the web  Home > Add-ins > More Settings > Upload My Add-in, and choose the file.
              If the browser asks about access to your local network, allow it.
  Windows     Put it in a shared folder. Add the folder's network path under File > Options > Trust Center >
              Trust Center Settings > Trusted Add-in Catalogs, tick Show in Menu, and restart Excel.
              Then Home > Add-ins > Advanced > Shared Folder > FLOAT > Add.
  Mac         Copy it to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef, making that folder if need be.
              Restart Excel, then Home > Add-ins > FLOAT.

More: ${address}/help/installing.html`);
}
