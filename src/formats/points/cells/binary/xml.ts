/** Enough of XML to read a workbook's lists of sheets and styles. */

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

const unescape = (text: string): string =>
  text.replace(/&(#?)(\w+);/g, (entity, numeric: string, name: string) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES.get(name) ?? entity),
  );

/** The opening tags of that name, in any namespace. */
export const tagsOf = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])(?:"[^"]*"|'[^']*'|[^>"'])*>`, 'g')) ?? [];

export const attributeOf = (tag: string, name: string): string =>
  unescape(new RegExp(`\\s(?:\\w+:)?${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2] ?? '');
