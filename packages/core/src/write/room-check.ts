import { HoldfastError } from "../errors/holdfast-error.js";
import type { ColumnData } from "../file/file-data.js";
import type { Link } from "../model/link.js";
import type { Room, Rows } from "../rows/row-access.js";

/** MySQL's TEXT. A single file nearly always takes far less, and is not worth a question for each save. */
const USUAL_BYTES = 65_535;

/** Refuses a value that has outgrown its column, which MySQL outside strict mode would cut short. It asks once. */
export class RoomCheck {
  #room: Promise<Room> | undefined;

  async assertFits(
    { attachment, state }: Link,
    { rows, transaction }: { readonly rows: Rows; readonly transaction: unknown },
    data: ColumnData,
    json: string,
  ): Promise<void> {
    if (!attachment.isList && Buffer.byteLength(json) <= USUAL_BYTES) return;
    this.#room ??= rows.room?.(attachment.attribute, transaction);
    const problem = await (await this.#room)?.problemWith(data);
    if (problem) throw new HoldfastError("column_too_small", `${state.label()} was not written. ${problem}`);
  }
}
