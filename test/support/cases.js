/** Cases by names, straight from the core. */
const { caseOf } = require("../../src/core/case");
const { familyNamed } = require("../../src/core/registry");

const shapeOf = (stated) => ((stated.diameter ?? stated.outsideDiameter) ? "round" : "box");

const caseFor = (type, stated, ...rest) => caseOf(familyNamed(type), stated, ...rest);

/** Every step's value, by its name. A structure's type may be left to its sizes. */
function stepsFor(stated, type = shapeOf(stated)) {
  const { family, given } = caseFor(type, stated);
  return Object.fromEntries(family.steps.map((step) => [step.name, step.value(given)]));
}

module.exports = { caseFor, stepsFor, shapeOf };
