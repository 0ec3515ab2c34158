import { serveTasks } from "@holdfast/core/decoder";
import { primaryImage } from "./primary-image.js";

serveTasks(primaryImage);
