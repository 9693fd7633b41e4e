import type * as XlsxWriter from "wasm-xlsxwriter";

export type Library = typeof XlsxWriter;

/** Loaded on first use. The browser's build of it fetches its WebAssembly when its default export is called. */
export async function loadLibrary(): Promise<Library> {
  const library: Library & { default?: unknown } = await import("wasm-xlsxwriter");
  if (typeof library.default === "function") await library.default();
  return library;
}
