import { type EntityProperty, type Platform, TextType } from "@mikro-orm/core";
import { dialectOf } from "./table.js";

/** A list's column. MySQL's plain TEXT holds 64 KiB, which is about a hundred photos. */
export class LongText extends TextType {
  override getColumnType(property: EntityProperty, platform: Platform): string {
    return dialectOf(platform) === "mysql" ? "longtext" : super.getColumnType(property, platform);
  }
}
