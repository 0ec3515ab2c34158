import { describe, expect, it } from "vitest";
import { planSettlement } from "./plan.js";

const file = (id, storage = "store") => ({ id, storage, metadata: {} });
const ids = (files) => files?.map(({ id }) => id);

/** What the adapter can be told of a statement, and whether the row really took it. */
const FATES = [
  { answer: "unsent", takes: false },
  { answer: "nothing", takes: false },
  { answer: "matched", takes: true },
  { answer: "lost", takes: true },
  { answer: "lost", takes: false },
  { answer: "undone", takes: false, needsTransaction: true },
  // A rollback to a savepoint in raw SQL, and one of the ORM's that undid less than it should.
  { answer: "matched", takes: false, needsTransaction: true, isMisleading: true },
  { answer: "undone", takes: true, needsTransaction: true, isMisleading: true },
];

/** What each statement would leave in a row that holds `row`. Null is no row. */
const VERBS = {
  store: (_row, n) => ({ after: [file(`S${n}`)], made: [file(`S${n}`)], uploads: [file(`C${n}`, "cache")] }),
  cache: (_row, n) => ({ after: [file(`C${n}`, "cache")], uploads: [file(`C${n}`, "cache")] }),
  derive: (row, n) => row?.length > 0 && { after: [row[0], file(`D${n}`)], made: [file(`D${n}`)] },
  edit: (row) => row?.length > 0 && { after: row },
  remove: (row) => row && { after: [] },
  destroy: (row) => row && { after: null },
  // These two are a list's.
  append: (row, n) => row && { after: [...row, file(`L${n}`)], made: [file(`L${n}`)] },
  drop: (row) => row?.length > 1 && { after: row.slice(1) },
};

/** Every sequence of up to `length` statements, from each kind of row. `rows` are the states that it went through. */
function* histories(verbs, length, fates, history = undefined) {
  if (!history) {
    for (const start of [null, [], [file("A"), file("a")]])
      yield* histories(verbs, length, fates, { writes: [], fates: [], rows: [start] });
    return;
  }
  const row = history.rows.at(-1);
  for (const verb of verbs) {
    const effect = verb(row, history.writes.length);
    for (const fate of effect ? fates : []) {
      const displaced = (row ?? []).filter(
        ({ id, storage }) => storage === "store" && !ids(effect.after)?.includes(id),
      );
      const write = {
        attribute: "data",
        answer: fate.answer,
        before: row,
        made: [],
        displaced,
        uploads: [],
        ...effect,
      };
      const next = {
        writes: [...history.writes, write],
        fates: [...history.fates, fate],
        rows: [...history.rows, fate.takes ? effect.after : row],
      };
      yield next;
      if (next.writes.length < length) yield* histories(verbs, length, fates, next);
    }
  }
}

/** Every way for a history to end: what we are told, and each state that a committed row has really had. */
function endings({ rows, fates }, isAlone) {
  const [start, end] = [rows[0], rows.at(-1)];
  if (isAlone) return [{ ending: { outcome: "alone" }, committed: rows, isClear: true }];
  const committed = (row) => ({ outcome: "committed", row: row && { data: row } });
  const blind = [undefined, null, [], [file("another row's")]].map((row) => ({
    ending: committed(row),
    committed: [start, end],
  }));
  return [
    { ending: committed(end), committed: [start, end], isClear: true },
    { ending: { outcome: "rolled-back" }, committed: [start], isClear: true },
    ...["unknown", "contradicted"].flatMap((outcome) =>
      [[start], [start, end]].map((committed) => ({ ending: { outcome }, committed })),
    ),
    // A wrong answer and a blind read together leave nothing true to go by.
    ...(fates.some(({ isMisleading }) => isMisleading) ? blind.slice(0, 1) : blind),
  ];
}

function faultsOf(history, { ending, committed, isClear }) {
  const steps = planSettlement(history.writes, ending);
  const proofs = steps.flatMap((step) => step.proofs);
  const deleted = ids([...proofs.map((proof) => proof.file), ...steps.flatMap((step) => step.released)]);
  const named = ids(committed.at(-1)) ?? [];
  const everNamed = committed.flatMap((row) => ids(row) ?? []);
  const kept = steps.flatMap((step) => ids(step.kept));
  const stored = [...(ids(history.rows[0]) ?? []), ...history.writes.flatMap(({ made }) => ids(made))];
  const left = stored.filter((id) => !named.includes(id) && !deleted.includes(id));
  const isHonest = history.fates.every(({ isMisleading }) => !isMisleading);
  const isAnswered = history.writes.every(({ answer }) => answer !== "lost");
  return [
    deleted.some((id) => named.includes(id)) && "deletes a file that the row names",
    proofs.some(({ file, ground }) => ground === "never-named" && everNamed.includes(file.id)) &&
      "gets round retention",
    new Set(deleted).size < deleted.length && "deletes a file twice",
    isClear && isHonest && isAnswered && left.length + kept.length > 0 && "keeps a file although all is known",
    isClear && isHonest && left.length > 0 && kept.length === 0 && "keeps a file without a word",
    isClear &&
      isHonest &&
      isAnswered &&
      steps.some((step) => ids(step.named).some((id) => !named.includes(id))) &&
      "promotes what the row does not name",
  ].filter(Boolean);
}

describe.each([
  ["outside a transaction", true, 2000],
  ["in a transaction", false, 200_000],
])("%s", (_title, isAlone, least) => {
  it("every ending of every short history keeps the row's files, and accounts for the rest", () => {
    const faults = new Map();
    let tried = 0;
    const fates = FATES.filter(({ needsTransaction }) => !isAlone || !needsTransaction);
    const short = histories(Object.values(VERBS), isAlone ? 3 : 2, fates);
    const { store, remove, destroy, append, drop } = VERBS;
    const long = [
      [store, remove, destroy],
      [append, drop, remove],
    ].flatMap((verbs) => [...histories(verbs, 3, fates)]);
    for (const history of [...short, ...long]) {
      for (const end of endings(history, isAlone)) {
        tried++;
        for (const fault of faultsOf(history, end)) {
          const shown = history.writes.map(
            ({ before, after, answer }, index) =>
              `${ids(before)} → ${ids(after)} ${answer} ${history.fates[index].takes}`,
          );
          if (!faults.has(fault)) faults.set(fault, `${shown.join("; ")} | ${JSON.stringify(end.ending)}`);
        }
      }
    }
    expect(Object.fromEntries(faults)).toEqual({});
    expect(tried).toBeGreaterThan(least);
  });
});

describe("a replacement", () => {
  const [old, fresh] = [file("old"), file("new")];
  const write = {
    attribute: "data",
    answer: "matched",
    before: [old],
    after: [fresh],
    made: [fresh],
    displaced: [old],
    uploads: [],
  };
  const plan = (ending, elsewhere) => planSettlement([write], ending, elsewhere)[0];

  it.each([
    [{ outcome: "committed", row: { data: [fresh] } }, [{ file: old, ground: "displaced" }], false],
    [{ outcome: "committed", row: { data: [old] } }, [{ file: fresh, ground: "never-named" }], true],
    [{ outcome: "committed", row: null }, [], false],
    [{ outcome: "rolled-back" }, [{ file: fresh, ground: "never-named" }], true],
    [{ outcome: "unknown" }, [], true],
  ])("that ends as %j", (ending, proofs, putsBack) => {
    expect(plan(ending)).toMatchObject({ proofs, putsBack, kept: proofs.length > 0 ? [] : [fresh, old] });
  });

  it("spares a file that the transaction gave to another column or row", () => {
    expect(plan({ outcome: "committed", row: { data: [fresh], other: [old] } }).proofs).toEqual([]);
    expect(plan({ outcome: "committed", row: { data: [fresh] } }, ({ id }) => id === "old").proofs).toEqual([]);
  });
});
