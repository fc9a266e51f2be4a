import { createServer } from "node:http";
import { PREVIEW_FOLDER } from "./build-folder";
import { buildHandler, listen, LOOPBACK } from "./server";

export async function preview({ port }: { port: number }): Promise<void> {
  const taken = await listen(createServer(buildHandler(`/${PREVIEW_FOLDER}/`)), port);
  console.log(`FLOAT's preview is at http://${LOOPBACK}:${taken}/ (Ctrl+C stops it).`);
}
