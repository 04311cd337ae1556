import { messageOf } from "../fault.js";

/** What Slack's Web API client adds to an error. */
interface ApiError {
  data?: { error?: string; needed?: string; response_metadata?: { messages?: string[] } };
  /** Seconds, after a rate limit. */
  retryAfter?: number;
  statusCode?: number;
  /** The error of a request that got no reply. */
  original?: unknown;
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

// Slack's documents warn that part of the call may have succeeded before one of these.
const UNCERTAIN_ERRORS = ["internal_error", "fatal_error"];
// No connection was made, or its certificate was refused, so the request never left.
const NOT_SENT = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT|^UNABLE_TO_/;

function detailsOf(error: unknown): ApiError {
  return error ?? {};
}

/** Slack's name for why it refused a call, such as `not_in_channel`. */
export function slackCodeOf(error: unknown): string | undefined {
  return detailsOf(error).data?.error;
}

export function isTokenRefusal(error: unknown): boolean {
  return TOKEN_ERRORS.includes(slackCodeOf(error) ?? "");
}

export function askedWaitMs(error: unknown): number {
  return (detailsOf(error).retryAfter ?? 0) * 1000;
}

function wasNeverSent(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = "", syscall } = error as NodeJS.ErrnoException;
  return syscall === "connect" || NOT_SENT.test(code) || wasNeverSent(detailsOf(error).original ?? error.cause);
}

/** Whether it is certain that Slack posted nothing. After a timeout, a broken connection or a 5xx, it may have. */
export function isDefiniteFailure(error: unknown): boolean {
  const { statusCode, retryAfter } = detailsOf(error);
  const code = slackCodeOf(error);
  if (code) return !UNCERTAIN_ERRORS.includes(code);
  if (statusCode) return statusCode < 500;
  return retryAfter !== undefined || wasNeverSent(error);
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
