import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { discreet } from "../../../bot/slack/discreet-log.js";
import { startWorkspace } from "../../support/fake-slack.js";

const NUMBER = "お客さま番号 98765-43210-9-87";
const SLIP = `${NUMBER} 30A 250kWh 2026年1月分`;

let workspace;
beforeAll(async () => void (workspace = await startWorkspace("http")));
afterAll(() => workspace.stop());

describe("a customer's number", () => {
  it.each([SLIP, `${SLIP} ほげ`, `${NUMBER} 250kWh`, NUMBER, `${SLIP} 7,521円`])(
    "is nowhere in the answer to %s",
    async (text) => {
      expect(JSON.stringify(await workspace.ask("/bill", text))).not.toMatch(/98765|43210/);
    },
  );

  it("is not shown to the channel above a shared answer", async () => {
    const { ack, responses } = await workspace.command("/bill", `${SLIP} share`);
    const [posted] = await responses();
    expect([ack, posted.response_type, posted.text]).toEqual([
      undefined,
      "in_channel",
      expect.stringMatching(/^7,466/),
    ]);
    expect(JSON.stringify(posted)).not.toContain("98765");
  });

  it("keeps the answer private where it cannot be posted alone", async () => {
    workspace.slack.faults.set("header", [500]);
    expect((await workspace.ask("/bill", `${SLIP} share`)).response_type).toBe("ephemeral");
  });

  it("is taken out of an error that quotes it", () => {
    const lines = [];
    discreet({ error: (...parts) => lines.push(parts.join(" ")) }).error("Failed:", new Error(`at ${SLIP}`));
    expect(lines).toEqual(["Failed: at ### 30A 250kWh 2026年1月分"]);
  });
});
