import { Parser } from "htmlparser2";

export type Attributes = Partial<Record<string, string>>;

export interface XmlVisitor {
  open?: (tag: string, attributes: Attributes) => void;
  /** `text` is the element's own text, when it has no child elements. */
  close?: (tag: string, text: string) => void;
}

/** Visits the elements in order, named without the namespace prefix that some writers add. */
export function walkXml(xml: string, { open, close }: XmlVisitor): void {
  let text = "";
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        text = "";
        open?.(localName(tag), attributes);
      },
      ontext(part) {
        text += part;
      },
      onclosetag(tag) {
        close?.(localName(tag), text);
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
}

export function elementsOf(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, {
    open(tag, attributes) {
      if (tag === wanted) found.push(attributes);
    },
  });
  return found;
}

function localName(tag: string): string {
  return tag.slice(tag.indexOf(":") + 1);
}
