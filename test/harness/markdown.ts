import markdownIt from "markdown-it";

/** Renders as GitHub does in the ways that matter here: raw HTML is let through. */
export const render = (text) => markdownIt({ html: true }).render(text);

export const textOf = (html) =>
  markdownIt().utils.unescapeAll(html.replace(/<[^>]*>/g, "").replaceAll("\\", "&#92;"));

/** The relative links among some pages that lead to no page, or to no anchor on it. */
export function brokenLinks(pages) {
  const rendered = new Map([...pages].map(([name, text]) => [name, render(text)]));
  const anchors = new Map(
    [...rendered].map(([name, html]) => {
      const headings = [...html.matchAll(/<h\d>(.*)<\/h\d>/g)].map(([, title]) =>
        textOf(title)
          .toLowerCase()
          .replace(/[^\p{L}\p{N}_ -]/gu, "")
          .replaceAll(" ", "-"),
      );
      return [
        name,
        new Set([...headings, ...[...html.matchAll(/<a id="(.*?)"/g)].map(([, id]) => id)]),
      ];
    }),
  );
  return [...rendered].flatMap(([name, html]) =>
    [...html.matchAll(/<\w+ (?:href|src)="(?!https?:|mailto:)(.*?)"/g)]
      .map(([, href]) => href)
      .filter((href) => {
        const [page, fragment] = decodeURI(href).split("#");
        const known = anchors.get(page || name);
        return !known || (fragment !== undefined && !known.has(fragment));
      })
      .map((href) => `${name}: ${href}`),
  );
}
