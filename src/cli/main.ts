import { run } from "./run";

// The console, unlike the streams beneath it, does not fail when a reader such as `head` has gone.
void run(process.argv.slice(2), { say: console.log, warn: console.error }).then((code) => (process.exitCode = code));
