export { Limiter } from "./collections/limiter.js";
export { DecodeError, type DecodeErrorCode } from "./decoding/decode-error.js";
export type { ColourCodes, DecodeRequest, Decoder, Picture, PictureSize } from "./decoding/decoder.js";
export { serveTasks } from "./decoding/serve-tasks.js";
export { TIMEOUT_OPTION, type TimeLimit, withTimeLimit } from "./decoding/time-limit.js";
export { type TaskOptions, WorkerPool } from "./decoding/worker-pool.js";
export { checkOptions, type OptionCheck } from "./engine/merge-options.js";
export { ConfigurationError, HoldfastError } from "./errors/holdfast-error.js";
