/** React sets only the styles that changed, so a shorthand and its parts overwrite each other in turn. */
import type * as t from '@babel/types';
import { keyOf } from '../../syntax/tree.js';

/** Each shorthand, and the names of the styles that it sets. */
const SHORTHANDS: [whole: RegExp, parts: (whole: string) => RegExp][] = [
  [
    /^(margin|padding|background|overflow|transition|animation|outline|listStyle|textDecoration|font)$/,
    (whole) => new RegExp(`^${whole}(?!Wrap|Offset)[A-Z]`),
  ],
  [
    /^border(Top|Right|Bottom|Left)?$/,
    (whole) => new RegExp(`^${whole}(?!.*Radius|Collapse|Spacing)[A-Z]`),
  ],
  [
    /^border(Color|Width|Style|Radius)$/,
    (whole) => new RegExp(`^border[A-Z]\\w+${whole.replace('border', '')}$`),
  ],
  [/^flex$/, () => /^flex(Grow|Shrink|Basis)$/],
  [/^gap$/, () => /^(row|column)Gap$/],
  [/^inset$/, () => /^(top|right|bottom|left)$/],
];

const covers = (whole: string, part: string): boolean =>
  SHORTHANDS.some(([name, parts]) => name.test(whole) && parts(whole).test(part));

/** Does the object set this style a second time, under a shorthand or as a part of it? */
export function overlapsSibling(style: t.ObjectProperty, object: t.Node): boolean {
  const name = keyOf(style);
  const others = object.type === 'ObjectExpression' ? object.properties : [];
  return others.some((it) => {
    const other = it.type === 'ObjectProperty' ? keyOf(it) : undefined;
    return !!name && !!other && (covers(name, other) || covers(other, name));
  });
}
