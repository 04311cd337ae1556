import { planInForce } from "../../book/plans.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";
import type { Answer, AnswerContext } from "../answer.js";

const en = (names: string[], command: string): string =>
  `This is the area's price, not that of ${EN.quotedList(names)}. For a plan's own, name it: ${command}`;

const ja: typeof en = (names, command) =>
  `エリアの単価（規制料金の算定式）です。${JA.quotedList(names)}の単価は、プランを指定してください：${command}`;

const noteText: Record<Language, typeof en> = { en, ja };

/** A unit price has no contract to choose a default plan by. It stays the area's, and says so where staff expect their own. */
export function withDefaultPlanNote({ book, t }: AnswerContext, query: UnitPriceQuery, answer: Answer): Answer {
  if (!book.defaultPlans || query.plan || (query.supply !== "low" && query.supply !== "block")) return answer;
  const { area, month } = query;
  const plans = book.defaultPlans
    .flatMap((id) => planInForce(book, area, id, { month }) ?? [])
    .filter(({ supply }) => supply === "low");
  const [first] = plans;
  if (first)
    answer.view.notes.unshift(
      noteText[t.language](
        plans.map(({ name }) => name),
        `${t.commands.fuel} ${month} ${area} plan=${first.id}`,
      ),
    );
  return answer;
}
