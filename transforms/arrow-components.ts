import { obstacleToArrow } from '../analysis/grader/to-arrow.js';
import { fileOf, textOf } from '../analysis/syntax/source-file.js';
import {
  functionComponentDefinition,
  type FunctionComponentEvidence,
} from '../detectors/function-component-definition.js';
import { rules } from '../detectors/index.js';
import { Patch } from '../edits/patch.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, offer, type Transform } from '../engine/transform.js';
import { arrowSplices } from './arrow-components/arrow.js';
import { rewriteDeclaration } from './arrow-components/declaration.js';
import { rewriteExpression } from './arrow-components/expression.js';

export const arrowComponents: Transform<FunctionComponentEvidence> = {
  name: 'arrow-components',
  summary: 'Turns a `function` component into an arrow in a `const`',
  rules: [functionComponentDefinition],
  rewrite({ fn }, project) {
    const obstacle = obstacleToArrow(fn, project);
    if (obstacle) return decline(obstacle);
    if (fn.type === 'FunctionExpression') return rewriteExpression(fn, project);

    const patch = new Patch();
    if (fn.type === 'ObjectMethod') {
      const key = fn.computed ? `[${textOf(fn.key)}]` : textOf(fn.key);
      patch.splice(fileOf(fn), ...arrowSplices(fn, `${key}: `));
    } else rewriteDeclaration(patch, fn);
    return offer(patch, [fn]);
  },
};

export default asCodemod(arrowComponents, rules);
