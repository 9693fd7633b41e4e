/** Valid reviews made at random from the examples: other figures, other selections, fewer rows, and any order. */
import { seededRandom } from "../../bench/timing";
import { Tables } from "./tables";

class Chance {
  readonly next: () => number;

  constructor(seed: number) {
    this.next = seededRandom(seed);
    // A small seed gives small numbers at first.
    this.next();
  }

  often = (share = 0.5) => this.next() < share;

  /** At least one. */
  some<T>(items: T[]): T[] {
    const kept = items[Math.floor(this.next() * items.length)];
    return items.filter((item) => item === kept || this.often(0.4));
  }

  /** Scales a figure by up to `spread` either way, or now and then makes it 0. A blank stays blank. */
  scaled =
    (spread: number, zeros = 0) =>
    (text: string) => {
      if (text === "" || Number.isNaN(Number(text))) return text;
      const figure = this.often(zeros) ? 0 : Number(text) * (1 + spread * (2 * this.next() - 1));
      return figure.toFixed(text.split(".")[1]?.length ?? 0);
    };

  cleared = (text: string) => (this.often() ? "" : text);
}

const valuesOf = (tables: Tables, table: string, heading: string) => [
  ...new Set(tables.rows(table).map((row) => row[heading])),
];

/** Keeps some of the names in one column of `table`, and takes the others out of every table. */
function keepSome(tables: Tables, chance: Chance, table: string, heading: string, also: string[] = []) {
  const names = valuesOf(tables, table, heading);
  const kept = chance.some(names);
  for (const name of names.filter((each) => !kept.includes(each))) {
    for (const each of tables.names) for (const column of [heading, ...also]) tables.remove(each, { [column]: name });
  }
}

function change(tables: Tables, table: string, changes: Record<string, (text: string) => string>) {
  const present = Object.entries(changes).filter(([heading]) => tables.rows(table).some((row) => heading in row));
  if (present.length > 0) tables.set(table, {}, Object.fromEntries(present));
}

function shakeTriangles(tables: Tables, chance: Chance) {
  const ages = Object.keys(tables.rows("triangles")[0] ?? {}).filter((heading) => /^\d+$/.test(heading));
  change(
    tables,
    "triangles",
    Object.fromEntries(ages.map((age, index) => [age, chance.scaled(0.02, index === 0 ? 0.05 : 0)])),
  );
}

function dropSome(tables: Tables, chance: Chance, names: string[]) {
  for (const name of names) if (chance.often(0.3)) tables.remove(name);
}

const MAKERS: Record<string, (tables: Tables, chance: Chance) => void> = {
  auto(tables, chance) {
    const { scaled, cleared } = chance;
    keepSome(tables, chance, "territories", "Territory");
    change(tables, "experience", {
      Claims: (text) => (chance.often(0.2) ? "0" : String(Math.round(Number(text) * 20 ** chance.next()))),
      Losses: scaled(0.9, 0.1),
      "Bodily injury losses": scaled(0.9, 0.1),
    });
    change(tables, "territories", {
      "Experience loss cost": scaled(1, 0.1),
      Claims: scaled(1, 0.1),
      "Current base loss cost": scaled(0.5, 0.05),
    });
    change(tables, "loss-types", {
      "Selected LAE factor": cleared,
      "Selected severity trend": cleared,
      "First link credibility K": cleared,
    });
    change(tables, "coverages", {
      "Selected OCN trend": cleared,
      "Filed change": () => ["", "N.C.", "-3%"][Math.floor(chance.next() * 3)],
    });
    change(tables, "trend-data", { Value: scaled(0.05) });
    shakeTriangles(tables, chance);
    dropSome(tables, chance, ["triangles", "law-changes", "deductible-mix", "medical-payments", "hired-autos"]);
  },

  "auto-legacy"(tables, chance) {
    keepSome(tables, chance, "territories", "Territory");
    change(tables, "coverages", { "Legacy plan aggregate loss cost": chance.scaled(0.5) });
    change(tables, "territories", {
      "Current base loss cost": chance.scaled(0.5, 0.05),
      "Prior off-balance factor": chance.scaled(0.3),
    });
    dropSome(tables, chance, ["medical-payments", "hired-autos"]);
  },

  liability(tables, chance) {
    const { scaled, cleared } = chance;
    keepSome(tables, chance, "sublines", "Subline");
    change(tables, "losses", { "Basic limit indemnity": scaled(0.7, 0.05) });
    change(tables, "sublines", {
      "Selected bodily injury severity trend": cleared,
      "Selected frequency trend": cleared,
    });
    change(tables, "relative-change-experience", {
      "Five year experience ratio": scaled(0.9, 0.1),
      "Five year occurrences": scaled(1, 0.1),
    });
    change(tables, "distribution", { "Selected monoline change": cleared, "Selected build-back factor": cleared });
    change(tables, "class-groups", {
      "Selected change after capping": cleared,
      "Selected statewide indication": cleared,
    });
    change(tables, "products-classes", { "Five year experience ratio": scaled(0.9, 0.1) });
    shakeTriangles(tables, chance);
    dropSome(tables, chance, ["base-loss-costs", "credibility-constants"]);
  },

  property(tables, chance) {
    const { scaled, cleared } = chance;
    keepSome(tables, chance, "coverages", "Coverage", ["Series"]);
    change(tables, "experience", {
      "Incurred losses": scaled(0.5),
      "Trended incurred losses": cleared,
      "Loss costs at current level": cleared,
      "Record-level correction": cleared,
    });
    change(tables, "cells", { "Experience ratio": scaled(0.9, 0.1), "Latest year loss costs": scaled(0.9, 0.03) });
    change(tables, "types-of-policy", { "Current IPMF": scaled(0.3) });
    change(tables, "coverages", { "Selected expense ratio": cleared });
    shakeTriangles(tables, chance);
    dropSome(tables, chance, ["triangles", "group-history", "excess-loss-factors", "prior-review", "class-loss-costs"]);
  },
};

export function randomReview({ id, example }, seed: number): Tables {
  const [tables, chance] = [Tables.ofExample(example), new Chance(seed)];
  MAKERS[id](tables, chance);
  // Derived classes are worked in the order given.
  for (const name of tables.names.filter((each) => each !== "derived-classes")) tables.shuffle(name, chance.next);
  return tables;
}
