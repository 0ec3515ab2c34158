import type { AttachedModel } from "@holdfast/core";
import type { AttacherFor, Declarations, DeclaredFiles, FileValues, WriteOptions } from "@holdfast/core/adapter";
import type { Prisma } from "@prisma/client/extension";
import type { InternalArgs } from "@prisma/client/runtime/client";

/** One model's attachments. `image` is kept in the field `imageData`. */
export interface ModelConfig {
  readonly files: Declarations;
  /** The table's name. It is the one in the Prisma schema by default, and has to agree with that. */
  readonly table?: string;
  /** For a model with `@@schema`. By default it is the adapter's, or else `public`. */
  readonly schema?: string;
  /** The fields of the primary key. `["id"]` by default. */
  readonly key?: readonly string[];
}

type Options = Omit<WriteOptions, "transaction">;

type Without<Data, Names extends PropertyKey> = Data extends unknown ? Omit<Data, Names> : never;

/** A call's arguments, with the attachments' setters in `data` in place of their fields. */
type WithFiles<Args, Files> = Omit<Args, "data"> & {
  data: Without<Args[keyof Args & "data"], `${keyof Files & string}Data`> & FileValues<Files>;
};

/** `A` is inferred for the result's type. By itself it would let a misspelt field of `data` through. */
type Exact<A, Args extends { data: unknown }> = { [Key in keyof A]: Key extends "data" ? Args["data"] : A[Key] } & Args;

interface ModelMethods<Files> {
  /** `create`, with files in `data`. Rejects with `InvalidFileError` for a refused one. */
  createWithFiles<T, A>(
    this: T,
    args: Exact<A, WithFiles<Prisma.Args<T, "create">, Files>>,
    options?: Options,
  ): Promise<Prisma.Result<T, Omit<A, "data">, "create">>;
  /** `update`, with files in `data`. */
  updateWithFiles<T, A>(
    this: T,
    args: Exact<A, WithFiles<Prisma.Args<T, "update">, Files>>,
    options?: Options,
  ): Promise<Prisma.Result<T, Omit<A, "data">, "update">>;
  /** `delete`, and the row's files once that has committed. */
  deleteWithFiles<T, A extends Prisma.Args<T, "delete">>(
    this: T,
    args: A,
    options?: Omit<Options, "copyFilesFrom">,
  ): Promise<Prisma.Result<T, A, "delete">>;
  /** The attacher of one of a row's attachments. Its `transaction` option is the client that `$transaction` gives. */
  attacherOf<Name extends keyof Files & string>(row: object, name: Name): AttacherFor<Files, Name, object>;
}

type Results<Files> = { [Name in keyof Files]: { needs: object; compute(): Files[Name] } };

/** What `$extends` takes. */
export type AttachmentsExtension<Config extends Readonly<Record<string, ModelConfig>>> = (client: unknown) => {
  $extends: {
    extArgs: InternalArgs<
      { [Model in keyof Config]: Results<DeclaredFiles<Config[Model]["files"]>> },
      { [Model in keyof Config]: ModelMethods<DeclaredFiles<Config[Model]["files"]>> },
      Record<never, never>,
      {
        /** For `runJob` and the command line. */
        $attachedModels(): AttachedModel[];
      }
    >;
  };
};
