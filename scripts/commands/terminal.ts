import { styleText } from "node:util";
import { visible, type Paint } from "../system/report/text.js";

export type Channel = "stdout" | "stderr";

const opened = new Set<Channel>();

export function print(channel: Channel, content: string | Uint8Array): void {
  if (content.length === 0) return;
  const stream = process[channel];
  if (!opened.has(channel)) {
    opened.add(channel);
    stream.on("error", (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has had all that it wants.
      if (error.code === "EPIPE") return;
      process.exitCode = 2;
      if (channel === "stdout") print("stderr", `confdoc: error: Cannot print: ${error.message}\n`);
    });
  }
  stream.write(content);
}

export function paintFor(channel: Channel): Paint {
  const { NO_COLOR, TERM } = process.env;
  if (NO_COLOR || TERM === "dumb" || !process[channel].isTTY) return (_colour, text) => text;
  return (colour, text) => styleText(colour, text, { validateStream: false });
}

let isShowingProgress = false;

/** Yields each item. If there are `many`, a terminal shows the progress of the outermost loop. */
export function* withProgress<T extends { file: string }>(
  items: readonly T[],
  many = 10,
): Generator<T> {
  const isShown = items.length >= many && process.stderr.isTTY && process.env.TERM !== "dumb";
  if (!isShown || isShowingProgress) {
    yield* items;
    return;
  }
  const clear = "\r\x1b[K";
  isShowingProgress = true;
  try {
    for (const [index, item] of items.entries()) {
      const status = `[${index + 1}/${items.length}] ${visible(item.file)}`;
      print("stderr", clear + status.slice(0, (process.stderr.columns || 80) - 1));
      yield item;
    }
  } finally {
    isShowingProgress = false;
    print("stderr", clear);
  }
}
