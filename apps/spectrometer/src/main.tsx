import { type JSX, render } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { followSpectrum } from "./model/analysis";
import { reconnect } from "./model/connection";
import { openFiles } from "./model/files";
import { keepLastSeen } from "./model/last-seen";
import { attempt } from "./model/notices";
import { state as latest, subscribe } from "./model/state";
import { Header } from "./ui/header";
import { Dialog, Notices } from "./ui/messages";
import { Plot } from "./ui/plot";
import { Readouts } from "./ui/readouts";
import { RunBar } from "./ui/run-bar";
import { Tabs } from "./ui/tabs";

function App(): JSX.Element {
  const [state, setState] = useState(latest);
  useLayoutEffect(() => subscribe(() => setState(latest)), []);
  return (
    <>
      <Header {...state} />
      <main>
        <div class="instrument">
          <Readouts {...state} />
          <RunBar {...state} />
          <Notices {...state} />
          <Plot {...state} />
        </div>
        <Tabs {...state} />
        {state.question && <Dialog key={state.question.title} {...state.question} />}
      </main>
    </>
  );
}

// Without this, a dropped file would replace the page.
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  const files = [...(event.dataTransfer?.files ?? [])];
  void attempt(() => openFiles(files));
});

addEventListener("pagehide", keepLastSeen);
// A ramp of the bias would stop half-way.
addEventListener("beforeunload", (event) => latest.busy && event.preventDefault());

render(<App />, document.body.appendChild(document.createElement("div")));
followSpectrum();
void attempt(reconnect);
