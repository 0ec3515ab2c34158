import { attachedModels } from "@holdfast/orm-sequelize";
import { sequelize } from "./src/models.ts";

export default { models: attachedModels(sequelize), close: () => sequelize.close() };
