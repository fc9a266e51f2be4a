/** A page of docs/ as a page of the help site. */
const { Marked } = require("marked");

const STYLE = `
:root { color-scheme: light dark }
body { max-width: 60rem; margin: 0 auto; padding: 1rem 1.25rem 4rem; font: 16px/1.5 "Segoe UI", system-ui, sans-serif }
nav a { font-weight: 700; letter-spacing: .06em }
h2 { margin-top: 2.2rem; border-bottom: 1px solid #8886 }
h3 { margin-top: 2rem }
table { margin: 1rem 0; border-collapse: collapse; font-size: 14px }
th, td { padding: .3rem .6rem; border: 1px solid #8886; text-align: left; vertical-align: top }
code, pre { background: #8882; font-size: .9em; border-radius: 3px }
p code { overflow-wrap: anywhere }
pre { padding: .75rem; white-space: pre-wrap }
pre code { background: none }
img { max-width: 100% }`;

/** The same anchors as on GitHub, so that one link serves both. */
function anchor(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, "")
    .replace(/ /g, "-");
}

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchor(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
  walkTokens(token) {
    if (token.type === "link") token.href = token.href.replace(/^([\w-]+)\.md/, "$1.html");
  },
});

module.exports = function helpPage(source) {
  const text = source.toString();
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.*)/m.exec(text)[1]} - FLOAT</title>
<link rel="icon" href="../assets/icon-32.png">
<style>${STYLE}</style>
</head>
<body>
<nav><a href="index.html">FLOAT help</a></nav>
<main>
${markdown.parse(text)}</main>
</body>
</html>
`;
};
