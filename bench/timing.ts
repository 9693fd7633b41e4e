/** The median time of several runs, in seconds, after one run to warm the compiler up. */
export function medianSeconds(work: () => unknown, runs = 7): number {
  work();
  return median(Array.from({ length: runs }, () => time(work)));
}

/** How many times as long `large` takes as `small`. They run in turn, so that a busy machine slows both alike. */
export function medianRatio(large: () => unknown, small: () => unknown, runs = 7): number {
  large();
  return median(Array.from({ length: runs }, () => time(large) / medianSeconds(small, 3)));
}

export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** Prints one line of the report. A missed target fails the run. */
export function report(what: string, figure: string, target?: { wanted: string; met: boolean }): void {
  const verdict = target ? `${target.met ? "met" : "MISSED"}: ${target.wanted}` : "";
  console.log(`${what.padEnd(58)}${figure.padStart(12)}  ${verdict}`.trimEnd());
  if (target?.met === false) process.exitCode = 1;
}

export function seconds(time: number): string {
  return `${time.toFixed(3)} s`;
}

/** The same numbers from 0 to 1 in every run, by the Park-Miller generator. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => (state = (state * 48_271) % modulus) / modulus;
}
