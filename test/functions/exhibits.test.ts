/** Each function against the exhibit that does the same job. The two share their rounding, and nothing else. */
import assert from "node:assert/strict";
import fc from "fast-check";
import { buildBackFactor, capping, roundedInBand } from "../../src/exhibits/capping";
import { BAYESIAN_STEPS, SQUARE_ROOT_STEPS } from "../../src/exhibits/credibility";
import { ALL_LATER_STEPS, bondy } from "../../src/exhibits/development/bondy";
import { LinkRatios } from "../../src/exhibits/development/link-ratios";
import { Triangle } from "../../src/exhibits/development/triangle";
import { indicate } from "../../src/exhibits/indication";
import { literal } from "../../src/formula/expr";
import { toSerial } from "../../src/methods/calendar";
import { round } from "../../src/methods/rounding";
import { classCredibility } from "../../src/reviews/liability/distribution/class-credibility";
import { Filing } from "../../src/workbook/filing";
import { exhibitOf } from "../support/single";
import { assertClose, column, fn, row } from "./support";

const holds = (arbitrary, check, numRuns = 40) => fc.assert(fc.property(arbitrary, check), { seed: 5, numRuns });
const whole = (min, max) => fc.integer({ min, max });
const thousandths = (min, max) => whole(min * 1000, max * 1000).map((each) => each / 1000);
const listOf = (item, minLength, maxLength = minLength) => fc.array(item, { minLength, maxLength });
const section = () => new Filing({ title: "" }).summary;
/** An empty cell tells a function that its zeros are real. */
const withBlank = (cells) => column(...cells, null);
const given = (value) => Object.assign(literal(value), { fixed: value, spec: { kind: "number", heading: "" } });

/** Up to 12 years by up to 7 ages. Now and then a year starts at zero, and so lacks its first ratio. */
const triangles = fc
  .tuple(whole(3, 7), listOf(fc.tuple(whole(0, 9), listOf(thousandths(0.9, 1.4), 6)), 7, 12))
  .map(([ages, years]) =>
    years.map(([size, growth], year) => {
      const amounts = growth.reduce(
        (sofar, factor) => [...sofar, Math.round(sofar.at(-1) * factor)],
        [1000 * (size + 1)],
      );
      return amounts
        .slice(0, ages)
        .map((amount, age) => (year + age >= years.length ? null : age === 0 && size === 0 && year > 0 ? 0 : amount));
    }),
  );

describe("A function equals its exhibit:", () => {
  it("LINKRATIOS, BEST3OF5, DEVFACTORS and TOULTIMATE", () => {
    const AVERAGES = {
      "Best three of five": ["best3of5", null],
      "Latest three": ["simple", 3],
      "All years": ["simple", null],
      "Volume weighted five": ["volume", 5],
    };
    holds(
      fc.tuple(triangles, fc.constantFrom(...Object.keys(AVERAGES)), thousandths(1, 1.1)),
      ([triangle, average, tail]) => {
        const exhibit = exhibitOf("development", triangle, { average, tail });
        const ratios = fn.LINKRATIOS(triangle, 3);
        const shown = exhibit.column("Link ratios", "12 to 24");
        const numbers = (cells) => cells.filter((cell) => typeof cell === "number");
        assert.deepEqual(numbers(ratios.map(([first]) => first)), numbers(shown.slice(0, triangle.length - 1)));
        assertClose(
          fn.BEST3OF5(
            ratios.map(([first]) => [first]),
            3,
          ),
          [[shown[triangle.length - 1]]],
        );
        const factors = fn.DEVFACTORS(triangle, ...AVERAGES[average], null, 3);
        assertClose([...factors[0], tail], exhibit.column("Factors to ultimate", "Link factor"));
        assertClose(
          fn.TOULTIMATE(factors, tail, 3)[0],
          exhibit.column("Factors to ultimate", "Factor to ultimate").slice(0, -1),
        );
      },
    );
  });

  it("DEVFACTORS with the Bondy fill, and BONDY", () => {
    holds(triangles, (triangle) => {
      const years = triangle.map((amounts, year) => ({
        yearEnding: given(year),
        ages: amounts.map((amount, age) => ({
          age: 12 * (age + 1),
          input: { given: amount === null ? undefined : given(amount) },
        })),
      }));
      const sheet = section();
      const { factors, tail } = bondy(new LinkRatios(sheet, new Triangle(sheet, "", years), ""), ALL_LATER_STEPS);
      const averages = fn.DEVFACTORS(triangle, "bondy", null, null, 3);
      assertClose(
        [...averages[0], fn.BONDY(averages, 3)],
        [...factors.values(), tail].map(({ value }) => value),
      );
    });
  });

  it("EXPTREND, EXPFIT and EXPRSQ", () => {
    holds(
      fc.tuple(listOf(thousandths(1, 3), 4, 16), whole(3, 12), fc.constantFrom(1, 2, 4)),
      ([values, points, pointsPerYear]) => {
        const exhibit = exhibitOf("trend", column(...values), { points, pointsPerYear });
        const [rSquared, change] = exhibit.column("", "Value");
        assertClose(
          [
            round(fn.EXPRSQ(column(...values), points), 4),
            round(fn.EXPTREND(column(...values), pointsPerYear, points), 3),
          ],
          [rSquared, change],
        );
        assertClose(
          fn
            .EXPFIT(column(...values), points)
            .flat()
            .slice(-points),
          exhibit.column("", "Fitted").slice(-points),
        );
      },
    );
  });

  it("WINDADJ", () => {
    holds(listOf(fc.tuple(whole(0, 50_000), whole(1, 900_000)), 3, 20), (years) => {
      const losses = years.map(([wind, other]) => [wind, wind + other]);
      const adjusted = fn.WINDADJ(...[0, 1].map((index) => withBlank(losses.map((year) => year[index]))));
      assertClose(
        adjusted.flat().slice(0, years.length),
        exhibitOf("wind", losses).column("", "Adjusted total losses").slice(0, -1),
      );
    });
  });

  it("BAILEY and BALANCE", () => {
    const levels = ["A", "B", "C"].flatMap((first) =>
      ["x", "y"].flatMap((second) => ["p", "q"].map((third) => [first, second, third])),
    );
    holds(
      listOf(fc.tuple(thousandths(0.3, 3), whole(20, 100)), levels.length),
      (figures) => {
        const [relativities, weights] = [0, 1].map((index) => figures.map((cell) => [cell[index]]));
        const exhibit = (method) =>
          exhibitOf(
            "bailey",
            levels.map((cell, index) => [...cell, ...figures[index]]),
            { method },
          ).column("", "Relativity");
        assertClose(
          fn.BAILEY(levels, relativities, weights).map(([, , relativity]) => relativity),
          exhibit("Balance"),
          1e-5,
        );

        // The exhibit leaves each variable averaging 1, as ISO prints it.
        const first = fn.BAILEY(levels, relativities, weights, "least squares").slice(0, 3);
        const totals = first.map(([, level]) => [
          weights.reduce((sum, [weight], index) => sum + (levels[index][0] === level ? weight : 0), 0),
        ]);
        assertClose(
          fn
            .BALANCE(
              first.map(([, , relativity]) => [relativity]),
              totals,
            )
            .flat(),
          exhibit("Least squares").slice(0, 3),
          1e-5,
        );
      },
      10,
    );
  });

  it("ONLEVEL, but for the exhibit's three-place indices", () => {
    const changes = fc.uniqueArray(fc.tuple(whole(0, 1800), thousandths(-0.1, 0.15)), {
      minLength: 1,
      maxLength: 5,
      selector: ([day]) => day,
    });
    holds(changes, (history) => {
      const dated = history.map(([day, change]) => [toSerial(2019, 1, 1) + day, change]);
      const endings = [2020, 2021, 2022, 2023].map((year) => [toSerial(year, 6, 30)]);
      const exhibit = exhibitOf("on-level", dated, { ending: endings[3][0], years: 4 });
      const factors = fn.ONLEVEL(...[0, 1].map((index) => withBlank(dated.map((each) => each[index]))), endings);
      // Two indices of at least 0.59, each up to 0.0005 out, and the factor's own rounding.
      factors
        .flat()
        .forEach((factor, year) =>
          assertClose(exhibit.column("Earned", "On-level factor")[year], factor, factor * 0.0017 + 0.0005),
        );
    });
  });

  it("TRENDFACTOR", () => {
    holds(fc.tuple(thousandths(-0.1, 0.2), fc.constantFrom(1, 4, 7, 10)), ([trend, month]) => {
      const exhibit = exhibitOf("indication", [[2021, 100, 90]], { trend, effective: toSerial(2024, month, 1) });
      assertClose(
        [fn.TRENDFACTOR(trend, toSerial(2021, 7, 1), toSerial(2025, month, 1), 3)],
        exhibit.column("Losses", "Trend factor"),
      );
    });
  });

  it("CREDSQRT, CREDBAYES and CREDWEIGHT", () => {
    const figures = fc.tuple(
      whole(0, 500),
      whole(1, 400),
      fc.constantFrom(0.01, 0.05, 0.1),
      thousandths(0.5, 1.5),
      thousandths(0.9, 1.1),
    );
    holds(
      figures,
      ([claims, constant, step, observed, complement]) => {
        const cells = [claims, constant, step].map((each) => literal(each));
        const credibility = SQUARE_ROOT_STEPS.credibility(...cells);
        const { factor } = indicate(section().lines(), {
          average: literal(observed),
          expected: literal(complement),
          credibility,
        });
        assertClose(
          [
            fn.CREDSQRT(claims, constant, step),
            fn.CREDBAYES(claims, constant, step),
            fn.CREDWEIGHT(observed, complement, credibility.value, 3),
          ],
          [credibility.value, BAYESIAN_STEPS.credibility(...cells).value, factor.value],
        );
      },
      500,
    );
  });

  it("CREDCLASS", () => {
    holds(fc.tuple(listOf(whole(1, 1e6), 2, 15), whole(1, 1e6)), ([volumes, constant]) => {
      const shown = (value) => ({ shown: () => literal(value) });
      const classes = volumes.map((volume, index) => ({
        class: `${index}`,
        latestYear: shown(1),
        fiveYear: shown(volume),
        ratio: shown(1),
      }));
      const { cells } = classCredibility(section(), classes, literal(constant)).table.columns.find(
        ({ heading }) => heading === "Credibility",
      );
      assertClose(
        fn.CREDCLASS(row(...volumes), constant)[0].map((each) => round(each, 4)),
        cells.map(({ value }) => value),
      );
    });
  });

  it("LCROUND, LCCAP and BUILDBACK", () => {
    const lossCost = fc
      .tuple(whole(3, 999), fc.constantFrom(1, 10, 100, 1000))
      .map(([digits, scale]) => digits / scale);
    holds(listOf(fc.tuple(lossCost, thousandths(0.5, 1.6), whole(1, 50)), 1, 12), (classes) => {
      const table = section().table(classes);
      const caps = { highest: literal(1.25), lowest: literal(0.8) };
      const [current, amount] = [([present]) => literal(present), ([present, factor]) => literal(present * factor)];
      const rounded = (each) => roundedInBand(amount(each));
      const { capped, flag } = capping(table, { rounded, current, caps });
      for (const each of classes) {
        const figures = [amount(each).value, each[0], 0.25, -0.2];
        assertClose(
          [fn.LCROUND(figures[0]), fn.LCCAP(...figures), fn.LCCAP(...figures, "flag") || "–"],
          [rounded(each).value, capped(each).value, flag(each).value],
        );
      }
      const weights = table.column("Weight", "0", ([, , weight]) => weight);
      const lists = [amount, current, weights].map((of) => classes.map((each) => [of(each).value]));
      assertClose(
        fn.BUILDBACK(...lists, 0.05, 0.25, -0.2, 3),
        buildBackFactor(table, { amount, current, caps, weights, target: literal(1.05) }).value,
      );
    });
  });
});
