/** Settings of V8 for the command's own process. The API and the plugin leave their host's alone. */
import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // Inlining the parser's methods into each other takes longer than a run can win back.
  '--no-turbo-inlining',
  // By default the heap may grow to four times what is alive, and dead trees soon fill that.
  '--heap-growing-percent=40',
];

export function tuneForParsing(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
