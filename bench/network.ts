/** Times the built `float-excel check` on LandXML and CSV, from its start to its exit. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const COMMAND = join(__dirname, "..", "lib", "cli", "main.js");
const ASSUMPTIONS = ["water depth=0", "top=8", "bottom=8", "soil=120", "required FS=1.1"];
const LOAD_CASES = [
  "Before backfill: backfilled=no; water depth=8",
  "Service: water depth=3; required FS=1.25",
  "Flood",
];
const DESIGN = [...LOAD_CASES.flatMap((one) => ["--case", one]), "--fix", "extension", "--fix", "slab"];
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

function csv(manholes: number): string {
  const rows = each(manholes, (at) => {
    const rim = 200 - (at % 5000) / 100;
    return `MH-${at},${48 + 12 * (at % 4)},${6 + (at % 4)},${rim.toFixed(2)},${(rim - 6 - (at % 17)).toFixed(2)},City,${1960 + (at % 60)}`;
  });
  return `ID,Diameter (in),Wall (in),Rim (ft),Invert (ft),Owner,Year\n${rows}\n`;
}

function run(flags: readonly string[]): { seconds: number; megabytes: number; rows: number } {
  const settings = ASSUMPTIONS.flatMap((assumption) => ["--set", assumption]);
  const command = ["--require", inFolder("peak.js"), COMMAND, "check", inFolder("list"), ...settings, ...flags];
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

function report(title: string, file: string, flags: readonly string[] = [], times = RUNS): void {
  writeFileSync(inFolder("list"), file);
  const runs = Array.from({ length: times }, () => run(flags)).sort((a, b) => a.seconds - b.seconds);
  const { seconds, megabytes, rows } = runs[times >> 1];
  const size = (statSync(inFolder("list")).size / 2 ** 20).toFixed(1);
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
  report("199,000 manholes as CSV", csv(199_000));
  const out = ["--out", inFolder("package.xlsx"), "--force"];
  report("A package of 300 pages", landXml(300, { hasPipes: false }), out);
  report("300 items with three load cases, sized and packaged", csv(300), [...DESIGN, ...out]);
  report("3,000 of them", csv(3000), [...DESIGN, ...out], 1);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
