import { file } from "./models.ts";

export const files = (texts) => [...texts].map(file);

/** Verbs for one list, whose files each hold one letter unless a test says otherwise. */
export function listVerbs(w, name, model = "Binder") {
  const [add, remove, order] = ["add", "remove", "order"].map((verb) => verb + name[0].toUpperCase() + name.slice(1));
  return {
    add,
    remove,
    order,
    create: (texts, transaction) => w.create(model, { [name]: files(texts) }, transaction),
    again: ({ id }, options) => w.find(model, { id }, options),
    attacher: (record) => w.attacher(record, name),
    keysOf: (record, texts) =>
      [...texts].map((text) => record[name].find(({ metadata }) => metadata.text === text).key),
    shown: (record) => record[name].map(({ metadata }) => metadata.text).join(),
    /** What the only row holds. */
    async saved() {
      const [only, ...more] = await w.contents(model, name);
      return more.length > 0 ? [only, ...more] : (only ?? "");
    },
  };
}
