import { X509Certificate } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const DAY = 86_400_000;
const DAYS_VALID = 365;

/**
 * The paths of a self-signed certificate for localhost and of its key. They are kept, so that it need be trusted only
 * once a year. It is no authority, so trusting it vouches for no other site.
 */
export async function localCertificate(): Promise<{ cert: string; key: string }> {
  const folder = join(homedir(), ".losscost");
  const paths = { cert: join(folder, "localhost.crt"), key: join(folder, "localhost.key") };
  if (existsSync(paths.key) && existsSync(paths.cert)) {
    const { validTo } = new X509Certificate(readFileSync(paths.cert));
    if (Date.parse(validTo) > Date.now() + DAY) return paths;
  }

  const { generate } = await import("selfsigned");
  const made = await generate([{ name: "commonName", value: "localhost" }], {
    algorithm: "sha256",
    keySize: 2048,
    notAfterDate: new Date(Date.now() + DAYS_VALID * DAY),
    extensions: [
      { name: "basicConstraints", cA: false },
      { name: "extKeyUsage", serverAuth: true },
      {
        name: "subjectAltName",
        altNames: [
          { type: 2, value: "localhost" },
          { type: 7, ip: "127.0.0.1" },
        ],
      },
    ],
  });
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(paths.key, made.private, { mode: 0o600 });
  writeFileSync(paths.cert, made.cert);
  return paths;
}
