import type { Sym } from './formula.js';

/** Text that is safe inside a one-line comment: control characters and line separators become escapes. */
export function oneLine(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A name as the user would write it. */
export function quoted(name: string): string {
  return /^[\p{L}\d][\p{L}\w]*$/u.test(name) ? name : `'${oneLine(name.replace(/['\\]/g, '\\$&'))}'`;
}

export function displayName({ name, kind }: Pick<Sym, 'name' | 'kind'>): string {
  if (kind === 'equality') return name;
  return kind === 'object' ? `"${oneLine(name)}"` : quoted(name);
}

export function call(name: string, args: readonly string[]): string {
  if (name === '=') return args.join(' = ');
  return args.length > 0 ? `${name}(${args.join(', ')})` : name;
}

/** Hands out names that differ from each other and from the reserved ones. */
export class NameSupply {
  private readonly taken: Set<string>;
  private readonly lastSuffix = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  fresh(wish: string): string {
    let name = wish;
    while (this.taken.has(name)) {
      const suffix = (this.lastSuffix.get(wish) ?? 1) + 1;
      this.lastSuffix.set(wish, suffix);
      name = `${wish}_${suffix}`;
    }
    this.taken.add(name);
    return name;
  }

  release(name: string): void {
    this.taken.delete(name);
  }
}
