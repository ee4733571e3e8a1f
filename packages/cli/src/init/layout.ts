import { ts } from '@turnout/analysis';
import type { ConfigSource } from './config-source.js';

/** A config's habits, which the lines added to it follow. */
export interface Layout {
  readonly lineEnd: string;
  readonly indent: string;
  readonly semicolon: string;
  readonly quote: (text: string) => string;
}

export function layoutOf(source: ConfigSource): Layout {
  const mark = source.find(ts.isStringLiteral)[0]?.getText()[0] ?? "'";
  return {
    lineEnd: source.text.includes('\r\n') ? '\r\n' : '\n',
    indent: /^(\t| +)[^\s*]/m.exec(source.text)?.[1] ?? '  ',
    semicolon: source.tree.statements.some((each) => each.getText().endsWith(';')) ? ';' : '',
    quote(text) {
      const escaped = JSON.stringify(text).slice(1, -1);
      return mark === '"' ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
    },
  };
}
