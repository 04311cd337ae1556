import { describe, expect, it } from "vitest";
import { functionFiles } from "../../../excel-addin/functions/files.js";

const ADDRESS = "https://nencho.example.com/rates";
const files = functionFiles(ADDRESS);

describe.each([
  ["functions.json", "en", ["contract", "kwh", "month", "area", "options"]],
  ["functions.ja.json", "ja", ["契約", "使用量", "請求月", "エリア", "条件"]],
])("%s", (name, language, parameters) => {
  const { functions } = JSON.parse(files[name]);

  it("names the parameters in its language", () => {
    expect(functions.find(({ id }) => id === "ELECBILL").parameters.map((one) => one.name)).toEqual(parameters);
  });

  it("links each function to its own section of the help", () => {
    for (const { id, helpUrl } of functions) {
      const [file, anchor] = helpUrl.replace(`${ADDRESS}/`, "").split("#");
      expect(files[file]).toContain(`lang="${language}"`);
      expect(files[file]).toContain(`<section id="${anchor}">\n<h2>${id}(`);
    }
  });
});
