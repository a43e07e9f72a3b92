// The minifier of functions.js, which Excel loads before any cell can calculate. docs/architecture.md says why each step is safe.
const { minify: swcMinify } = require("@swc/core");
const { minify: terserMinify } = require("terser");
const { privateNames } = require("./privateNames.cjs");
const { shareConstants } = require("./sharedConstants.cjs");
const { dropUnreadData, spareHelpIn } = require("./unreadData.cjs");

/** `script` is the bundle of the TypeScript file `entry`, and `declarations` holds the objects that carry its help. */
async function shrink(script, entry, declarations) {
  const names = privateNames(entry);
  const lean = dropUnreadData(script, names, spareHelpIn(declarations));
  const { code: compressed } = await swcMinify(lean, { ecma: 2020, compress: true, mangle: true });
  // swc compresses better, but terser alone will shorten just the properties that it is given.
  const properties = { builtins: true, regex: new RegExp(`^(${[...names].join("|")})$`) };
  const { code } = await terserMinify(shareConstants(compressed), { ecma: 2020, compress: false, mangle: { properties } });
  return code;
}

module.exports = { shrink };
