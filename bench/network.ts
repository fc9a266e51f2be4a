/** Times the built `float-excel check` on LandXML, from its start to its exit. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const COMMAND = join(__dirname, "..", "lib", "cli", "main.js");
const ASSUMPTIONS = ["water depth=0", "top=8", "bottom=8", "soil=120", "required FS=1.1"];
const RUNS = 3;

const folder = mkdtempSync(join(tmpdir(), "float-bench-"));
const inFolder = (name: string): string => join(folder, name);

const each = (count: number, write: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => write(at)).join("\n");

/** One line of manholes, each joined to the next by a pipe. */
function landXml(structures: number, { hasPipes = true, surfacePoints = 0 } = {}): string {
  const structs = each(structures, (at) => {
    const [rim, sump] = [200 - at / 100, 194 - at / 100 - (at % 17)].map((level) => level.toFixed(3));
    return `<Struct name="MH-${at}" elevRim="${rim}" elevSump="${sump}"><Center>${at} 0</Center>
      <CircStruct diameter="${48 + 12 * (at % 4)}" material="Concrete" thickness="0.5"/>
      <Invert elev="${sump}" flowDir="in" refPipe="P-${at - 1}"/><Invert elev="${sump}" flowDir="out" refPipe="P-${at}"/></Struct>`;
  });
  const pipes = each(
    hasPipes ? structures - 1 : 0,
    (at) => `<Pipe name="P-${at}" refStart="MH-${at}" refEnd="MH-${at + 1}">
      <CircPipe diameter="18" material="Concrete" thickness="0.2"/></Pipe>`
  );
  const points = each(
    surfacePoints,
    (at) => `<P id="${at}">${1e6 + at / 8} ${2e6 + at / 4} ${100 + (at % 800) / 8}</P>`
  );
  return `<LandXML><Units><Imperial linearUnit="foot" diameterUnit="inch"/></Units>
    <Surfaces><Surface><Definition><Pnts>${points}</Pnts></Definition></Surface></Surfaces>
    <PipeNetworks><PipeNetwork><Structs>${structs}</Structs><Pipes>${pipes}</Pipes></PipeNetwork></PipeNetworks></LandXML>`;
}

function run(flags: readonly string[]): { seconds: number; megabytes: number; rows: number } {
  const settings = ASSUMPTIONS.flatMap((assumption) => ["--set", assumption]);
  const command = ["--require", inFolder("peak.js"), COMMAND, "check", inFolder("network.xml"), ...settings, ...flags];
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(process.execPath, command, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status === 2 || stdout.includes("CHECK INPUT")) throw new Error(`Not every row was checked: ${stderr}`);
  return { seconds, megabytes: Number(output[3]) / 1024, rows: stdout.split("\n").length - 2 };
}

function report(title: string, file: string, flags: readonly string[] = []): void {
  writeFileSync(inFolder("network.xml"), file);
  const runs = Array.from({ length: RUNS }, () => run(flags)).sort((a, b) => a.seconds - b.seconds);
  const { seconds, megabytes, rows } = runs[RUNS >> 1];
  const size = (statSync(inFolder("network.xml")).size / 2 ** 20).toFixed(1);
  console.log(
    `| ${title} | ${size} MB | ${rows.toLocaleString("en-US")} | ${seconds.toFixed(2)} s | ${megabytes.toFixed(0)} MB |`
  );
}

try {
  const peak = 'process.on("exit", () => require("fs").writeSync(3, String(process.resourceUsage().maxRSS)));';
  writeFileSync(inFolder("peak.js"), peak);
  console.log("\n| float-excel check | File | Rows | Time | Peak memory |\n| --- | --- | --- | --- | --- |");
  report("1 structure: the cost of starting", landXml(1));
  report("1,000 structures and their pipes", landXml(1000));
  report("10,000 structures and their pipes", landXml(10_000));
  report("1,000 structures among surfaces", landXml(1000, { surfacePoints: 2_200_000 }));
  report("A package of 300 pages", landXml(300, { hasPipes: false }), ["--out", inFolder("package.xlsx"), "--force"]);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
