/** The zip file of XML parts. Each is compressed as it comes, so a long package is never held as text. */
import { deflateSync, strToU8, Zip, ZipPassThrough } from "fflate";
import { NAMESPACES, tag } from "./xml";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";

/** In place of fflate's ZipDeflate, whose buffers the archive would keep for every part. */
class Part extends ZipPassThrough {
  override compression = 8;

  protected override process(whole: Uint8Array): void {
    this.ondata(null, deflateSync(whole, { level: 3 }), true);
  }
}

export class Archive {
  private readonly chunks: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });
  private readonly types = [
    tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
  ];

  /** @param type The end of its content type. A list of relationships needs none. */
  add(path: string, xml: string, type?: string): void {
    if (type) this.types.push(tag("Override", { PartName: `/${path}`, ContentType: `${OFFICE_TYPE}.${type}+xml` }));
    const part = new Part(path);
    this.zip.add(part);
    part.push(strToU8(DECLARATION + xml), true);
  }

  finish(): Uint8Array {
    this.add(
      "[Content_Types].xml",
      tag("Types", { xmlns: `${NAMESPACES.package}/content-types` }, this.types.join(""))
    );
    this.zip.end();
    const bytes = new Uint8Array(this.chunks.reduce((size, { length }) => size + length, 0));
    let end = 0;
    for (const chunk of this.chunks) {
      bytes.set(chunk, end);
      end += chunk.length;
    }
    return bytes;
  }
}
