export interface Settings {
  /** The origin that users see, when it isn't the one in their requests. */
  publicUrl: string | null;
  signUp: "open" | "invitation";
  anonymousCallsPerMinute: number;
  signInsPerMinute: number;
}
