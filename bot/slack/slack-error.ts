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
export function slackCodeOf(error: unknown): string | undefined {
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
