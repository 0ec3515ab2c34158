type ValuesOf<E> = E extends (...parameters: never[]) => infer Result ? NonNullable<Awaited<Result>> : object;

type Intersection<Union> = (Union extends unknown ? (value: Union) => void : never) extends (value: infer All) => void
  ? All
  : never;

/** All the keys that a list of extractors gives. */
export type MetadataOf<E extends readonly unknown[]> = object &
  Intersection<{ [K in keyof E]: { values: ValuesOf<E[K]> } }[number]> extends { values: infer Values }
  ? Values & object
  : object;
