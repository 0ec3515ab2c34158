import { ConfigurationError } from "../errors/holdfast-error.js";
import type { Attachment } from "../model/attachment.js";

/** Refuses a declaration that does not go with the model's other attachments. */
export function checkNeighbours(model: string, attachment: Attachment, others: readonly Attachment[]): void {
  const { name, attribute, options } = attachment;
  const rival = others.find((other) => other.attribute === attribute);
  if (rival) {
    throw new ConfigurationError(
      `${model} already has an attachment kept in "${rival.attribute}": "${rival.name}". Give "${name}" another \`attribute\`.`,
    );
  }
  for (let leader = options.follow; leader; leader = others.find((other) => other.name === leader)?.options.follow) {
    if (leader === name) throw new ConfigurationError(`Attachment "${name}" of ${model} ends up following itself.`);
  }
  const all = [attachment, ...others];
  const follower = all.find(({ options }) => all.some((other) => other.isList && other.name === options.follow));
  if (follower) {
    throw new ConfigurationError(
      `Attachment "${follower.name}" of ${model} cannot \`follow\` "${follower.options.follow}", which is a list.`,
    );
  }
}
