export interface SlackSettings {
  botToken: string;
  transport: { appToken: string } | { signingSecret: string };
  apiUrl?: string;
  admins: ReadonlySet<string>;
  /** Other companies that are answered: all, or those with these workspace or organization ids. */
  otherCompanies: "all" | ReadonlySet<string>;
  /** The channel that hears of a new or a missing month. */
  channel?: string;
  proxy?: { httpsProxy?: string; httpProxy?: string; noProxy?: string };
}
