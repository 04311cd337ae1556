// Block Kit's documented limits, written apart from the code that must keep them.

function* faultsOfBlock(block) {
  const within = (text, most) => typeof text === "string" && text.length >= 1 && text.length <= most;
  if (block.type === "header" && !within(block.text.text, 150)) yield "header";
  if (block.type === "section" && !within(block.text.text, 3000)) yield "section";
  if (
    block.type === "context" &&
    (block.elements.length > 10 || !block.elements.every(({ text }) => within(text, 3000)))
  )
    yield "context";
  if (block.type === "actions") {
    const ids = new Set(block.elements.map((button) => button.action_id));
    if (ids.size !== block.elements.length || ids.size < 1 || ids.size > 25) yield "actions";
    if (!block.elements.every((button) => within(button.text.text, 75) && within(button.value, 2000))) yield "button";
  }
  const control = block.element ?? block.accessory;
  if (control) {
    const groups = control.option_groups ?? (control.options ? [control] : []);
    const options = groups.flatMap((group) => group.options);
    const initial = [control.initial_option ?? [], control.initial_options ?? []].flat();
    const most = control.type === "checkboxes" ? 10 : 100;
    if (groups.length > 100 || groups.some((group) => group.options.length < 1 || group.options.length > most))
      yield "options";
    if (control.option_groups?.some(({ label }) => !within(label.text, 75))) yield "group label";
    if (!options.every(({ text, value }) => within(text.text, 75) && within(value, 150))) yield "option";
    if (!initial.every((one) => options.some((other) => JSON.stringify(one) === JSON.stringify(other))))
      yield "initial option";
    if (control.initial_options?.length === 0 || control.initial_value === "") yield "empty initial value";
    if (control.initial_value?.length > control.max_length) yield "initial value";
    if (!within(control.action_id, 255) || (block.label && !within(block.label.text, 2000))) yield "input";
  }
  if (block.type === "rich_text") {
    const runs = block.elements.flatMap((part) => part.elements);
    if (runs.length === 0 || runs.some((run) => run.type === "text" && !within(run.text, 3000))) yield "rich_text";
  }
  if (block.type === "table") {
    const cells = block.rows.flat().map(({ text }) => text);
    if (block.rows.length > 100 || block.rows[0].length > 20 || cells.includes("") || cells.join("").length > 10_000)
      yield "table";
  }
  if (block.type === "data_visualization") {
    const { series, axis_config } = block.chart;
    const labelsOf = ({ data }) => data.map(({ label }) => label).join();
    if (!within(block.title, 50) || series.length > 6 || axis_config.categories.length > 20) yield "chart";
    if (!series.every((one) => within(one.name, 20) && labelsOf(one) === axis_config.categories.join())) yield "series";
  }
  if (JSON.stringify(block).includes('"mrkdwn"')) yield "mrkdwn, in which users' text could be markup";
}

/** What a message, modal or Home tab breaks; empty where it is fine. */
export function blockKitFaults(surface) {
  const faults = surface.blocks.flatMap((block) => [...faultsOfBlock(block)]);
  if (surface.blocks.length > (surface.type ? 100 : 50)) faults.push("too many blocks");
  const ids = surface.blocks.flatMap((block) => block.block_id ?? []);
  if (new Set(ids).size < ids.length || ids.some((id) => id.length > 255)) faults.push("block ids");
  if (surface.private_metadata?.length > 3000) faults.push("private_metadata");
  if (!surface.type && textOf(surface).length > 11_000) faults.push("too long");
  if (!surface.type && (!surface.text || /[<>]/.test(surface.text))) faults.push("top-level text");
  if ([surface.title, surface.submit, surface.close].some((label) => label?.text.length > 24))
    faults.push("modal label");
  return faults;
}

export function buttonsOf(surface) {
  return surface.blocks.flatMap((block) => (block.type === "actions" ? block.elements : []));
}

/** Every word that a reader sees. */
export function textOf(node): string {
  if (Array.isArray(node)) return node.map(textOf).join("");
  if (node.blocks) return node.blocks.map(textOf).join("\n");
  return typeof node.text === "string" ? node.text : textOf(node.text ?? node.elements ?? []);
}
