import { type AdminReplies, adminPath } from "../src/declarations/routes";
import { translate } from "./node-red";

/** Asks the runtime. It goes through jQuery, to which Node-RED adds the user's token. */
export async function ask<Name extends keyof AdminReplies>(
  name: Name,
  body: object = {},
): Promise<AdminReplies[Name]> {
  try {
    return await $.ajax({
      url: adminPath(name),
      method: "POST",
      contentType: "application/json",
      data: JSON.stringify(body),
    });
  } catch (failure) {
    const { responseJSON, status } = failure as JQuery.jqXHR;
    throw new Error(
      responseJSON?.message ?? translate(status === 401 ? "editor.notAllowed" : "editor.noAnswer"),
    );
  }
}
