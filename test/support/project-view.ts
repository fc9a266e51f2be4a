/** What a user does in the Project view. */
import { view } from "./pane";
import { eventually } from "./preview";

export const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, " ");

export const expectCounts = (page, text) =>
  eventually(async () => expect(await textOf(page.locator(".counts"))).toMatch(text));

export const button = (page, name) => view(page).getByRole("button", { name });

export async function pick(page, name, content, label = "Open a file") {
  const chooser = page.waitForEvent("filechooser");
  await button(page, label).click();
  await (await chooser).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

/** Fills the assumptions, by the start of each label. */
export async function answer(page, answers) {
  for (const [label, value] of Object.entries(answers))
    await view(page)
      .getByRole("region", { name: "Assumptions" })
      .locator(".fields")
      .getByLabel(label)
      .fill(String(value));
}
