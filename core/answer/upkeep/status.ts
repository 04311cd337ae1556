import { storedEntries, type StoredEntry } from "../../book/apply-changes.js";
import { reachOf, versionOf } from "../../book/book.js";
import { builtInBook } from "../../book/built-in.js";
import type { Change } from "../../book/changes.js";
import type { UpdateState } from "../../book/update-state.js";
import { tokyoTime, type Month } from "../../domain/calendar/month.js";
import { standingDoubts } from "../../report/price-doubts.js";
import { wordDoubt } from "../../text/reasons.js";
import type { Catalogue } from "../../text/catalogue.js";
import { plainView, type Answer, type Answering } from "../answer.js";
import type { Block, Fact, View } from "../view.js";
import { planReach, reachFacts, tableEnds } from "./reach.js";
import type { StatusResult } from "./results.js";
import { changeFact, entryFact } from "./stored-facts.js";
import { statusText } from "./status-text.js";

const LISTED = 10;

type Part = Partial<Pick<View, "cautions" | "blocks" | "notes">>;

/** The JSON has them all. */
function firstFew(t: Catalogue, title: string, facts: Fact[]): Block[] {
  const shown = facts.length > LISTED ? t.aside(title, statusText(t).someOf(LISTED, facts.length)) : title;
  return facts.length > 0 ? [{ type: "facts", title: shown, facts: facts.slice(0, LISTED) }] : [];
}

function maskPart(t: Catalogue, entries: readonly StoredEntry[]): Part {
  const keysWith = (wanted: StoredEntry["effect"]): string[] =>
    entries.filter(({ effect }) => effect === wanted).map(({ table, key }) => `${table} ${key}`);
  const [masking] = keysWith("masks");
  return {
    cautions: keysWith("unfit").slice(0, LISTED).map(statusText(t).unfit),
    blocks: firstFew(
      t,
      statusText(t).masks,
      entries.map((entry) => entryFact(t, entry)),
    ),
    notes: masking ? [statusText(t).howToRevert(t.commands.fuel, masking)] : [],
  };
}

function updatePart(t: Catalogue, { isOn, lastCheck }: UpdateState): Part {
  const time = lastCheck && `${tokyoTime(new Date(lastCheck.at))} JST`;
  const failure = lastCheck?.failure?.[t.language];
  return {
    cautions: time && failure ? [t.sentences([statusText(t).updateFailed(time), failure])] : [],
    notes: [
      t.sentences([
        isOn ? statusText(t).updatesOn : statusText(t).updatesOff,
        time && !failure ? statusText(t).lastCheck(time) : "",
      ]),
    ],
  };
}

/** `changes` and `updates` are absent where the reader is not on the server, as on the page. */
export function statusAnswer(
  { book, t }: Answering,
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
    .reverse();
  const doubts = standingDoubts(book).map(({ table, area, month, source }) => ({ table, area, month, figure: source }));
  const parts: Part[] = [
    {
      cautions: newest < thisMonth ? [statusText(t).behind(thisMonth)] : [],
      blocks: [{ type: "facts", title: statusText(t).reach, facts: reachFacts(t, book, thisMonth) }],
    },
    { cautions: doubts.slice(-LISTED).map((doubt) => wordDoubt(t, { code: "doubted-row", ...doubt })) },
    maskPart(t, masks),
    {
      blocks: firstFew(
        t,
        statusText(t).changes,
        history.map((change) => changeFact(t, change, undone.has(change.number))),
      ),
      notes: changes?.length === 0 ? [statusText(t).noChanges] : [],
    },
    { notes: newestEstimate ? [statusText(t).estimates(estimatedMonths.length, newestEstimate)] : [] },
    updates ? updatePart(t, updates) : {},
    { notes: Math.max(masks.length, history.length, doubts.length) > LISTED ? [statusText(t).restInJson] : [] },
  ];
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
      figure: statusText(t).statusFigure(newest),
      subject: `${t.names.figures.version} ${versionOf(book)}`,
      cautions: parts.flatMap(({ cautions = [] }) => cautions),
      blocks: parts.flatMap(({ blocks = [] }) => blocks),
      notes: parts.flatMap(({ notes = [] }) => notes),
    }),
    words: "status",
  };
}
