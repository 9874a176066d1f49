/** A file in a link's fragment, which a browser sends to no server. */

const MAX_BYTES = 4 * 2 ** 20;

export async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "");
}

/** Fails on a link that was cut short, and on one that unpacks to more than anyone would share. */
export async function unpack(fragment: string): Promise<string> {
  const bytes = Uint8Array.from(atob(fragment.replaceAll("-", "+").replaceAll("_", "/")), (each) =>
    each.charCodeAt(0),
  );
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      if ((size += chunk.length) > MAX_BYTES) controller.error(new Error("Too large."));
      else controller.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate-raw"))
    .pipeThrough(limit);
  return new Response(stream).text();
}

export function fitsALink(text: string): boolean {
  return new Blob([text]).size <= MAX_BYTES;
}
