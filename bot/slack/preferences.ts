import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import { AREAS, type Area } from "../../core/domain/areas.js";
import { cached } from "../../core/domain/cached.js";
import type { Language } from "../../core/text/language.js";
import { Fault, messageOf } from "../fault.js";
import type { Log } from "../log.js";
import { replaceDurably } from "../store/durable.js";

// One file for each user. The format is described in docs/slack.md, and every later release must read it.

/** A user's own defaults. The server's settings apply to any that are absent. */
export interface Preference {
  area?: Area;
  language?: Language;
}

export interface StoredPreference extends Preference {
  unreadable?: "damaged" | "newer";
}

const FORMAT = 1;
const MEMBER_ID = /^[A-Z\d_]{1,40}$/;
// A busy server reads each user's file at most once a second, and still soon sees a change made by another server.
const CACHE_MS = 1000;

const choices = v.object({ area: v.optional(v.picklist(AREAS)), language: v.optional(v.picklist(["en", "ja"])) });

export class Preferences {
  private readonly folder: string;
  private readonly recent = new Map<string, StoredPreference>();
  private readonly reported = new Set<string>();
  private clearedAt = 0;

  constructor(
    dataFolder: string,
    private readonly log: Log,
  ) {
    this.folder = join(dataFolder, "slack", "users");
  }

  of(userId: string): StoredPreference {
    const now = performance.now();
    if (now - this.clearedAt > CACHE_MS) {
      this.recent.clear();
      this.clearedAt = now;
    }
    return cached(this.recent, userId, () => this.read(userId));
  }

  /** Returns once the change is on disk. It replaces a damaged file, but not one written by a newer release. */
  change(userId: string, change: Partial<Record<keyof Preference, string>>): void {
    const { unreadable, ...before } = this.read(userId);
    try {
      if (!MEMBER_ID.test(userId)) throw new Error("that is not a member id");
      if (unreadable === "newer") throw new Error("their file has a newer format");
      const contents = JSON.stringify({ format: FORMAT, ...v.parse(choices, { ...before, ...change }) });
      replaceDurably(this.folder, `${userId}.json`, `${contents}\n`);
    } catch (error) {
      throw new Fault("store", `A user's defaults were not saved in ${this.folder}: ${messageOf(error)}`);
    }
    this.recent.delete(userId);
  }

  private read(userId: string): StoredPreference {
    const path = join(this.folder, `${userId}.json`);
    if (!MEMBER_ID.test(userId) || !existsSync(path)) return {};
    try {
      const file: unknown = JSON.parse(readFileSync(path, "utf8"));
      const { format } = v.parse(v.object({ format: v.pipe(v.number(), v.safeInteger(), v.minValue(1)) }), file);
      if (format <= FORMAT) return v.parse(choices, file);
      this.reportOnce(`${path} has format ${format}, and this release reads up to ${FORMAT}. Upgrade nencho.`);
      return { unreadable: "newer" };
    } catch {
      this.reportOnce(`${path} cannot be read. Its user can choose again on the Home tab.`);
      return { unreadable: "damaged" };
    }
  }

  private reportOnce(problem: string): void {
    if (!this.reported.has(problem)) this.log.warn(problem);
    this.reported.add(problem);
  }
}
