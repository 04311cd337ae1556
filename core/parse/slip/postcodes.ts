import type { Area } from "../../domain/areas.js";

/** By their first digits. Those of a prefecture or a district that two utilities share are left out. */
const POSTCODES: [Area, RegExp][] = [
  ["hokkaido", /^(?:00[1-7]|0[4-9])/],
  ["tohoku", /^(?:0[1-3]|9[4-9])/],
  ["tokyo", /^(?:[12]|3[0-7]|40)/],
  ["chubu", /^(?:3[89]|4[3-9]|50[0245789]|51[0-8])/],
  ["hokuriku", /^9[23]/],
  ["kansai", /^(?:5[2-9]|6[0-6]|67[0-79])/],
  ["chugoku", /^(?:6[89]|7[0-5])/],
  ["shikoku", /^(?:76[02-9]|7[78]|79[0-35-9])/],
  ["kyushu", /^8/],
  ["okinawa", /^90/],
];

export function areaOfPostcode(code: string): Area | undefined {
  return /^\d{3}-?\d{4}$/.test(code) ? POSTCODES.find(([, digits]) => digits.test(code))?.[0] : undefined;
}
