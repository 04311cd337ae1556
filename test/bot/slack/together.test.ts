import { expect, test } from "vitest";
import { together } from "../../../bot/slack/together.js";

test("requests that arrive together are all worked out before any is replied to", async () => {
  const steps = [];
  const request = async (name) => steps.push(`reply ${await together(() => (steps.push(`work ${name}`), name))}`);
  await Promise.all([request("a"), request("b")]);
  await request("c");
  expect(steps).toEqual(["work a", "work b", "reply a", "reply b", "work c", "reply c"]);
});

test("one request's failure leaves the others their answers", async () => {
  const failing = together(() => {
    throw new Error("broken");
  });
  const other = together(() => 7466);
  await expect(failing).rejects.toThrow("broken");
  expect(await other).toBe(7466);
});
