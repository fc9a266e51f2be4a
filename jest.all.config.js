/** Every suite, in one run with one total. */
module.exports = { ...require("./jest.config"), testPathIgnorePatterns: [] };
