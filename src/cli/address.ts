/** The add-in's address in the manifest and the help links as built. `serve` and `site` put another in its place. */
export const BUILT_ADDRESS = "https://localhost:3000";

/** The built files that Excel itself fetches. Any address in them is replaced. */
export const ADDRESSED_FILES = ["manifest.xml", "functions.json", "shortcuts.json"];

/** A site's address without its final slash, safe as it stands in both XML and JSON. */
export function siteAddress(text: string): string {
  if (!URL.canParse(text))
    throw new Error(`--url is "${text}", but must be an address such as https://tools.example.com/float.`);
  const url = new URL(text);
  if (url.protocol !== "https:")
    throw new Error(`--url is "${text}", but must start with https://, as Excel loads add-ins over HTTPS only.`);
  if (url.search || url.hash || url.username || url.password)
    throw new Error("--url must be a plain folder address, with no ?, # or user name.");
  return (
    url.origin + url.pathname.replace(/\/+$/, "").replace(/[&']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
  );
}

export function readdress(text: string, address: string): string {
  return text.split(BUILT_ADDRESS).join(address);
}
