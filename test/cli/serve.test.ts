import assert from "node:assert/strict";
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { losscost, scratchFolder } from "./terminal";

const MAIN = join(__dirname, "../../src/cli/main.ts");

describe("The add-in's files", () => {
  const at = scratchFolder();
  const servers: ChildProcess[] = [];
  before(() => {
    mkdirSync(at("dist", "chunks"), { recursive: true });
    const manifest = '<Url Value="https://localhost:3000/taskpane.html"/>';
    const files = {
      "manifest.xml": manifest,
      "index.html": "Workbench",
      "chunks/a.js": "1",
      "cli.js": "",
      "../private.txt": "",
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(at("dist", name), content);
    process.env.LOSSCOST_DIST = at("dist");
  });
  after(() => {
    delete process.env.LOSSCOST_DIST;
    for (const server of servers) server.kill();
  });

  /** Starts a server of its own, with its own home folder, and gives the address that it prints. */
  async function serve(...flags: string[]) {
    const env = { ...process.env, HOME: at(), USERPROFILE: at() };
    const server = spawn(process.execPath, ["-r", "tsx/cjs", MAIN, "serve", "--port", "0", ...flags], { env });
    servers.push(server);
    const stopped = once(server, "exit").then(async () => assert.fail(await text(server.stderr)));
    const [printed] = await Promise.race([once(server.stdout, "data"), stopped]);
    return new URL(/http\S+/.exec(String(printed))[0]);
  }

  async function get({ protocol, port }: URL, path: string, ca?: Buffer) {
    const [reply] = await once(
      (protocol === "https:" ? https : http).get({ host: "127.0.0.1", port, path, ca }),
      "response",
    );
    return { status: reply.statusCode, type: reply.headers["content-type"], body: await text(reply) };
  }

  describe("served over HTTP", () => {
    let address: URL;
    before(async () => (address = await serve()));

    it("are given with their types, whatever the query", async () => {
      assert.deepEqual(await get(address, "/"), { status: 200, type: "text/html; charset=utf-8", body: "Workbench" });
      assert.deepEqual(await get(address, "/chunks/a.js?1234"), {
        status: 200,
        type: "text/javascript; charset=utf-8",
        body: "1",
      });
    });

    it("are all that is given", async () => {
      for (const path of ["/cli.js", "/../private.txt", "/%2e%2e/private.txt", "/chunks", "/%"]) {
        assert.equal((await get(address, path)).status, 404, path);
      }
    });

    it("keep their port from a second server, which says so", async () => {
      const { code, err } = await losscost("serve", "--port", address.port);
      assert.equal(code, 1);
      assert.match(err, /is in use/);
    });
  });

  it("are served over HTTPS with a certificate that can be trusted, and a manifest for that port", async () => {
    const address = await serve("--https");
    const { body } = await get(address, "/manifest.xml", readFileSync(at(".losscost", "localhost.crt")));
    assert.equal(body, `<Url Value="https://localhost:${address.port}/taskpane.html"/>`);
  });

  it("are written as a site for another address, without the command line", async () => {
    const site = () => losscost("site", "--url", "https://example.com/R&D/losscost/", "--out", at("site"));
    assert.equal((await site()).code, 0);
    assert.equal(
      readFileSync(at("site", "manifest.xml"), "utf8"),
      '<Url Value="https://example.com/R%26D/losscost/taskpane.html"/>',
    );
    assert.deepEqual([existsSync(at("site", "chunks/a.js")), existsSync(at("site", "cli.js"))], [true, false]);
    assert.match((await site()).err, /already exists/);
  });
});
