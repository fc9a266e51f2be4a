module.exports = {
  roots: ["<rootDir>/test"],
  // Installing the package takes minutes. `npm run test:install` runs these, and so does CI.
  testPathIgnorePatterns: ["<rootDir>/test/install/"],
  // `npm run typecheck` checks the source's types.
  transform: {
    "univer.engine\\.ts$": "<rootDir>/test/support/univer-transform.js",
    "\\.tsx?$": [
      "ts-jest",
      {
        tsconfig: {
          isolatedModules: true,
          module: "CommonJS",
          target: "ES2022",
          esModuleInterop: true,
          jsx: "react-jsx",
        },
      },
    ],
  },
  // Jest finds a global by a slow path, which is most of the time of the seeded tests.
  sandboxInjectedGlobals: ["Math", "Number", "Object", "Array", "String", "Reflect"],
  reporters: ["default", "<rootDir>/test/support/tally-reporter.js"],
  // Generous, because no test measures speed.
  testTimeout: 300_000,
  maxWorkers: 2,
};
