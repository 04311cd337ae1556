import { expect, it } from "vitest";
import { meterAnswer } from "../../../core/meter/answer.js";
import { readMeter } from "../../../core/meter/read-meter.js";
import { bytesOf, daysFrom, wide } from "../../support/meter-files.js";
import { outlookBook as book } from "../../support/outlook.js";

/** January's use is February's bill, the first that is past the book. */
async function january(words: string) {
  const meter = await readMeter(bytesOf(wide(daysFrom("2027-01-01", 31), () => 0.2)));
  return meterAnswer(meter, words, { book, now: new Date("2027-02-05T03:00:00Z") }).result;
}

it("never prices a meter file by the outlook", async () => {
  expect(await january("30A tokyo")).toMatchObject({ error: { code: "not-on-record" } });
});

it.each(["30A tokyo outlook", "30A tokyo 見通し", "30A tokyo plans outlook"])("refuses %s", async (words) => {
  expect(await january(words)).toMatchObject({
    error: { code: "bad-input", message: expect.stringMatching(/outlook|見通し/) },
  });
});
