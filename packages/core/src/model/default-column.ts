/** The column that an attribute has unless one is named: `cover_image_data` for `coverImageData`. */
export function defaultColumn(attribute: string): string {
  return attribute.replace(/(?<=[a-z\d])[A-Z]/g, "_$&").toLowerCase();
}
