import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ADDRESSED_FILES, readdress, siteAddress } from "./address";
import { buildFolder, PREVIEW_FOLDER } from "./build-folder";

export function site(folder: string, { url }: { url: string }): void {
  const address = siteAddress(url);
  if (existsSync(folder) && !(statSync(folder).isDirectory() && readdirSync(folder).length === 0)) {
    throw new Error(`${folder} is not an empty folder. Name a new or empty one, so that nothing is overwritten.`);
  }
  const build = buildFolder();
  for (const name of readdirSync(build).filter((entry) => entry !== PREVIEW_FOLDER)) {
    cpSync(join(build, name), join(folder, name), { recursive: true });
  }
  for (const name of ADDRESSED_FILES)
    writeFileSync(join(folder, name), readdress(readFileSync(join(build, name), "utf8"), address));
  console.log(`Wrote the site for ${address}/ to ${folder}.

1. Upload the folder's contents to that address. Serve the .json files with "Access-Control-Allow-Origin: *".
2. In the Microsoft 365 admin centre, open Settings > Integrated apps > Upload custom apps, and give it manifest.xml.`);
}
