import { formatProblem } from "@dppkit/config-dsl";
import { ask } from "./ask";
import type { Form, Problem } from "./form";
import { translate } from "./node-red";

async function problemsInFile({ configFile, model, unknown }: Form["settings"]): Promise<Problem[]> {
  try {
    const { problems } = await ask("check-config", { configFile, model, unknown });
    if (problems.length === 0) return [{ severity: "note", message: translate("editor.fileIsSound") }];
    return problems.map((problem) => ({
      ...problem,
      message: formatProblem({ ...problem, file: undefined }),
    }));
  } catch (error) {
    return [{ severity: "error", message: (error as Error).message }];
  }
}

/** Adds a button that has the runtime check a configure node's file, which lies on its machine. */
export function addFileCheck(form: Form): void {
  const button = $('<button type="button" class="red-ui-button dppkit-check">').text(
    translate("editor.checkFile"),
  );
  button.on("click", async () => form.showProblems(await problemsInFile(form.settings)));
  form.element.find("[data-field=configFile]").append(button);
  form.onChange(({ configFile, configFileType }) =>
    button.prop("disabled", !configFile || configFileType !== "str"),
  );
}
