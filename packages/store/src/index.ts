export { type CheckpointOptions, Checkpoints, labelledName, stateFolder } from "./checkpoint/checkpoints";
export type { JobProgress, KeptRun } from "./checkpoint/record";
export { errorCode, fileError, isSystemError } from "./files/errors";
export { makeFolder, namesIn, readIfPresent, syncFolder } from "./files/folders";
export { type Lock, type LockOptions, lockFolder } from "./files/lock";
export { type FolderFormat, isMarked, markerOf, markFolder, OWN_FOLDER, parseFields } from "./files/marker";
export { moveFile, removeFile } from "./files/patience";
export {
  type Content,
  draftBeside,
  freeName,
  type IfExists,
  replaceFile,
  type WriteOptions,
  writeWhole,
} from "./files/whole";
