import { readFileSync } from "node:fs";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { describe, expect, it } from "vitest";
import { excelManifest } from "../../excel-addin/manifest.js";

function elementsOf(nodes) {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ":@")!;
    if (name === "#text") return [];
    const children = elementsOf(node[name]);
    const childNames = node[name].map((child) => Object.keys(child).find((key) => key !== ":@"));
    return [{ name, childNames, text: node[name][0]?.["#text"], ...node[":@"] }, ...children];
  });
}

const parse = (xml) =>
  elementsOf(
    new XMLParser({ htmlEntities: true, preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: "" }).parse(
      xml,
    ),
  );
const LOCAL = readFileSync("manifest.xml", "utf8");
const DEPLOYED = excelManifest("https://example.com/a&b", { namespace: "NENCHO", revision: 999 });

describe.each([
  ["manifest.xml", LOCAL, []],
  ["a deployed manifest with a namespace", DEPLOYED, ["Namespace"]],
])("%s", (_, xml, namespace) => {
  const elements = parse(xml);
  const all = (name) => elements.filter((element) => element.name === name);

  it("is well formed, with its elements in Office's order", () => {
    expect(XMLValidator.validate(xml)).toBe(true);
    expect(all("OfficeApp")[0].childNames.join(" ")).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl AppDomains Hosts Requirements DefaultSettings Permissions VersionOverrides",
    );
    expect(all("VersionOverrides")[0].childNames).toEqual(["Hosts", "Resources"]);
    expect(all("Host")[1].childNames).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
    expect(all("ExtensionPoint")[0].childNames).toEqual(["Script", "Page", "Metadata", ...namespace]);
    expect(all("Resources")[0].childNames).toEqual(["bt:Images", "bt:Urls", "bt:ShortStrings", "bt:LongStrings"]);
    expect(all("Version")[0].text).toMatch(/^[1-9]\d{0,4}(\.\d{1,5}){3}$/);
  });

  it("resolves every resid, and has no empty or overlong string", () => {
    const ids = elements.filter(({ name }) => name.startsWith("bt:")).map(({ id }) => id);
    expect(elements.filter(({ resid }) => resid && (resid.length > 32 || !ids.includes(resid)))).toEqual([]);
    const texts = elements.flatMap(({ DefaultValue, Value }) => DefaultValue ?? Value ?? []);
    expect(texts.filter((text) => text === "" || text.length > 125 || text.startsWith("http:"))).toEqual([]);
  });

  it("shares one long-lived runtime between the functions and the pane", () => {
    expect([all("Set")[0].Name, all("Runtime")[0].lifetime]).toEqual(["SharedRuntime", "long"]);
    const within = (name) => elements[elements.indexOf(all(name)[0]) + 1];
    const users = [all("Runtime")[0], all("FunctionFile")[0], within("Page"), within("Action")];
    expect(new Set(users.map(({ resid }) => resid)).size).toBe(1);
  });
});

it("gives a sideloaded copy an id of its own", () => {
  const [local, deployed] = [LOCAL, DEPLOYED].map((xml) => parse(xml).find(({ name }) => name === "Id").text);
  expect([local, deployed]).toEqual(Array(2).fill(expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/)));
  expect(local).not.toBe(deployed);
});
