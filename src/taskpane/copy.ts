/** Excel on the web may deny the pane the clipboard; the older command still works on a selection. */
export async function copyTextOf(source: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(source.textContent ?? "");
  } catch {
    window.getSelection()?.selectAllChildren(source);
    if (!document.execCommand("copy")) throw new Error("The text is selected: press Ctrl+C or ⌘C to copy it.");
  }
}
