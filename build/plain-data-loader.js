const { inspect } = require("node:util");
const tsx = require("tsx/cjs/api");

const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

/** Runs a module now, and leaves only the data that it exports. Unlike JSON, this keeps Infinity and undefined. */
module.exports = function plainDataLoader() {
  this.cacheable(false);
  const exported = Object.entries(tsx.require(this.resourcePath, __filename));
  return exported.map(([name, value]) => `export const ${name} = ${inspect(value, IN_FULL)};`).join("\n");
};
