import type { ReadbackOutcome } from "@dppkit/config-dsl/device";
import type { ChosenQuirks } from "../quirks";

/** A readback as a device with these quirks gives it. */
export function withQuirks(outcome: ReadbackOutcome, quirks: ChosenQuirks): ReadbackOutcome {
  const { text } = outcome;
  if (text === undefined) return outcome;
  const { refusedReadback = [], unreadable = [], unknownWord = [], stalePreset } = quirks;
  const entry = /(\w{4})=[^;]*;/g;
  // §4.1.23: the ACK names only the last command at fault.
  const refused = [...text.matchAll(entry)].findLast(([, command = ""]) => refusedReadback.includes(command));
  if (refused) return { ack: { code: "unrecognizedCommand", command: `${refused[1]};` } };
  return {
    text: text.replace(entry, (whole, command) => {
      if (unreadable.includes(command) || command === stalePreset) return `${command}=??;`;
      return unknownWord.includes(command) ? `${command}=NEW;` : whole;
    }),
  };
}
