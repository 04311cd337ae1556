import { randomUUID } from "node:crypto";
import { until } from "../../support/cli.js";

/** A user of the import form in a fake workspace. */
export function uploader(workspace, user = "UADMIN") {
  const { slack } = workspace;
  const submit = (view, values = {}) =>
    workspace.send("interactive", {
      type: "view_submission",
      team: { id: "T1" },
      user: { id: user, name: user.toLowerCase() },
      view: { ...view, id: "V1", state: { values } },
    });

  async function openForm(word = "import") {
    const opened = slack.calls.filter(({ path }) => path === "views.open").length;
    await workspace.ask("/fuel-adj", word, "UADMIN");
    return JSON.parse((await workspace.callsTo("views.open", opened + 1)).at(-1).view);
  }

  function file(name, contents, fields = {}) {
    const path = `/files-pri/${randomUUID()}`;
    slack.files.set(path, contents);
    return { name, size: contents.length, url_private_download: slack.url + path, ...fields };
  }

  async function send(files, fields = {}, word = "import") {
    const form = await openForm(word);
    const values = { files: { files: { files } } };
    for (const [id, value] of Object.entries(fields)) {
      const isList = form.blocks.find(({ block_id }) => block_id === id).element.options;
      values[id] = { [id]: isList ? { selected_option: isList.find((option) => option.value === value) } : { value } };
    }
    return submit(form, values);
  }

  async function previewAfter(ack) {
    const update = await until(() => slack.calls.find(({ body }) => body.external_id === ack.view.external_id));
    return JSON.parse(update.body.view);
  }

  return {
    openForm,
    file,
    send,
    previewAfter,
    preview: async (...given: Parameters<typeof send>) => previewAfter(await send(...given)),
    save: async (preview) => (await submit(preview)).view,
  };
}
