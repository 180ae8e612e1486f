import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { attempt } from "../model/notices";

interface ActionProps {
  run(): unknown;
  children: ComponentChildren;
  disabled?: boolean;
  kind?: "primary" | "danger" | "quiet";
  label?: string;
}

/** A button whose failure is shown. */
export function Action({ run, children, disabled, kind, label }: ActionProps): JSX.Element {
  return (
    <button type="button" class={kind} disabled={disabled} aria-label={label} onClick={() => attempt(run)}>
      {children}
    </button>
  );
}

export function Form({
  run,
  children,
  class: name,
}: {
  run(): unknown;
  children: ComponentChildren;
  class?: string;
}): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    void attempt(run);
  };
  return (
    <form class={name} onSubmit={submit}>
      {children}
    </form>
  );
}

interface FileButtonProps {
  onFiles(files: [File, ...File[]]): unknown;
  children: string;
  multiple?: boolean;
  disabled?: boolean;
}

export function FileButton({ onFiles, children, multiple, disabled }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void => {
    const [first, ...rest] = currentTarget.files ?? [];
    // Or the same file could not be chosen twice.
    currentTarget.value = "";
    if (first) void attempt(() => onFiles([first, ...rest]));
  };
  return (
    <>
      <Action run={() => input.current?.click()} disabled={disabled}>
        {children}
      </Action>
      <input ref={input} type="file" hidden multiple={multiple} onChange={take} />
    </>
  );
}

export function Table({
  caption,
  heads,
  rows,
}: {
  caption: string;
  heads: string[];
  rows: ComponentChildren[][];
}): JSX.Element {
  return (
    <table aria-label={caption}>
      <thead>
        <tr>{heads.map((head) => (head ? <th scope="col">{head}</th> : <td />))}</tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
