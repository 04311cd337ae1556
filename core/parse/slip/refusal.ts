import { WordedRefusal } from "../../text/refusal.js";
import { refusalIn } from "../problems.js";
import { type SlipProblem, slipProblemText } from "../problems/slip.js";

/** Apart from `badWords`, so that Excel's functions, which read no slip, do not carry these texts. */
export function badSlip(problem: SlipProblem): WordedRefusal {
  return refusalIn(slipProblemText, problem);
}
