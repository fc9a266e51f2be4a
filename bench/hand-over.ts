/** What a package costs Excel, opened as a workbook and inserted: counted in the test host, through the real office.js. */
import { openSite } from "../test/support/browser";
import { openPane } from "../test/support/host/host";
import { FEET, landXml, network, round, struct } from "../test/support/networks";
import { press, view } from "../test/support/pane";

const ASSUMPTIONS = {
  "Water table depth": 0,
  "Top slab": 8,
  "Bottom slab": 8,
  "Saturated soil": 120,
  "Required FS": 1.1,
};

function manholes(length: number): Buffer {
  const manhole = (_: unknown, at: number): string =>
    struct({ name: `MH-${at}`, elevRim: 100, elevSump: 94 - (at % 17) }, round(48 + 12 * (at % 4), 0.5));
  return Buffer.from(landXml(FEET, network("Storm", Array.from({ length }, manhole))));
}

async function report(site: Awaited<ReturnType<typeof openSite>>, pages: number): Promise<void> {
  const { page, host } = await openPane(site, { view: "Project", excelApi: "1.20" });
  const chooser = page.waitForEvent("filechooser");
  await view(page).getByRole("button", { name: "Open a file" }).click();
  await (await chooser).setFiles({ name: "city.xml", mimeType: "text/plain", buffer: manholes(pages) });
  for (const [label, value] of Object.entries(ASSUMPTIONS))
    await view(page).locator(".fields").getByLabel(label).first().fill(String(value));
  for (const button of ["Open package", "Insert package"]) {
    host.batches = [];
    const said = await press(page, button);
    if (!/^(Opened|Inserted)/.test(said)) throw new Error(said);
    const total = (key: "actions" | "bytes"): number => host.batches.reduce((sum, batch) => sum + batch[key], 0);
    const counts = [pages, host.batches.length, total("actions")].map((count) => count.toLocaleString("en-US"));
    console.log(`| ${button} | ${counts.join(" | ")} | ${(total("bytes") / 1e6).toFixed(1)} MB |`);
  }
  await page.close();
}

async function main(): Promise<void> {
  const site = await openSite();
  console.log("| Button | Pages | Requests | Actions | Sent |\n| --- | --- | --- | --- | --- |");
  try {
    for (const pages of [50, 300]) await report(site, pages);
  } finally {
    await site.close();
  }
}

void main();
