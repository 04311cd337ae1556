/** How new months arrive from Japan Customs. */
export interface UpdateState {
  /** The server looks daily. */
  isOn: boolean;
  lastCheck?: {
    /** ISO 8601, in UTC. */
    at: string;
    /** Why it failed, in each language. */
    failure?: { en: string; ja: string };
  };
}
