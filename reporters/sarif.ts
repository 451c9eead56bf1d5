/** SARIF 2.1.0, for code scanning services. */
import { posix } from 'node:path';
import type * as Sarif from 'sarif';
import type { FileError, Finding } from '../engine/results.js';
import type { RangeEdit, Run } from '../runner/options.js';
import { formatJson } from './json.js';
import { withoutLocalLinks, withoutMarkers } from './page.js';
import { splitPosition } from './text.js';
import { plainLines, verdictLines } from './verdicts.js';

interface Tool {
  version: string;
  rules: readonly { name: string; summary: string; advice: string; page: string }[];
}

const artifactOf = (file: string, folder: string): Sarif.ArtifactLocation => ({
  uri: posix.join(folder, file).split('/').map(encodeURIComponent).join('/'),
  uriBaseId: '%SRCROOT%',
});

const regionOf = (range: Finding | RangeEdit): Sarif.Region => ({
  startLine: range.line,
  startColumn: range.column,
  endLine: range.endLine,
  endColumn: range.endColumn,
});

/** SARIF reads `{0}` in a message as a placeholder, and `[text](target)` as a link. */
const messageOf = (text: string): Sarif.Message => ({
  text: text.replace(/\{\d+\}/g, '{$&}').replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]'),
});

function fixOf(finding: Finding, edits: readonly RangeEdit[], folder: string): Sarif.Fix {
  const files = [...new Set(edits.map((edit) => edit.file))];
  return {
    description: messageOf(verdictLines(finding).join('\n')),
    artifactChanges: files.map((file) => ({
      artifactLocation: artifactOf(file, folder),
      replacements: edits
        .filter((edit) => edit.file === file)
        .map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } })),
    })),
  };
}

function resultOf(finding: Finding, run: Run, tool: Tool, folder: string): Sarif.Result {
  const { id, fix, declined, skipped, alternatives } = finding;
  const edits = run.edits.get(finding) ?? [];
  return {
    ruleId: finding.rule,
    ruleIndex: tool.rules.findIndex(({ name }) => name === finding.rule),
    level: finding.severity === 'error' ? 'error' : 'warning',
    message: messageOf(plainLines(finding).join('\n')),
    locations: [
      {
        physicalLocation: {
          artifactLocation: artifactOf(finding.file, folder),
          region: regionOf(finding),
        },
      },
    ],
    // GitHub matches alerts by the first key alone, whatever its value is made from.
    partialFingerprints: { primaryLocationLineHash: id, 'reactMendId/v1': id },
    relatedLocations: fix?.risks.map(({ code, message, file, line }, index) => ({
      id: index + 1,
      message: messageOf(`${code}: ${message}`),
      physicalLocation: { artifactLocation: artifactOf(file, folder), region: { startLine: line } },
    })),
    fixes: edits.length > 0 ? [fixOf(finding, edits, folder)] : undefined,
    properties: { id, fix, declined, skipped, alternatives },
  };
}

function notificationOf({ file, message }: FileError, folder: string): Sarif.Notification {
  const { cause, position } = splitPosition(message);
  const region = position && { startLine: position.line, startColumn: position.column };
  return {
    level: 'error',
    message: messageOf(cause),
    locations: [{ physicalLocation: { artifactLocation: artifactOf(file, folder), region } }],
  };
}

/** `folder` is the working directory as seen from the top of the repository, where paths start. */
export function formatSarif(run: Run, tool: Tool, folder: string): string {
  const { findings, errors } = run.report;
  const rules = tool.rules.map(({ name, summary, advice, page }) => ({
    id: name,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary} ${advice}` },
    help: { text: advice, markdown: withoutLocalLinks(withoutMarkers(page)) },
  }));
  const notifications = errors.map((error) => notificationOf(error, folder));
  return formatJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'react-mend', version: tool.version, rules } },
        invocations: [
          { executionSuccessful: errors.length === 0, toolExecutionNotifications: notifications },
        ],
        columnKind: 'utf16CodeUnits',
        results: findings.map((finding) => resultOf(finding, run, tool, folder)),
      },
    ],
  } satisfies Sarif.Log);
}
