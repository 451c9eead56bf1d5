/** Small projects for the tests of whole workflows. */
import { chmodSync } from 'node:fs';
import { Workspace, type Contents } from '../harness/workspace.js';

/** With `parentOf`, a rewrite by `semantic-handlers` that spans files. */
export const CHILD = `export const Sheet = ({ setOpen }) => {
  return <button onClick={() => setOpen(false)}>Done</button>;
};
`;

export const parentOf = (child: string): string => `import { useState } from 'react';
import { Sheet } from './${child}';

export const Page = () => {
  const [open, setOpen] = useState(true);
  return open && <Sheet setOpen={setOpen} />;
};
`;

/** An unsafe rewrite by `init-state`, on line 5: a server has no `navigator`. */
export const ON_MOUNT = `import { useEffect, useState } from 'react';

export const Gauge = () => {
  const [alarm, setAlarm] = useState('off');
  useEffect(() => {
    setAlarm(navigator.language);
  }, []);
  return <p onClick={() => setAlarm('ringing')}>{alarm}</p>;
};
`;

/** A repository with everything committed, in which the command can commit too. */
export function repository(files: Contents, hooks: Record<string, string> = {}): Workspace {
  const app = new Workspace(files).commit();
  const config =
    '[user]\nname = test\nemail = test@example.com\n[commit]\ngpgSign = false\n[core]\nhooksPath = .git/hooks\n';
  app.write('.git/config', app.read('.git/config') + config);
  for (const [name, script] of Object.entries(hooks)) {
    app.write(`.git/hooks/${name}`, `#!/bin/sh\n${script}\n`);
    chmodSync(app.path(`.git/hooks/${name}`), 0o755);
  }
  return app;
}
