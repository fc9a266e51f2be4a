/** Programs that some suites need: on PATH, or named in a setting. */
import fs from "node:fs";
import path from "node:path";

const PROGRAMS = {
  Chromium: {
    setting: "FLOAT_CHROMIUM",
    names: ["chromium", "chromium-browser", "google-chrome", "chrome"],
    install: "apt-get install chromium",
  },
  LibreOffice: {
    setting: "FLOAT_SOFFICE",
    names: ["soffice", "libreoffice"],
    install: "apt-get install libreoffice-calc",
  },
  Poppler: { setting: "FLOAT_PDFTOHTML", names: ["pdftohtml"], install: "apt-get install poppler-utils" },
  OpenSSL: { setting: "FLOAT_OPENSSL", names: ["openssl"], install: "apt-get install openssl" },
};

export function find(program) {
  const { setting, names } = PROGRAMS[program];
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => names.flatMap((name) => [name, `${name}.exe`].map((file) => path.join(folder, file))));
  return (process.env[setting] ? [process.env[setting]] : onPath).find((file) => fs.existsSync(file));
}

/** Where the program is missing, the suite says so and is skipped; under CI=true it fails. */
export function describeWith(program, title, suite) {
  if (find(program)) return describe(title, suite);
  const { setting, install } = PROGRAMS[program];
  const advice = `"${title}" needs ${program}. Install it (on Debian: ${install}), or set ${setting} to its path.`;
  if (process.env.CI !== "true") {
    process.stderr.write(`Skipped: ${advice}\n`);
    return test.skip(advice, () => {});
  }
  return test(title, () => {
    throw new Error(advice);
  });
}
