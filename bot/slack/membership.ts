import type { Log } from "../log.js";
import type { SlackSettings } from "./settings.js";

// In a Slack Connect channel, another company's members can mention the app, write to it and press its buttons.
// No single field says who they are, so this compares the ids in each kind of request with our own.

/** The fields of a command, an event or an interaction that say where it comes from. */
export interface RequestIds {
  team_id?: string;
  enterprise_id?: string | null;
  is_ext_shared_channel?: boolean;
  authorizations?: { team_id?: string | null; enterprise_id?: string | null }[];
  event?: { user_team?: string; team?: string };
  user?: { team_id?: string };
  team?: { id?: string; enterprise_id?: string } | null;
  enterprise?: { id?: string } | null;
  view?: { app_installed_team_id?: string };
}

type Id = string | null | undefined;

interface Sender {
  /** A workspace (T…), or for some members of a Grid their organization (E…). Absent where Slack does not say. */
  workspace: Id;
  /** The Grid that the sender's workspace belongs to, where the request shows that. */
  organization?: Id;
}

function senderOfEvent(request: RequestIds): Sender {
  const { event, team_id, enterprise_id, is_ext_shared_channel: isExternal, authorizations } = request;
  // In a mention, `team` can be our own workspace whoever wrote it, so `user_team` comes first.
  const workspace = event?.user_team ?? event?.team ?? (isExternal ? undefined : team_id);
  if (workspace === team_id) return { workspace, organization: enterprise_id };
  // A channel that is shared with no other company holds only the workspaces of one Grid.
  const isInsideGrid = isExternal === false && workspace?.startsWith("T");
  return { workspace, organization: isInsideGrid ? (enterprise_id ?? authorizations?.[0]?.enterprise_id) : undefined };
}

function senderOf(request: RequestIds): Sender {
  const { event, user, team, enterprise } = request;
  if (event) return senderOfEvent(request);
  if (!user) return { workspace: request.team_id, organization: request.enterprise_id };
  // Under a button, `team` and `enterprise` can describe our installation and not the person who pressed it.
  const workspace = user.team_id ?? team?.id;
  return { workspace, organization: workspace === team?.id ? (team?.enterprise_id ?? enterprise?.id) : undefined };
}

/** Where the app is installed, according to the request. Slack offers a slash command only in such a workspace. */
function installationOf({ authorizations, view, team, team_id }: RequestIds): Id[] {
  const [authorized] = authorizations ?? [];
  if (authorized) return [authorized.team_id, authorized.enterprise_id];
  return [view?.app_installed_team_id ?? team?.id ?? team_id];
}

/** Decides who gets an answer: our workspace, the other workspaces of our Grid, and those in NENCHO_SLACK_CONNECT. */
export class Membership {
  private installation: Id[] | undefined;
  /** A button does not always show that its workspace is in our Grid, so what other requests showed is remembered. */
  private readonly sisterWorkspaces = new Set<string>();
  private readonly reported = new Set<Id>();

  constructor(
    private readonly allowed: SlackSettings["otherCompanies"],
    private readonly log: Log,
  ) {}

  /** Takes the answer of `auth.test`. Until it has come, each request's own account of the installation is used. */
  installedIn({ team_id, enterprise_id }: Pick<RequestIds, "team_id" | "enterprise_id">): void {
    if (team_id) this.installation = [team_id, enterprise_id];
  }

  admits(request: RequestIds): boolean {
    const { allowed } = this;
    if (allowed === "all") return true;
    const { workspace, organization } = senderOf(request);
    const ours = this.installation ?? installationOf(request);
    const isKnown = (id: Id): boolean => Boolean(id && (ours.includes(id) || allowed.has(id)));
    if (isKnown(workspace) || this.sisterWorkspaces.has(workspace ?? "")) return true;
    if (workspace && isKnown(organization)) {
      this.sisterWorkspaces.add(workspace);
      return true;
    }
    // Slack names the sender's workspace wherever outsiders can be, except in some events of a shared channel.
    if (!workspace && !request.is_ext_shared_channel) return true;
    this.reportOnce(workspace);
    return false;
  }

  private reportOnce(workspace: Id): void {
    if (this.reported.has(workspace)) return;
    this.reported.add(workspace);
    this.log.info(
      workspace
        ? `A member of ${workspace} got no answer. To answer that workspace, add its id to NENCHO_SLACK_CONNECT.`
        : "A message in a Slack Connect channel got no answer, since Slack did not name its writer's workspace.",
    );
  }
}
