/** What a user does in the pane. */
import { source as axeSource } from "axe-core";

export const view = (page) => page.getByRole("tabpanel");

export const openView = (page, name) => page.locator("#pane").getByRole("tab", { name, exact: true }).click();

/** Clicks a button that works on the workbook, and returns what the pane then says. */
export async function press(page, name, within = view(page)) {
  await page.evaluate(() => {
    window.taskDone = new Promise((resolve) => {
      const bar = document.querySelector("#pane footer")!;
      const observer = new MutationObserver(
        () => /success|error/.test(bar.className) && (observer.disconnect(), resolve(bar.textContent))
      );
      observer.observe(bar, { attributes: true, subtree: true, childList: true, characterData: true });
    });
  });
  await within.getByRole("button", { name, exact: true }).click();
  return page.evaluate(() => window.taskDone);
}

export const field = (page, label) => view(page).getByLabel(new RegExp(`^${label}( \\(.*\\))?$`));

/** Fills the Check view's fields, by their labels without the unit, opening the groups that they are in. */
export async function fill(page, fields) {
  for (const [label, value] of Object.entries(fields)) {
    const control = field(page, label);
    await control.waitFor({ state: "attached" });
    const folds = control.locator("xpath=ancestor::details[not(@open)]/summary");
    while (await folds.count()) await folds.first().click();
    if ((await control.evaluate(({ tagName }) => tagName)) === "SELECT") await control.selectOption({ label: value });
    else await control.fill(String(value));
  }
}

export const verdict = (page) =>
  page
    .locator(".verdict")
    .innerText()
    .then((text) => text.replace(/\s+/g, " "));

export async function axeViolations(page, context = "html") {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate((where) => window.axe.run(where), context);
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(" | ")}`);
}
