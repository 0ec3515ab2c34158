import type { Assignable, Assignables, FileJson, FileOf, FilesOf, ItemKeys, RemoveFlag } from "@holdfast/core";
import type { InputSetter } from "@holdfast/core/adapter";

/** An attachment's type on an entity. It reads as the uploader's file, and `create` and `assign` take any source. */
export type FileProperty<U> = FileOf<U> & {
  // The keys of MikroORM's `IType`, which exist for the type checker alone.
  readonly __runtime?: Assignable;
  readonly __raw?: Assignable;
  readonly __serialized?: FileJson;
};

/**
 * The entity type with the attachment, its remove flag, its inputs and its data on it. One that declares the attachment
 * itself gains only the inputs.
 */
export type WithFile<E, Name extends string, U, IsRequired extends boolean = false> = Name extends keyof E
  ? WithSetters<E, Exclude<InputSetter<Name, FileOf<U>>, keyof E>>
  : WithSetters<E, InputSetter<Name, FileOf<U>>> & {
      [K in Name]: FileProperty<U> | (IsRequired extends true ? never : null);
    } & {
      [K in Name as `remove${Capitalize<K>}`]?: RemoveFlag;
    } & { readonly [K in Name as Exclude<`${K}Data`, keyof E>]?: string | null };

type WithSetters<E, Names extends string> = [Names] extends [never] ? E : E & { [K in Names]?: string | null };

/** A list's type on an entity. It reads as the uploader's files, and `create` and `assign` take any sources. */
export type FilesProperty<U> = FilesOf<U> & {
  readonly __runtime?: Assignables;
  readonly __raw?: Assignables;
  readonly __serialized?: FileJson[];
  // The key of MikroORM's `Opt`.
  readonly __optional?: 1;
};

/** The entity type with the list, its three verbs, its inputs and its data on it. */
export type WithFiles<E, Name extends string, U> = E & {
  [K in Exclude<Name, keyof E>]: FilesProperty<U>;
} & {
  [K in Exclude<`add${Capitalize<Name>}`, keyof E>]?: FilesProperty<U> | Assignables;
} & {
  [K in Exclude<`${"remove" | "order"}${Capitalize<Name>}`, keyof E>]?: ItemKeys;
} & {
  [K in Exclude<InputSetter<Name, FileOf<U>>, keyof E>]?: string | readonly string[] | null;
} & { readonly [K in Exclude<`${Name}Data`, keyof E>]?: string | null };
