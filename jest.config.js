const shared = {
  roots: ["<rootDir>/test"],
  transform: { "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }] },
  // Univer depends on these, which ship as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!(lodash-es|franc-min|trigram-utils|n-gram|collapse-white-space|kdbush)/)"],
  // Looking these up through the sandbox makes numerical loops several times slower.
  sandboxInjectedGlobals: ["Math", "Number", "Float64Array"],
};

const CALCULATIONS = "core|model|functions|permanence|properties|verification";
/** SOURCE_ONLY=1 skips the build, and the comparison with it, while you work on the source. */
const againstShipped = process.env.SOURCE_ONLY
  ? {}
  : { globalSetup: "<rootDir>/test/support/buildFunctions.cjs", setupFilesAfterEnv: ["<rootDir>/test/support/shipped.ts"] };

// A project's globalSetup runs only if one of its suites does.
module.exports = {
  testTimeout: 60000,
  projects: [
    { ...shared, testMatch: ["**/*.test.ts?(x)"], testPathIgnorePatterns: [`<rootDir>/test/(built|browser|${CALCULATIONS})/`] },
    { ...shared, testMatch: [`**/test/@(${CALCULATIONS})/**/*.test.ts?(x)`], ...againstShipped },
    { ...shared, testMatch: ["**/test/built/**/*.test.ts"], globalSetup: "<rootDir>/test/support/buildScripts.cjs" },
    { ...shared, testMatch: ["**/test/browser/**/*.test.ts?(x)"], globalSetup: "<rootDir>/test/support/buildAll.cjs" },
  ],
};
