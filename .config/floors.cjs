// Holds the direction of imports, those of types included. The floors are described in docs/architecture.md.

/** From the bottom up. A floor may import those below it. */
const CORE = [
  ["domain"],
  ["data"],
  ["book"],
  ["fuel"],
  ["bill"],
  ["report"],
  ["text"],
  ["parse"],
  ["answer", "files"],
  ["sheet", "import"],
  ["meter", "audit", "workbook"],
  ["library", "index"],
];
const BOT = [
  ["fault", "dot-env", "settings", "log"],
  ["store"],
  ["update"],
  ["slack"],
  ["server"],
  ["terminal"],
  ["cli"],
];
const PARSE = [["problems"], ["slots"], ["read"], ["question", "spell", "slip"], ["fields"]];
const ADD_IN = [["page"], ["pane"]];

const pathOf = (folder, rooms) => `^${folder}/(${rooms.join("|")})[/.]`;

function upwards(folder, floors) {
  return floors.slice(0, -1).map((rooms, level) => ({
    name: `${folder}-${rooms[0]}-imports-upwards`,
    from: { path: pathOf(folder, rooms) },
    to: { path: pathOf(folder, floors.slice(level + 1).flat()) },
  }));
}

const rules = [
  { name: "circle", from: {}, to: { circular: true } },
  { name: "core-imports-a-surface", from: { path: "^core/" }, to: { path: "^(bot|excel-addin)/" } },
  { name: "add-in-imports-bot", from: { path: "^excel-addin/" }, to: { path: "^bot/" } },
  { name: "core-has-no-floor", from: { path: "^core/", pathNot: pathOf("core", CORE.flat()) }, to: {} },
  ...upwards("core", CORE),
  ...upwards("core/parse", PARSE),
  ...upwards("bot", BOT),
  ...upwards("excel-addin", ADD_IN),
];

module.exports = {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    includeOnly: "^(core|bot|excel-addin)/",
  },
};
