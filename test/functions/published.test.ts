import assert from "node:assert/strict";
import { sum, weightedMean } from "../../src/methods/lists";
import { round } from "../../src/methods/rounding";
import { circular, figure, figures, serial, triangleOf } from "./circular";
import { column, fn, row } from "./support";

describe("the functions, against ISO's commercial auto circular", () => {
  const { input, block, ties } = circular("auto-2019");

  it("gives the multistate link ratios, averages and factors to ultimate", () => {
    for (const [type, name] of [
      ["Bodily injury", "bodily injury"],
      ["OTC", "OTC"],
      ["Collision", "collision"],
    ]) {
      const { ages, years, amounts } = triangleOf(
        input("triangles", { Class: "TTT", "Loss type": type, Basis: "Multistate" }),
      );
      const step = (index) => `${ages[index]} to ${ages[index + 1]}`;
      const ratios = fn.LINKRATIOS(amounts, 3);
      const factors = fn.DEVFACTORS(amounts, null, null, null, 3);
      assert.deepEqual(fn.BEST3OF5(ratios, 3), factors);
      const answers = [
        ...ratios.flatMap((line, year) => line.map((ratio, index) => [years[year], step(index), ratio])),
        ...factors[0].map((factor, index) => ["Best three of five", step(index), factor]),
        ...fn.TOULTIMATE(factors, null, 3)[0].map((factor, index) => [`${ages[index]} to ultimate`, "Factor", factor]),
      ];
      const laterAges = answers.map(([line, ...rest]) => [`Later ages ${line.toLowerCase()}`, ...rest]);
      assert.equal(ties(`TTT ${name} / multistate development`, [...answers, ...laterAges]), 81);
    }
  });

  it("gives the bodily injury trend, from its fits to its credibility weighting", () => {
    const [state, multistate] = ["State", "Multistate"].map((Basis) => {
      const rows = input("trend-data", { "Loss type": "Bodily injury", Measure: "Severity", Basis });
      const values = figures(rows, "Value");
      const fit = fn.EXPFIT(values, 12).map(([value], index) => [rows[index]["Period ending"], `${Basis} fit`, value]);
      return { fit, change: round(fn.EXPTREND(values, 4, 12), 3) };
    });
    const [type] = input("loss-types", { "Loss type": "Bodily injury" });
    const credibility = fn.CREDBAYES(figure(type["Trend claims"]), figure(type["Trend credibility K"]), 0.05);
    const answers = [
      ...state.fit,
      ...multistate.fit,
      ["State annual change", "Value", state.change],
      ["Multistate annual change", "Value", multistate.change],
      ["Credibility", "Value", credibility],
      ["Weighted annual change", "Value", fn.CREDWEIGHT(state.change, multistate.change, credibility, 3)],
    ];
    assert.equal(ties("Bodily injury / claim cost trend", answers), 28);
  });

  it("gives the credibility at both ends of every row of the tables", () => {
    const tables = {
      "TTT liability / credibility table": (claims) => fn.CREDSQRT(claims, 11_500, 0.05),
      "TTT collision / credibility table": (claims) => fn.CREDSQRT(claims, 4500, 0.05),
      "Bodily injury / trend credibility table": (claims) => fn.CREDBAYES(claims, 25_000, 0.05),
      "Property damage / trend credibility table": (claims) => fn.CREDBAYES(claims, 10_000, 0.05),
    };
    for (const [title, credibility] of Object.entries(tables)) {
      const bounds = block(title);
      assert.equal(bounds.length, 41);
      const found = bounds.map((bound) => credibility(figure(bound.printed) + (bound.column === "Above" ? 1 : 0)));
      assert.deepEqual(
        found,
        bounds.map((bound) => figure(bound.row.split(" ")[1])),
      );
    }
  });

  it("gives the year weights", () => {
    for (const [Coverage, name, count] of [
      ["Liability", "liability", 3],
      ["OTC", "OTC", 5],
      ["Collision", "collision", 3],
    ]) {
      const [coverage] = input("coverages", { Class: "TTT", Coverage });
      const years = input("experience", { Class: "TTT", Coverage });
      const bars = ["Full credibility claims", "Three-year claims threshold"].map((key) => figure(coverage[key]));
      const weights = fn.YEARWEIGHTS(figures(years, "Claims"), ...bars);
      const answers = weights.map(([weight], index) => [years[index]["Year ending"], "Weight", weight]);
      assert.equal(ties(`TTT ${name} / indication`, answers), count);
    }
  });

  it("gives the losses adjusted for wind and water", () => {
    const years = input("wind-and-water", { Class: "TTT" });
    const adjusted = fn.WINDADJ(figures(years, "Wind and water losses"), figures(years, "Total losses"));
    const answers = adjusted.map(([losses], index) => [years[index].Year, "Adjusted losses", losses]);
    assert.equal(ties("TTT OTC / wind and water", answers), 32);
  });

  it("gives the share of each year that a law change had not reached", () => {
    const years = ["2014-06-30", "2015-06-30", "2016-06-30", "2017-06-30"];
    const change = figure(block("PPT PIP / law change").find((each) => each.row === "Change to all losses").printed);
    const [factors] = fn.ONLEVEL(serial("2016-01-01"), change, row(...years.map(serial)));
    const answers = factors.map((factor, index) => [years[index], "Adjustment", (1 + change) * (1 - 1 / factor)]);
    assert.equal(ties("PPT PIP / law change", answers), 4);
  });
});

describe("the functions, against ISO's general liability circular", () => {
  const { input, block, ties } = circular("liability-2018");
  const LOSS_TYPES = { "Bodily injury": "BI", "Property damage": "PD", Fringe: "fringe" };

  it("gives the averages with the Bondy fill, the tails and the development factors", () => {
    const triangles = new Map();
    for (const each of input("triangles", { Measure: "Indemnity" })) {
      const kind = `${each.Basis} ${each.Coverage} indemnity`.toLowerCase();
      const title = [each.Subline, each.Segment, LOSS_TYPES[each["Loss type"]], kind].filter(Boolean).join(" / ");
      triangles.set(title, [...(triangles.get(title) ?? []), each]);
    }
    const counts = [...triangles].map(([title, rows]) => {
      const { ages, years, amounts } = triangleOf(rows);
      const factors = fn.DEVFACTORS(amounts, "bondy", null, null, 3);
      const [toUltimate] = fn.TOULTIMATE(factors, fn.BONDY(factors, 3), 3);
      const averages = factors[0].map((factor, index) => [
        "Best three of five",
        `${ages[index + 1]}:${ages[index]}`,
        factor,
      ]);
      const byYear = years.toReversed().map((year, age) => [year, "Factor", toUltimate[age]]);
      return ties(`${title} / link ratios`, averages) + ties(`${title} / factors`, byYear);
    });
    assert.deepEqual(new Set(counts.filter(Boolean)), new Set([19 + 5]));
  });

  it("gives the cumulative ALAE factors where they rest on multistate data alone", () => {
    for (const [Subline, type] of [
      ["M&C", "Fringe"],
      ["OL&T", "Fringe"],
      ["Products", "Bodily injury"],
    ]) {
      const wanted = { Subline, "Loss type": type, Basis: "Multistate" };
      const { ages, years, amounts } = triangleOf(input("triangles", { ...wanted, Measure: "ALAE" }));
      const bases = input("alae-bases", wanted);
      const indemnity = years.map((year) =>
        figure(bases.find((each) => each["Year ending"] === year)?.["Ultimate indemnity at ALAE limit"]),
      );
      const [factors] = fn.ALAEDEV(
        amounts.map((year) => year.slice(0, ages.indexOf("171") + 1)),
        column(...indemnity),
        3,
      );
      const answers = factors.map((factor, index) => ["Cumulative factor", ages[index], factor]);
      assert.equal(ties(`${Subline} / ${LOSS_TYPES[type]} / ALAE development`, answers), 14);
    }
  });

  it("gives the two-way and three-way Bailey relativities", () => {
    for (const [Subline, variables, count] of [
      ["Products", ["Class group", "Type of policy"], 9],
      ["OL&T", ["Class group", "Territory", "Type of policy"], 23],
    ]) {
      const cells = input("relative-change-experience", { Subline });
      const weights = figures(cells, "Latest year aggregate loss costs");
      const relativities = fn
        .BALANCE(figures(cells, "Five year experience ratio"), weights)
        .map(([value]) => [value || 0]);
      const fit = fn.BAILEY(
        cells.map((cell) => variables.map((name) => cell[name])),
        relativities,
        weights,
      );
      const tied = fit.map(([variable, level, value]) =>
        ties(`${Subline} / relative change / ${variables[variable - 1].toLowerCase()}`, [
          [level, "Bailey relativity", value],
        ]),
      );
      assert.equal(sum(tied), count);
    }
  });

  it("gives the class credibilities and the capped loss costs", () => {
    const LOCAL = "Local products/completed operations";
    for (const [Subline, group] of [
      ["Products", "03"],
      ["Products", "04"],
      [LOCAL, "01"],
      [LOCAL, "11"],
      [LOCAL, "13"],
    ]) {
      const wanted = { Subline, "Class group": group };
      const title = `${Subline} / class calculation / class group ${group}`;
      const caps = ["Upper cap", "Lower cap"].map((name) => figure(input("distribution", { Subline })[0][name]));
      const classes = input("products-classes", wanted);
      const k = figure(input("class-groups", wanted)[0]["Variance ratio"]);
      const credibilities = fn.CREDCLASS(figures(classes, "Five year aggregate loss costs"), k);
      const factors = block(title).filter((each) => each.column === "Change factor");
      const lossCosts = factors.map(({ row: code, printed }) => {
        const entry = classes.find((each) => each.Class === code);
        const current = figure(entry["Current multistate loss cost"] || entry["Current loss cost"]);
        return [code, "Proposed", fn.LCCAP(figure(printed) * current, current, ...caps)];
      });
      const answers = [
        ...credibilities.map(([value], index) => [classes[index].Class, "Credibility", value]),
        ...lossCosts,
      ];
      assert.ok(factors.length > 0);
      assert.equal(ties(title, answers), 2 * factors.length);
    }
  });
});

describe("the functions, against ISO's commercial property circular", () => {
  const { input, ties } = circular("property-2019");

  it("gives the external trend", () => {
    const quarters = input("cost-indices", { Period: "Quarter" });
    const answers = ["Buildings", "Contents"].flatMap((type) => {
      const index = figures(quarters, `${type} index`);
      const rate = round(fn.EXPTREND(index, 4, 12), 4);
      return [
        [`${type} annual rate`, "Value", rate],
        [`${type} R squared`, "Value", fn.EXPRSQ(index, 12)],
        [`${type} projection factor`, "Value", fn.TRENDFACTOR(rate, serial("2019-02-16"), serial("2021-01-01"), 4)],
      ];
    });
    assert.equal(ties("External trend / projection factors", answers), 6);
  });

  it("gives both excess multipliers", () => {
    for (const Coverage of ["Basic Group II", "Special Causes of Loss"]) {
      const [rules] = input("coverages", { Coverage });
      const years = input("excess-history", { Coverage });
      const multiplier = fn.EXCESSMULT(
        ...["Earned premium", "Incurred losses"].map((name) => figures(years, name)),
        ...["Annual normal loss ratio cutoff", "Annual state excess limit", "Regional excess component"].map((name) =>
          figure(rules[name]),
        ),
        ...["Normal losses", "State excess loss ratio"].map((name) => figures(years, name)),
      );
      assert.equal(ties(`${Coverage} / excess multiplier`, [["Excess multiplier", "Value", multiplier]]), 1);
    }
  });

  it("gives the credibility standard", () => {
    assert.equal(
      ties("Basic Group I / credibility", [["Frequency standard", "Value", fn.CREDSTANDARD(0.95, 0.05)]]),
      1,
    );
  });

  it("gives the least squares relativities, from the cells' own experience", () => {
    const Coverage = "Basic Group I";
    const cells = input("cells", { Coverage });
    const policyGroups = new Map(
      input("types-of-policy", { Coverage }).map((each) => [each["Type of policy"], each["Policy group"]]),
    );
    const weighted = new Map();
    for (const pool of input("cell-credibility", { Coverage })) {
      const members = cells.filter(
        (cell) =>
          cell.Territory === pool.Territory && policyGroups.get(cell["Type of policy"]) === pool["Policy group"],
      );
      const [volumes, ratios] = ["Experience period loss costs", "Experience ratio"].map((name) =>
        figures(members, name).flat(),
      );
      const [credibilities] = fn.CREDCLASS([volumes], figure(pool["Credibility constant"]));
      members.forEach((cell, i) =>
        weighted.set(cell, fn.CREDWEIGHT(ratios[i], weightedMean(ratios, volumes), credibilities[i], 3)),
      );
    }
    const weights = figures(cells, "Latest year loss costs");
    const variables = { Group: "rating group", "Type of policy": "type of policy", Territory: "territory" };
    const levels = cells.map((cell) => Object.keys(variables).map((name) => cell[name]));
    const fit = fn.BAILEY(
      levels,
      fn.BALANCE(
        cells.map((cell) => [weighted.get(cell)]),
        weights,
      ),
      weights,
      "least squares",
      0.0001,
    );

    const groups = fit.filter(([variable]) => variable === 1);
    const groupWeights = groups.map(([, group]) => [
      sum(weights.flat().filter((_, cell) => levels[cell][0] === group)),
    ]);
    const balanced = fn.BALANCE(
      groups.map(([, , value]) => [value]),
      groupWeights,
    );
    const tied = fit.map(([variable, level, value], line) =>
      ties(`${Coverage} / relativities / ${Object.values(variables)[variable - 1]}`, [
        [level, "Formula relativity", balanced[line]?.[0] ?? value],
      ]),
    );
    assert.equal(sum(tied), 18 + 9 + 2);
  });
});
