import assert from "node:assert/strict";
import { FUNCTIONS } from "../../functions/catalog";
import { initialText, readOptions } from "../../taskpane/exhibit/options";
import { searchFunctions } from "../../taskpane/functions/search";
import { done, Refusal, Tasks } from "../../taskpane/state/tasks";

describe("The pane's tasks", () => {
  it("run once however often the button is clicked", async () => {
    const tasks = new Tasks();
    let runs = 0;
    await Promise.all([1, 2].map(() => tasks.run("Counting", async () => done(`Run ${++runs}.`))));
    assert.deepEqual(tasks.state, { running: undefined, outcome: done("Run 1.") });
  });

  it("take back a quiet failure once the same work succeeds, but not another's", async () => {
    const tasks = new Tasks();
    let isBlocked = true;
    const work = async () => assert.ok(!isBlocked, new Refusal("Not now."));
    await tasks.quietly(work);
    await tasks.quietly(async () => undefined);
    assert.equal(tasks.state.outcome.message, "Not now.");
    isBlocked = false;
    await tasks.quietly(work);
    assert.equal(tasks.state.outcome, undefined);
  });
});

describe("An exhibit's options", () => {
  const options = [
    { key: "trend", label: "Trend", kind: "percent", initial: 0.07 },
    { key: "ending", label: "Ending", kind: "date" },
    { key: "claims", label: "Claims", kind: "number" },
  ] as const;

  it("read 4.2 beside a percent sign as 4.2%, and a date as its serial number", () => {
    const { values } = readOptions(options, { trend: "4.2", ending: "2000-01-01", claims: "1,082" });
    assert.deepEqual(values, { trend: 0.042, ending: 36526, claims: 1082 });
    assert.equal(initialText(options[0]), "7");
  });

  it("name a mistake beside its own box, and leave out what is blank", () => {
    const { values, mistakes } = readOptions(options, { trend: "", claims: "many" });
    assert.deepEqual([values, Object.keys(mistakes)], [{}, ["claims"]]);
  });
});

describe("The search of functions", () => {
  const names = (query: string) => searchFunctions(query).flatMap(({ functions }) => functions.map(({ name }) => name));

  it("lists them all for no words, and finds each by its name as it is typed in a cell", () => {
    assert.equal(names("").length, FUNCTIONS.length);
    for (const { name } of FUNCTIONS) assert.ok(names(`=${name.toLowerCase()}(`).includes(name), name);
  });

  it("needs every word, with or without its accents", () => {
    assert.deepEqual(names("bühlmann straub"), names("Buhlmann Straub"));
    assert.ok(names("bühlmann straub").includes("BUHLMANN"));
    assert.deepEqual(names("bühlmann parallelogram"), []);
  });
});
