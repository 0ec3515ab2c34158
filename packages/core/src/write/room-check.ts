import { HoldfastError } from "../errors/holdfast-error.js";
import type { ColumnData } from "../file/file-data.js";
import type { Attachment } from "../model/attachment.js";
import type { Link } from "../model/link.js";
import type { Room, Rows } from "../rows/row-access.js";

/** A single file nearly always takes far less than its column holds, which is not worth a question for each save. */
const sureBytes = new WeakMap<Attachment, number>();

/** Refuses a value that has outgrown its column, which MySQL outside strict mode would cut short. It asks once. */
export class RoomCheck {
  #room: Promise<Room> | undefined;

  async assertFits(
    { attachment, state }: Link,
    { rows, transaction }: { readonly rows: Rows; readonly transaction: unknown },
    data: ColumnData,
    json: string,
  ): Promise<void> {
    if (!attachment.isList && Buffer.byteLength(json) <= (sureBytes.get(attachment) ?? 0)) return;
    this.#room ??= rows.room?.(attachment.attribute, transaction);
    const room = await this.#room;
    if (room) sureBytes.set(attachment, room.sureBytes);
    const problem = await room?.problemWith(data);
    if (problem) throw new HoldfastError("column_too_small", `${state.label()} was not written. ${problem}`);
  }
}
