import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { localCertificate } from "./certificate";
import type { Command, Given } from "./command";
import { siteFiles } from "./installation";
import { Misuse, Stop } from "./terminal";

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 3000;
const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};

export const serve: Command = {
  name: "serve",
  summary: "Serve the workbench and the add-in, to this computer only.",
  options: {
    port: { value: "PORT", help: `Default: ${USUAL_PORT}. 0 takes any that is free.` },
    https: { help: "Use HTTPS, which Excel needs for sideloading." },
    cert: { value: "FILE", help: "A certificate for localhost, in place of a self-signed one." },
    key: { value: "FILE", help: "The private key of --cert." },
  },

  async run({ options }, terminal) {
    const port = Number(options.port ?? USUAL_PORT);
    if (!/^\d*$/.test(options.port ?? "") || port > 65_535) throw new Misuse("--port takes a number from 0 to 65535.");
    const site = siteFiles();
    const certificate = await certificateFor(options);

    const address = () => `${certificate ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}`;
    const server = await createServer(respondWith(site, address), certificate);
    // A manifest that was sideloaded names its port, so only the workbench may move to another.
    const mayMove = options.port === undefined && !certificate;
    if (!(await listen(server, port)) && !(mayMove && (await listen(server, 0)))) {
      throw new Stop(`Port ${port} is in use. Stop what is using it, or give another with --port.`);
    }

    terminal.say(`The Losscost workbench is at ${address()}/`);
    if (certificate) terminal.say(`To sideload in Excel, trust ${certificate.cert} and add ${address()}/manifest.xml`);
    terminal.say("Press Ctrl+C to stop.");
  },
};

async function certificateFor({ https, cert, key }: Given["options"]) {
  if (cert && key) return { cert, key };
  if (cert ?? key) throw new Misuse("--cert and --key go together.");
  return https ? localCertificate() : undefined;
}

async function createServer(respond: RequestListener, certificate?: { cert: string; key: string }): Promise<Server> {
  if (!certificate) return (await import("node:http")).createServer(respond);
  const [cert, key] = [readFileSync(certificate.cert), readFileSync(certificate.key)];
  try {
    return (await import("node:https")).createServer({ cert, key }, respond);
  } catch (cause) {
    throw new Stop(`${certificate.cert} and ${certificate.key} are not a certificate and its key in PEM form.`, {
      cause,
    });
  }
}

/** False when the port is in use. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return false;
    throw error;
  }
}

/** A request is only ever looked up in the list of the site's files, so it cannot name any other. */
function respondWith({ paths, read }: ReturnType<typeof siteFiles>, address: () => string): RequestListener {
  const files = new Map([["/", "index.html"], ...paths.map((path) => [encodeURI(`/${path}`), path] as const)]);
  return ({ method, url = "" }, response) => {
    const path = files.get(url.replace(/\?.*/, ""));
    if (method !== "GET" && method !== "HEAD") return response.writeHead(405, { Allow: "GET, HEAD" }).end();
    if (!path) return response.writeHead(404).end("Not found");
    try {
      const content = read(path, address());
      response.writeHead(200, {
        "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
        // Excel fetches the functions' metadata from another origin, and shows only icons that it may cache.
        "Access-Control-Allow-Origin": "*",
        "Cache-Control": path.endsWith(".png") ? "max-age=3600" : "no-cache",
      });
      return response.end(content);
    } catch {
      return response.writeHead(404).end("Not found: the add-in has been rebuilt. Start the server again.");
    }
  };
}
