import { change, when } from "./parts";
import type { Placed } from "./tab";

/** Two rows of nodes, which serve `flow.spectrum` as a file. */
export function downloads(row: number): Record<string, Placed> {
  const download = {
    "msg.headers": `{"Content-Type": "application/octet-stream", "Content-Disposition": 'attachment; filename="' & file & '"'}`,
  };
  return {
    request: {
      type: "http in",
      name: "download",
      url: "/dppkit/spectrum/:format",
      method: "get",
      at: [0, row + 0.5],
      to: [["ready"]],
    },
    ready: when(
      "a spectrum?",
      '$exists($flowContext("spectrum")) and req.params.format in ["mca", "n42", "spe", "msa", "csv", "json", "svg"]',
      { at: [0.8, row + 0.5], to: [["recall"], ["missing"]] },
    ),
    recall: change(
      "the last one",
      {
        "msg.payload": '$flowContext("spectrum")',
        "msg.filename": '"spectrum-{date}-{time}." & req.params.format',
      },
      { at: [1.7, row], to: [["write"]] },
    ),
    missing: change(
      "not found",
      {
        "msg.statusCode": "404",
        "msg.payload": '"There is no spectrum in that format. Measure one first."',
      },
      { at: [1.7, row + 1], to: [["response"]] },
    ),
    write: {
      type: "dppkit-file-out",
      name: "",
      version: 1,
      target: "payload",
      at: [2.6, row],
      to: [["headers"]],
    },
    headers: change("as a download", download, { at: [3.5, row], to: [["response"]] }),
    response: { type: "http response", name: "", statusCode: "", headers: {}, at: [4.3, row + 1] },
  };
}
