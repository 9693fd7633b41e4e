const { Compilation, sources } = require("webpack");

function whenAssetsAreAdded(compiler, name, work) {
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tap({ name, stage }, () => work(compilation));
  });
}

/** Writes the files that `generate` returns, as an object of path to text. */
class EmitPlugin {
  constructor(generate) {
    this.generate = generate;
  }

  apply(compiler) {
    whenAssetsAreAdded(compiler, "Emit", (compilation) => {
      for (const [file, text] of Object.entries(this.generate())) {
        compilation.emitAsset(file, new sources.RawSource(text));
      }
    });
  }
}

/** Changes the text of a file that another plugin wrote. */
class RewritePlugin {
  constructor(file, rewrite) {
    this.file = file;
    this.rewrite = rewrite;
  }

  apply(compiler) {
    whenAssetsAreAdded(compiler, "Rewrite", (compilation) => {
      const text = compilation.getAsset(this.file)?.source.source().toString();
      if (text) compilation.updateAsset(this.file, new sources.RawSource(this.rewrite(text)));
    });
  }
}

module.exports = { EmitPlugin, RewritePlugin };
