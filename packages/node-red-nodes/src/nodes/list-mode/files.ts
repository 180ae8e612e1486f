/** The polling thread's bundle, which lies beside that of the nodes. */
export const THREAD_FILE = "list-mode-thread.js";
