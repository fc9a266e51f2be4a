/** Writes the licences of the packages in a bundle beside it. */
const LicensePlugin = require("webpack-license-plugin");
const own = require("../package.json");

function notice({ name, version, license, author, licenseText, noticeText }) {
  const text =
    licenseText ?? `Licensed under ${license}${author ? `, by ${author}` : ""}. The package ships no licence file.`;
  return [`${name} ${version} (${license})`, text.trim(), noticeText?.trim()].filter(Boolean).join("\n\n");
}

module.exports = function licenceNotices() {
  return new LicensePlugin({
    outputFilename: "third-party.json",
    excludedPackageTest: (name) => name === own.name,
    unacceptableLicenseTest: (licence) => /GPL|SSPL/.test(licence),
    includeNoticeText: true,
    additionalFiles: {
      "THIRD-PARTY-NOTICES.txt": (packages) => `${packages.map(notice).join(`\n\n${"-".repeat(79)}\n\n`)}\n`,
    },
  });
};
