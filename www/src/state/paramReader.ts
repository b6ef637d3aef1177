/** These say how the site is shown, not what, and so stay from page to page. */
export const DISPLAY_PARAMS = ['embed', 'projector', 'hide'] as const;

/** Users' text inside a message, cut short. */
export function quoted(text: string): string {
  return `“${text.length > 24 ? `${text.slice(0, 24)}…` : text}”`;
}

/** Reads a link's parameters. Whatever is wrong gives a usable value, and a sentence in `problems`. */
export class ParamReader {
  readonly problems: string[] = [];
  private readonly asked = new Set<string>([...DISPLAY_PARAMS, 'open']);

  constructor(private readonly params: URLSearchParams) {}

  text(name: string): string | undefined {
    this.asked.add(name);
    return this.params.get(name) ?? undefined;
  }

  /** A whole number, moved into its range; undefined if it is absent or is no number. */
  integer(name: string, { min, max }: { min: number; max: number }): number | undefined {
    const text = this.text(name)?.trim();
    if (text === undefined) return undefined;
    if (!/^-?\d+$/.test(text)) {
      this.problems.push(`${name} must be a whole number, so ${quoted(text)} was ignored.`);
      return undefined;
    }
    const value = Math.min(max, Math.max(min, Number(text)));
    if (value !== Number(text)) {
      this.problems.push(
        `${name} runs from ${min} to ${max} here, so ${quoted(text)} became ${value}.`,
      );
    }
    return value;
  }

  /** One of the choices; the first if it is absent or unknown. */
  choice<Choice extends string>(name: string, choices: readonly [Choice, ...Choice[]]): Choice {
    const text = this.text(name);
    const choice = choices.find((choice) => choice === text?.trim().toLowerCase());
    if (text !== undefined && choice === undefined) {
      this.problems.push(
        `${name} is one of ${choices.join(', ')}, so ${quoted(text)} became ${choices[0]}.`,
      );
    }
    return choice ?? choices[0];
  }

  /** All the problems, with the parameters that nothing asked for. Call it last. */
  finish(): string[] {
    const unknown = [...new Set(this.params.keys())].filter((name) => !this.asked.has(name));
    const ignored = unknown.slice(0, 3).map((name) => `This page has no setting ${quoted(name)}.`);
    return [...this.problems, ...ignored];
  }
}
