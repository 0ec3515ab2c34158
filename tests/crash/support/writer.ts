import { seededRandom } from "./seeded-random.ts";

const ROLLBACK = new Error("rollback");

/** Creates, replaces and destroys rows of its own, in and out of transactions, and rolls some back. */
export async function write(app, { ways, seed, goesOn, beforeChange = async (_way, _id) => {} }) {
  const random = seededRandom(seed);
  const rows = [];
  const run = async (work) => {
    const style = random(5);
    if (style < 2) return work(app);
    if (style < 4) return app.transaction(work);
    await app
      .transaction((verbs) => work(verbs).then(() => Promise.reject(ROLLBACK)))
      .catch((error) => error === ROLLBACK || Promise.reject(error));
  };

  let changes = 0;
  for (; goesOn(changes); changes++) {
    const choice = rows.length === 0 ? 0 : random(4);
    if (choice === 0) {
      const way = ways[random(ways.length)];
      const record = await run((verbs) => verbs.create(way, app.values()));
      // Some are never touched again, so that they grow old enough for a sweep to matter.
      if (record && random(3) > 0) rows.push({ way, id: record.id });
      continue;
    }
    const index = random(rows.length);
    const { way, id } = rows[index];
    await beforeChange(way, id);
    if (choice < 3) await run((verbs) => verbs.update(way, id, app.values));
    else if (await run((verbs) => verbs.destroy(way, id).then(() => true))) rows.splice(index, 1);
  }
  return changes;
}
