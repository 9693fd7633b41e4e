/** A manifest whose functions are typed as =PREFIX.BEST3OF5(. An empty namespace would stop desktop Excel loading it. */
function withPrefix(manifest, prefix) {
  if (!prefix) return manifest;
  if (!/^[A-Z][A-Z\d]{0,31}$/.test(prefix))
    throw new Error(`A prefix is capitals and digits, such as LC, not "${prefix}".`);
  return manifest
    .replace("</Metadata>", '$&\n            <Namespace resid="Functions.Namespace"/>')
    .replace("<bt:ShortStrings>", `$&\n        <bt:String id="Functions.Namespace" DefaultValue="${prefix}"/>`)
    .replace("=BEST3OF5(", `=${prefix}.BEST3OF5(`);
}

module.exports = { withPrefix };
