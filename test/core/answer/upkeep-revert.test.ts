import { describe, expect, it } from "vitest";
import { applyChanges } from "../../../core/book/apply-changes.js";
import { ask, book, reply } from "../../support/ask.js";

const TARIFF = { area: "kyushu", plan: "lighting-b", from: "2024-04-01" };
const standard = book.plans.find(({ id }) => id === "tepco-standard-s")!;
const STORED = [
  { rows: { tariffs: [{ ...TARIFF, debit_discount: "0" }] } },
  { rows: { tariffs: [{ ...TARIFF, from: "2026-11-01", debit_discount: "11" }] } },
  {
    plans: [
      { ...standard, minimum: "500" },
      ...["2026-01", "2026-04"].map((from) => ({ ...standard, id: "acme", from })),
    ],
  },
];

function admin(...amendments) {
  const changes = amendments.map((amendment, index) => ({
    number: index + 1,
    at: "2026-12-01T00:00:00Z",
    who: "admin",
    what: "import",
    ...amendment,
  }));
  return { mayChangeRates: true, changes, book: applyChanges(book, changes) };
}

const proposed = (words: string, ...amendments) => reply(`/fuel-adj ${words}`, admin(...amendments)).proposal.amendment;

describe("status", () => {
  it("lists the built-in rows and plans that users mask, and not what they only add", () => {
    expect(ask("/fuel-adj status", admin(...STORED)).masks).toMatchObject([
      { table: "plans", key: "tepco-standard-s tokyo 2024-04", change: 3, cells: [{ column: "minimum" }] },
      { table: "tariffs", key: "kyushu lighting-b 2026-11" },
      { key: "kyushu lighting-b 2024-04", cells: [{ column: "debit_discount", builtIn: "55", stored: "0" }] },
    ]);
  });

  it("gives a revert command that works", () => {
    const { view } = reply("/fuel-adj status", admin(...STORED));
    const [command] = /\/fuel-adj revert [^\n]+/.exec(view.forAdmins)!;
    expect(ask(command, admin(...STORED))).toMatchObject({ kind: "revert", saved: false });
  });

  it("warns of stored cells that no longer apply", () => {
    const orphan = { rows: { tariffs: [{ ...TARIFF, from: "2001-01", debit_discount: "0" }] } };
    expect(reply("/fuel-adj status", admin(orphan)).view.cautions.join()).toMatch(/lighting-b 2001-01.*not applied/);
  });

  it("names a doubted row until the doubt is reverted", () => {
    const doubting = proposed("set 2030-01 crude=70000 lng=85000 coal=19000 price=2.50");
    expect(reply("/fuel-adj status", admin(doubting)).view.cautions).toEqual([expect.stringContaining("2.50")]);
    expect(ask("/fuel-adj status", admin(doubting, proposed("revert doubts 2030-01", doubting))).doubts).toEqual([]);
  });

  it.each(["en", "ja"])("counts the estimated months in %s, and leaves their list to the JSON", (language) => {
    const { notes } = reply(`/fuel-adj status ${language}`).view;
    expect(notes).toEqual([expect.stringContaining(String(ask("/fuel-adj status").estimatedMonths.length))]);
    expect(notes[0].length).toBeLessThan(80);
  });
});

describe("revert", () => {
  it("brings the built-in row back, as a change that can be undone", () => {
    const totalAfter = (...amendments) => ask("/bill 30A 250kWh 2026-01", admin(...amendments)).total;
    const revert = proposed("revert tariffs kyushu lighting-b 2024-04-01", ...STORED);
    const undo = proposed("undo", ...STORED, revert);
    expect([totalAfter(...STORED), totalAfter(...STORED, revert), totalAfter(...STORED, revert, undo)]).toEqual([
      "7521",
      "7466",
      "7521",
    ]);
    expect(ask("/fuel-adj status", admin(...STORED, revert)).masks).toHaveLength(2);
  });

  it.each([
    ["revert tariffs kyushu lighting-b 2024-04", ["kyushu lighting-b 2024-04"]],
    ["復元 料金表 九州 従量電灯B 2024年4月", ["kyushu lighting-b 2024-04"]],
    ["revert tariffs 2026/11/1", ["kyushu lighting-b 2026-11"]],
    ["revert plans tepco-standard-s", ["tepco-standard-s tokyo 2024-04"]],
    ["revert plans acme", ["acme tokyo 2026-01", "acme tokyo 2026-04"]],
    ["revert plans acme tokyo 2026-04", ["acme tokyo 2026-04"]],
  ])("reads %s, and says it again in words of its own", (words, keys) => {
    const amendment = proposed(words, ...STORED);
    expect(amendment.reverts.map(({ key }) => key)).toEqual(keys);
    expect(proposed(amendment.what, ...STORED)).toEqual(amendment);
  });

  it("says where nothing is built in beneath", () => {
    expect(ask("/fuel-adj revert plans acme", admin(...STORED)).warnings).toHaveLength(1);
  });

  it.each([
    ["revert", admin(...STORED), /needs a table.*plans acme/],
    ["revert tariffs", admin(...STORED), /needs a table/],
    ["revert tariffs kyushu", admin(...STORED), /more than one.*2024-04; .*2026-11/],
    ["revert plans tokyo", admin(...STORED), /more than one/],
    ["revert tariffs tokyo lighting-b 2024-04", admin(...STORED), /Nothing is stored for/],
    ["revert fuel-prices 2026-01", admin(), /Nothing has been added/],
    ["revert plans acme", { ...admin(...STORED), mayChangeRates: false }, /NENCHO_ADMINS/],
  ])("refuses %s (%#)", (words, context, message) => {
    expect(ask(`/fuel-adj ${words}`, context).error.message).toMatch(message);
  });
});
