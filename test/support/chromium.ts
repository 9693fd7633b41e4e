import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, extname, join } from "node:path";
import { promisify } from "node:util";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";

const ROOT = join(__dirname, "../..");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml", ".wasm": "application/wasm" };

let built: Promise<string> | undefined;

/** The folder of a production build, made once in a run. LOSSCOST_DIST names one that is built already. */
export function builtSite(): Promise<string> {
  return (built ??= process.env.LOSSCOST_DIST ? Promise.resolve(process.env.LOSSCOST_DIST) : build());
}

async function build() {
  const folder = mkdtempSync(join(tmpdir(), "losscost-site-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const webpack = [require.resolve("webpack/bin/webpack.js"), "--env", `out=${folder}`];
  await promisify(execFile)(process.execPath, webpack, { cwd: ROOT }).catch((error) => {
    throw new Error(`The build failed:\n${error.stdout}${error.stderr}`);
  });
  return folder;
}

async function serve(folder: string) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    const file = join(folder, pathname === "/" ? "index.html" : pathname);
    readFile(file).then(
      (body) => response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export interface Site {
  /** Opens a page of the build. `officeJs` is the script that answers for Office.js; nothing leaves the machine. */
  open(path: string, options?: BrowserContextOptions & { officeJs?: string }): Promise<Page>;
  /** Uncaught errors of the pages opened, and any other address that they asked for. */
  faults: string[];
}

/** Call inside `describe`: serves the build on loopback and starts Chromium for that suite. */
export function useChromium(): Site {
  let site;
  const faults: string[] = [];

  before(async function () {
    if (!findChromium()) {
      if (process.env.CI === "true") throw new Error("Chromium is needed under CI=true. Install it, or set CHROMIUM.");
      console.log("    Skipped: Chromium is not installed.");
      this.skip();
    }
    site = await startSite(await builtSite(), faults);
  });
  after(() => site?.close());

  return { open: (path, options) => site.open(path, options), faults };
}

export async function startSite(folder: string, faults: string[] = []): Promise<Site & { close(): Promise<void> }> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const server = await serve(folder);

  async function close() {
    await browser.close();
    server.close();
  }

  async function open(path, { officeJs = "", ...options } = {}) {
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const page: Page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    await page.route(
      (url) => url.origin !== origin,
      (route) => {
        const url = route.request().url();
        if (url.endsWith("/hosted/office.js")) return route.fulfill({ contentType: TYPES[".js"], body: officeJs });
        faults.push(`The page asked for ${url}`);
        return route.abort();
      },
    );
    await page.goto(new URL(path, origin).href);
    return page;
  }

  return { open, close, faults };
}
