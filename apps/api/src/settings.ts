export interface Settings {
  /** The origin that users see, when it isn't the one in their requests. */
  publicUrl: string | null;
  signUp: "open" | "invitation";
  anonymousCallsPerMinute: number;
  signInsPerMinute: number;
  /** The address of a folder with copies of the publishers' files. */
  publisherMirror: string | null;
  /** The built-in studies, whose pages are brought up to date after a pull. */
  studiesFolder: string;
}
