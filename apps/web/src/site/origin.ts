import "server-only";
import { headers } from "next/headers";

/** Where readers reach this installation, for citations, embeds and link previews. */
export async function getPublicOrigin(): Promise<string> {
  const configured = process.env.CENARIO_PUBLIC_URL;
  if (configured) return new URL(configured).origin;
  const incoming = await headers();
  const protocol = incoming.get("x-forwarded-proto") === "https" ? "https" : "http";
  return URL.parse(`${protocol}://${incoming.get("host")}`)?.origin ?? "http://localhost";
}
