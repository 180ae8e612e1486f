import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { dismiss } from "../model/notices";
import type { Question, State } from "../model/state";

export function Notices({ notices }: State): JSX.Element {
  return (
    <div class="notices" role="log">
      {notices.map((notice) => (
        <p class={`notice ${notice.level}`} key={notice.text}>
          <span>{notice.text}</span>
          <button type="button" class="quiet" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            ×
          </button>
        </p>
      ))}
    </div>
  );
}

/** Cancel comes first and has the focus, so that a stray Enter changes nothing. */
export function Dialog({ title, lines, yes, answer }: Question): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby="question"
      onClose={({ currentTarget }) => answer(currentTarget.returnValue === "yes")}
    >
      <h2 id="question">{title}</h2>
      {lines.map((line) => (
        <p>{line}</p>
      ))}
      <div class="row">
        <button type="button" onClick={() => dialog.current?.close()}>
          Cancel
        </button>
        <button type="button" class="primary" onClick={() => dialog.current?.close("yes")}>
          {yes}
        </button>
      </div>
    </dialog>
  );
}
