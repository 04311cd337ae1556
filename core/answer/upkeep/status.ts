import { storedEntries, type StoredEntry } from "../../book/apply-changes.js";
import { reachOf, versionOf } from "../../book/book.js";
import { builtInBook } from "../../book/built-in.js";
import type { Change } from "../../book/changes.js";
import type { UpdateState } from "../../book/update-state.js";
import { tokyoTime, type Month } from "../../domain/calendar/month.js";
import { standingDoubts } from "../../report/price-doubts.js";
import type { Catalogue } from "../../text/catalogue.js";
import { wordDoubt } from "../../text/reasons.js";
import { plainView, type Answer, type AnswerContext } from "../answer.js";
import type { Block, Fact, View } from "../view.js";
import { planReach, reachFacts, tableEnds } from "./reach.js";
import type { StatusResult } from "./results.js";
import { upkeepStatusText } from "./status-text.js";
import { changeFact, entryFact } from "./stored-facts.js";

const LISTED = 10;

type Part = Partial<Pick<View, "cautions" | "blocks" | "notes">> & { advice?: string };

/** The answer lists only this many, and the JSON has them all. */
function firstFew(t: Catalogue, title: string, facts: Fact[]): Block[] {
  const shown =
    facts.length > LISTED ? t.bracketed(title, upkeepStatusText[t.language].someOf(LISTED, facts.length)) : title;
  return facts.length > 0 ? [{ type: "facts", title: shown, facts: facts.slice(0, LISTED) }] : [];
}

function maskPart(t: Catalogue, entries: readonly StoredEntry[]): Part {
  const keysWith = (wanted: StoredEntry["effect"]): string[] =>
    entries.filter(({ effect }) => effect === wanted).map(({ table, key }) => `${table} ${key}`);
  const [masking] = keysWith("masks");
  return {
    cautions: keysWith("unfit").slice(0, LISTED).map(upkeepStatusText[t.language].unfit),
    blocks: firstFew(
      t,
      upkeepStatusText[t.language].masks,
      entries.map((entry) => entryFact(t, entry)),
    ),
    advice: masking && upkeepStatusText[t.language].howToRevert(t.commands.fuel, masking),
  };
}

function updatePart(t: Catalogue, { isOn, lastCheck }: UpdateState): Part {
  const time = lastCheck && `${tokyoTime(new Date(lastCheck.at))} JST`;
  const failure = lastCheck?.failure?.[t.language];
  return {
    cautions: time && failure ? [upkeepStatusText[t.language].updateFailed(time)] : [],
    advice: t.sentences([failure ?? "", isOn ? "" : upkeepStatusText[t.language].howToUpdate]),
    notes: [
      t.sentences([
        isOn ? upkeepStatusText[t.language].updatesOn : upkeepStatusText[t.language].updatesOff,
        time && !failure ? upkeepStatusText[t.language].lastCheck(time) : "",
      ]),
    ],
  };
}

/** `changes` and `updates` are absent where the reader is not on the server, as on the page. */
export function statusAnswer(
  { book, t }: AnswerContext,
  thisMonth: Month,
  changes?: readonly Change[],
  updates?: UpdateState,
): Answer<StatusResult> {
  const { newest } = reachOf(book);
  const estimatedMonths = book.tables["fuel-prices"]
    .filter(({ evidence }) => evidence === "estimated")
    .map(({ month }) => month);
  const newestEstimate = estimatedMonths.at(-1);
  const undone = new Set(changes?.map(({ undoes }) => undoes));
  const history = changes?.toReversed() ?? [];
  const masks = storedEntries(builtInBook(), changes ?? [])
    .filter(({ effect }) => effect !== "adds")
    .reverse()
    // Customs revises many months at once, and those must not push an admin's own changes off the list.
    .sort((one, other) => Number(one.table === "imports") - Number(other.table === "imports"));
  const doubts = standingDoubts(book).map(({ table, area, month, source }) => ({ table, area, month, figure: source }));
  const parts: Part[] = [
    {
      cautions: newest < thisMonth ? [upkeepStatusText[t.language].behind(thisMonth)] : [],
      blocks: [{ type: "facts", title: upkeepStatusText[t.language].reach, facts: reachFacts(t, book, thisMonth) }],
    },
    { cautions: doubts.slice(-LISTED).map((doubt) => wordDoubt(t, { code: "doubted-row", ...doubt })) },
    maskPart(t, masks),
    {
      blocks: firstFew(
        t,
        upkeepStatusText[t.language].changes,
        history.map((change) => changeFact(t, change, undone.has(change.number))),
      ),
      notes: changes?.length === 0 ? [upkeepStatusText[t.language].noChanges] : [],
    },
    { notes: newestEstimate ? [upkeepStatusText[t.language].estimates(estimatedMonths.length, newestEstimate)] : [] },
    updates ? updatePart(t, updates) : {},
    {
      advice:
        Math.max(masks.length, history.length, doubts.length) > LISTED
          ? upkeepStatusText[t.language].restInJson
          : undefined,
    },
  ];
  // The command to revert comes last, where it is easy to copy.
  const advice = t.sentences(parts.map((part) => part.advice ?? "").reverse());
  return {
    result: {
      ok: true,
      kind: "status",
      version: versionOf(book),
      reach: Object.fromEntries(tableEnds(book)),
      plans: planReach(book, thisMonth),
      estimatedMonths,
      changes: history.map(({ number, at, who, what }) => ({ number, at, who, what, undone: undone.has(number) })),
      masks: masks.map(({ table, key, change, effect, masked }) => ({ table, key, change, effect, cells: masked })),
      doubts,
      update: updates && {
        on: updates.isOn,
        checkedAt: updates.lastCheck?.at ?? null,
        error: updates.lastCheck?.failure?.[t.language] ?? null,
      },
    },
    view: plainView(t, {
      figure: upkeepStatusText[t.language].statusFigure(newest),
      subject: `${t.names.figures.version} ${versionOf(book)}`,
      cautions: parts.flatMap(({ cautions = [] }) => cautions),
      blocks: parts.flatMap(({ blocks = [] }) => blocks),
      notes: parts.flatMap(({ notes = [] }) => notes),
      forAdmins: advice ? t.answers.forAdmins(advice) : undefined,
    }),
    words: "status",
  };
}
