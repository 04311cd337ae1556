import { messageOf } from "../fault.js";

/** What Slack's Web API client adds to an error. */
interface ApiError {
  data?: { error?: string; needed?: string; response_metadata?: { messages?: string[] } };
  /** Seconds, after a rate limit. */
  retryAfter?: number;
}

const TOKEN_ERRORS = [
  "invalid_auth",
  "not_authed",
  "account_inactive",
  "token_revoked",
  "token_expired",
  "not_allowed_token_type",
  "missing_scope",
];

function detailsOf(error: unknown): ApiError {
  return error ?? {};
}

/** Slack's name for why it refused a call, such as `not_in_channel`. */
function slackCodeOf(error: unknown): string | undefined {
  return detailsOf(error).data?.error;
}

export function isTokenRefusal(error: unknown): boolean {
  return TOKEN_ERRORS.includes(slackCodeOf(error) ?? "");
}

export function askedWaitMs(error: unknown): number {
  return (detailsOf(error).retryAfter ?? 0) * 1000;
}

/** For the log: all that Slack said about a refusal. */
export function reasonOf(error: unknown): string {
  const { error: code, needed, response_metadata: details } = detailsOf(error).data ?? {};
  if (!code) return messageOf(error);
  return [code, ...(needed ? [`needs the scope ${needed}`] : []), ...(details?.messages ?? [])].join(", ");
}

const POSTING_ADVICE: Partial<Record<string, string>> = {
  missing_scope: "Add the bot scope chat:write, as `nencho manifest slack --posts` does, and reinstall the app.",
  not_in_channel: "Invite the app there with /invite @nencho.",
  channel_not_found: "Check the channel's id, and invite the app there with /invite @nencho.",
  is_archived: "Choose a channel that is not archived.",
};

/** Why `chat.postMessage` failed, and what to do about it. */
export function postingAdvice(error: unknown): string {
  const advice = isTokenRefusal(error) ? "Renew SLACK_BOT_TOKEN." : "";
  return `${reasonOf(error)}. ${POSTING_ADVICE[slackCodeOf(error) ?? ""] ?? advice}`.trim();
}
