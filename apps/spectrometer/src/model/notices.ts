import { type Notice, type Question, state, update } from "./state";

const MOST_NOTICES = 3;

/** Good news lasts only until the next notice. Lines that come together are one notice, so none pushes another out. */
export function tell(level: Notice["level"], ...lines: string[]): void {
  if (lines.length === 0) return;
  const text = lines.join("\n");
  const kept = state.notices.filter((notice) => notice.level !== "info" && notice.text !== text);
  update({ notices: [...kept, { level, text }].slice(-MOST_NOTICES) });
}

export function dismiss(notice: Notice): void {
  update({ notices: state.notices.filter((other) => other !== notice) });
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Does what the user has asked for. An earlier error goes, and a new one is shown. */
export async function attempt(work: () => unknown): Promise<void> {
  update({ notices: state.notices.filter(({ level }) => level === "warning") });
  try {
    await work();
  } catch (error) {
    tell("error", messageOf(error));
  }
}

export function ask(question: Omit<Question, "answer">): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (isYes: boolean): void => {
      update({ question: undefined });
      resolve(isYes);
    };
    update({ question: { ...question, answer } });
  });
}
