import { type Certainty, type Doubt, isEstimated, type Remark } from "../domain/certainty/certainty.js";
import { outlookOf } from "../domain/certainty/outlook.js";
import type { Catalogue } from "../text/catalogue.js";
import { type Amount, figureText } from "../text/estimates.js";
import { outlookText } from "../text/outlook.js";
import { wordDoubts, wordRemarks } from "../text/reasons.js";
import { viewText } from "../text/views.js";
import { adminLineOn, type AnswerContext, joinedByDots, type Subject } from "./answer.js";
import type { FollowUp, View } from "./view.js";

interface Content extends Pick<View, "beside" | "subject" | "blocks"> {
  /** An amount is worded with its margin. Words, such as a verdict or a span of prices, are shown as they are. */
  figure: Amount | string;
  /** Where the headline is a verdict: our own figure, whose margin is then given beside it. */
  restsOn?: Amount;
  /** Where the headline is words: how the first line says that it is an estimate, in place of the usual label. */
  estimateLabel?: string;
  followUps?: FollowUp[];
}

/** These doubts mean that the question may have been misread, so they are read before the figure is used. */
const CAUTIONS: readonly Doubt["code"][] = ["may-be-next-month", "price-may-not-be-net", "unpriced-lines"];

/** That the import prices are estimates is worth a note only where it is not already a reason. */
function repeatsAReason(remark: Remark["code"], doubts: readonly Doubt[]): boolean {
  return (
    (remark === "approximate-prices" || remark === "approximate-causes") &&
    doubts.some(({ code }) => code === "estimated-prices")
  );
}

function estimateQualifier(t: Catalogue, { figure, restsOn }: Content, certainty: Certainty): string | false {
  if (typeof figure !== "string" || !isEstimated(certainty)) return false;
  return restsOn ? viewText[t.language].restsOn(figureText(t, restsOn, certainty)) : viewText[t.language].withEstimates;
}

export function pricedView(
  { t, monthNote }: AnswerContext,
  subject: Subject,
  certainty: Certainty,
  content: Content,
): View {
  const { doubts, remarks } = certainty;
  const { figure } = content;
  const ahead = outlookOf(certainty);
  const doubtsThat = (areCautions: boolean): string[] =>
    wordDoubts(
      t,
      doubts.filter(({ code }) => CAUTIONS.includes(code) === areCautions),
    );
  const remarksThat = (areCautions: boolean): string[] =>
    wordRemarks(
      t,
      remarks.filter(({ code, isCaution = false }) => isCaution === areCautions && !repeatsAReason(code, doubts)),
    );
  return {
    language: t.language,
    tone: subject.whatIf ? "what-if" : isEstimated(certainty) ? "estimate" : "exact",
    figure: typeof figure === "string" ? figure : figureText(t, figure, certainty),
    qualifier: joinedByDots([
      Boolean(subject.whatIf) && t.names.whatIf,
      content.estimateLabel ??
        (ahead ? outlookText[t.language].labels[ahead] : estimateQualifier(t, content, certainty)),
      monthNote,
    ]),
    beside: content.beside,
    subject: content.subject,
    cautions: [...doubtsThat(true), ...remarksThat(true)],
    blocks: content.blocks,
    reasons: doubtsThat(false),
    notes: remarksThat(false),
    forAdmins: adminLineOn(t, certainty),
    followUps: content.followUps ?? [],
  };
}
