import type { Description, Place } from "../../model/place.js";
import { getOrCompute } from "../../syntax/text/cached.js";
import { commentTextOf, factLines, type CommentText } from "./comment-text.js";
import type { Key } from "./keys.js";
import type { CommentOptions } from "./options.js";
import type { Request } from "./request.js";

const NO_FACTS: readonly string[] = [];

/** Decides, for the keys of one file in their order, what each one's comment should say. */
export class CommentPlanner {
  private readonly byText = new Map<string, CommentText>();
  private readonly facts = new Map<Place, Map<string, string[]>>();
  private readonly used = new Set<string>();

  constructor(private readonly options: CommentOptions & { readonly strip?: boolean }) {}

  /** `isDescribed` says whether another tool's comment already has this text. */
  for(
    key: Key,
    column: number,
    isDescribed?: (prose: string, content: CommentText) => boolean,
  ): Pick<Request, "content" | "action"> | undefined {
    const { options } = this;
    const description = describeKey(key);
    // Plain style writes nothing for facts alone, since it would overwrite the author's comment.
    const hasFacts = options.detail === "full" && !key.isMerge;
    const behavior =
      key.isMerge || options.detail === "summary" ? "" : key.place.behaviorOf(key.name);
    if (!description && !((hasFacts || behavior) && options.style === "marked")) return undefined;

    const text = behavior
      ? `${description?.text.trimEnd() ?? ""}\n${behavior}`
      : (description?.text ?? "");
    const isRepeat = options.once && this.isRepeat(key, description);
    const facts = hasFacts && !isRepeat ? this.factsOf(key) : NO_FACTS;
    const identity = options.wrap > 0 || hasFacts ? [column, ...facts, text].join("\0") : text;
    let content = this.byText.get(identity);
    if (!content)
      this.byText.set(identity, (content = commentTextOf(text, facts, column, options)));
    if (content.prose.length + content.facts.length === 0) return undefined;

    if (isDescribed?.(options.detail === "summary" ? content.summary : text, content)) {
      content = { ...content, prose: [] };
      if (content.facts.length === 0) return { content, action: "repeat" };
    }
    if (isRepeat) return { content, action: "repeat" };
    return { content, action: options.strip ? "strip" : "describe" };
  }

  private factsOf({ model, place, name }: Key): string[] {
    const known = getOrCompute(this.facts, place, () => new Map<string, string[]>());
    return getOrCompute(known, name, () => factLines(model, place, name));
  }

  /** A property with another description here than at its earlier use is not a repeat. */
  private isRepeat({ place, name }: Key, description: Description | undefined): boolean {
    const type = place.shape.declarerOf(name)?.id ?? description?.rule?.type;
    const use = [type, name, description?.text].join("\0");
    return this.used.size === this.used.add(use).size;
  }
}

/** The schema never sees a merge key (`<<`), so only a rule can describe one. */
export function describeKey({ place, name, isMerge }: Key): Description | undefined {
  const description = place.describe(name);
  return isMerge && !description?.rule ? undefined : description;
}
