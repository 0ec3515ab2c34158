import { attachedModels } from "@holdfast/orm-sequelize";
import { sequelize } from "./src/photo.ts";

export default { models: attachedModels(sequelize), close: () => sequelize.close() };
