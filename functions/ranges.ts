import { at, type Observation } from "../src/methods/lists";
import { ANY_ZERO, TRAILING_ZEROS, TRIANGLE_ZEROS, type ZeroRule } from "./blanks";
import { FunctionError, type Grid, isBlank, isLine, itemOf, placeIn, refuse, type Result, sizeOf } from "./cells";
import { DATE, type Domain, isIn, NUMBER, type Parameter } from "./parameters";

/** One row or one column. */
export interface List<T = number> {
  name: string;
  values: T[];
  /** The cells in the range, with any blanks after the last value. */
  size: number;
  across: boolean;
}

export interface Block<T = number> {
  name: string;
  rows: T[][];
}

/** What a blank cell in a range stands for. */
export interface Blanks<T> {
  meaning: string;
  standsFor: T;
  zeros?: ZeroRule;
}

export const NIL: Blanks<number> = { meaning: "Counts as 0.", standsFor: 0 };
export const GAP: Blanks<null> = { meaning: "Passed over.", standsFor: null, zeros: ANY_ZERO };
export const UNOBSERVED: Blanks<null> = { meaning: "Not observed.", standsFor: null, zeros: TRIANGLE_ZEROS };
/** For figures that stand beside weights: see `neededWhereWeighted`. */
export const UNWEIGHTED: Blanks<null> = { meaning: "Allowed only where the weight is 0.", standsFor: null };
/** For figures that stand beside a series: see `filledBeside`. */
export const NEEDED: Blanks<null> = { meaning: "Refused, unless the whole row is blank.", standsFor: null };

export function block<T>(help: string, domain: Domain, blanks: Blanks<T>) {
  return {
    help,
    range: true,
    blank: blanks.meaning,
    zeros: domain.allows(0) ? blanks.zeros : undefined,
    read: (grid: Grid, name: string): Block<number | T> => ({
      name,
      rows: grid.map((cells, row) =>
        cells.map((cell, column) => {
          if (isIn(domain, cell)) return cell;
          return isBlank(cell) ? blanks.standsFor : refuse(placeIn(name, grid, row, column), cell, domain.wanted);
        }),
      ),
    }),
  } satisfies Parameter<Block<number | T>>;
}

export function triangle(help: string): Parameter<Observation[][]> {
  const amounts = block(help, NUMBER, UNOBSERVED);
  return {
    ...amounts,
    read(grid: Grid, name: string) {
      if (at(grid, 0).length < 2) throw new FunctionError(`${name} has one column, but must have two ages or more.`);
      return amounts.read(grid, name).rows;
    },
  };
}

export function list<T>(help: string, domain: Domain, blanks: Blanks<T>) {
  return {
    help,
    range: true,
    isDate: domain === DATE,
    blank: blanks.meaning,
    zeros: domain.allows(0) ? blanks.zeros : undefined,
    read(grid: Grid, name: string): List<number | T> {
      if (!isLine(grid)) throw new FunctionError(`${name} is ${sizeOf(grid)}, but must be one row or one column.`);
      const across = grid.length === 1;
      const cells = across ? grid[0] : undefined;
      // A plain loop into an array of the right size: a list may have a million cells.
      const values = new Array<number | T>(cells?.length ?? grid.length);
      for (let index = 0; index < values.length; index++) {
        const cell = cells ? cells[index] : grid[index]?.[0];
        if (isIn(domain, cell)) values[index] = cell;
        else values[index] = isBlank(cell) ? blanks.standsFor : refuse(itemOf(name, index), cell, domain.wanted);
      }
      return { name, values, size: values.length, across };
    },
  } satisfies Parameter<List<number | T>>;
}

/** A list without gaps. Its range may run on past the last figure. */
export function series(help: string, domain: Domain): Parameter<List> {
  const meaning = "Ignored after the last figure, refused before it.";
  const withGaps = list(help, domain, { meaning, standsFor: null, zeros: TRAILING_ZEROS });
  return {
    ...withGaps,
    read(grid: Grid, name: string) {
      const read = withGaps.read(grid, name);
      const values = read.values.slice(0, Math.max(1, lengthWithoutBlanks(read.values)));
      return {
        ...read,
        values: values.map((value, index) => value ?? refuse(itemOf(name, index), null, domain.wanted)),
      };
    },
  };
}

export function lengthWithoutBlanks(values: readonly Observation[]): number {
  return values.findLastIndex((value) => value !== null) + 1;
}

export function requireSize(list: List<unknown>, size: number, ofWhat: string): void {
  if (list.size !== size) {
    throw new FunctionError(`${list.name} has ${list.size} cells, but must have ${size}: one for each ${ofWhat}.`);
  }
}

/** The values of `other` that stand beside those of `key`. The two ranges must be of one size. */
export function beside<T>(key: List<unknown>, other: List<T>): T[] {
  requireSize(other, key.size, `cell of ${key.name}`);
  const stray = other.values.findIndex((value, index) => index >= key.values.length && Boolean(value));
  if (stray >= 0) refuse(itemOf(key.name, stray), null, `filled, as ${itemOf(other.name, stray)} is`);
  return other.values.slice(0, key.values.length);
}

/** As `beside`, where every value of `key` needs one of `other`. */
export function filledBeside(key: List<unknown>, other: List<Observation>): number[] {
  const wanted = (index: number) => `filled, as ${itemOf(key.name, index)} is`;
  return beside(key, other).map((value, index) => value ?? refuse(itemOf(other.name, index), null, wanted(index)));
}

/** A figure may be blank only where it has no weight. It then reads as 0, which cannot reach the answer. */
export function neededWhereWeighted(
  values: readonly Observation[],
  weights: readonly number[],
  place: (index: number) => string,
): readonly number[] {
  if (!values.includes(null)) return values as readonly number[];
  return values.map(
    (value, index) => value ?? (weights[index] === 0 ? 0 : refuse(place(index), null, "a number, as it has weight")),
  );
}

/** As `neededWhereWeighted`, for two blocks, which must be of one size. */
export function weightedBlock({ name, rows }: Block<Observation>, weights: Block): (readonly number[])[] {
  if (sizeOf(rows) !== sizeOf(weights.rows)) {
    throw new FunctionError(
      `${name} is ${sizeOf(rows)} and ${weights.name} is ${sizeOf(weights.rows)}, but they must be of one size.`,
    );
  }
  return rows.map((values, row) =>
    neededWhereWeighted(values, at(weights.rows, row), (column) => placeIn(name, rows, row, column)),
  );
}

/** Lays results out as `list` is: across or down, and as long as its range. */
export function shapedLike(list: List<unknown>, results: readonly Observation[]): Result {
  const cells = Array.from({ length: list.size }, (_, index) => results[index] ?? "");
  return list.across ? [cells] : cells.map((cell) => [cell]);
}
