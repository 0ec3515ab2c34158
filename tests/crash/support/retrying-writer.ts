import { thumbnailOf } from "./content.ts";
import { seededRandom } from "./seeded-random.ts";

const SHARED_ROWS = 4;

/** Changes rows that other writers change too, and never ends. After any failure it saves the same instance again. */
export async function writeAndRetry(app, { way, seed, cut, say }) {
  const random = seededRandom(seed);
  const run = (work) => (random(2) ? app.transaction(work) : work(app));
  for (;;) {
    const values = app.values();
    let record;
    const change = async (verbs) => {
      const found = random(4) > 0 && (await verbs.find(way, 1 + random(SHARED_ROWS)));
      record = found || verbs.build(way, values);
      const attacher = app.attacherOf(record, "image");
      const choice = found ? random(3) : undefined;
      if (choice === 0) Object.assign(record, values);
      if (choice === 1) attacher.set(attacher.file.withMetadata({ caption: values.token }));
      if (choice === 2)
        await attacher.addDerivatives({ extra: thumbnailOf(await attacher.file.bytes()) }, verbs.options);
      await verbs.save(record);
      if (choice > 0) say("edited");
    };
    if (random(3) === 0) cut();
    await run(change).catch(async () => {
      if (!record) return;
      // The ORM takes a rolled-back token for saved, and it has to go with its file.
      const isWaiting = app.attacherOf(record, "image").changed && record.token === values.token;
      if (isWaiting && record.id != null) return;
      await run((verbs) => verbs.save(record)).then(
        () => say("retried"),
        () => {},
      );
    });
  }
}
