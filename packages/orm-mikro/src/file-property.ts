import type { Assignable, FileJson, FileOf, RemoveFlag } from "@holdfast/core";

/** An attachment's type on an entity. It reads as the uploader's file, and `create` and `assign` take any source. */
export type FileProperty<U> = FileOf<U> & {
  // The keys of MikroORM's `IType`, which exist for the type checker alone.
  readonly __runtime?: Assignable;
  readonly __raw?: Assignable;
  readonly __serialized?: FileJson;
};

/** The entity type with the attachment, its remove flag and its data on it, unless it declares that property itself. */
export type WithFile<E, Name extends string, U, IsRequired extends boolean = false> = Name extends keyof E
  ? E
  : E & { [K in Name]: FileProperty<U> | (IsRequired extends true ? never : null) } & {
      [K in Name as `remove${Capitalize<K>}`]?: RemoveFlag;
    } & { readonly [K in Name as Exclude<`${K}Data`, keyof E>]?: string | null };
