import { withParams } from "#workspace/href-of.ts";
import type { Upload } from "./preview.ts";

export const MOST_BYTES = 300_000_000;

/** `refusal` is the server's reason, and is absent if the connection failed. */
type Outcome = { upload: Upload } | { refusal?: string };

/** By XMLHttpRequest, since `fetch` tells nothing of an upload's progress. */
export function uploadFile(
  teamId: string,
  file: File,
  onProgress: (share: number) => void,
): Promise<Outcome> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", withParams("/uploads", { teamId, name: file.name }));
    request.setRequestHeader("content-type", "application/octet-stream");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / (total || 1));
    request.onloadend = () => {
      const answer = request.response as (Upload & { errors?: { message: string }[] }) | null;
      resolve(
        answer && request.status === 201
          ? { upload: answer }
          : { refusal: answer?.errors?.[0]?.message },
      );
    };
    request.send(file);
  });
}

export async function isBundle(file: File): Promise<boolean> {
  return /^\s*\{[^]*"format"\s*:\s*"cenario-bundle"/.test(await file.slice(0, 1_000).text());
}
