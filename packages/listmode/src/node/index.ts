export { openRecording, type RecordOptions, record } from "./files";
export { type OpenDevice, serveListMode } from "./serve";
export { startListModeInWorker, type WorkerRunOptions } from "./worker";
