import type * as t from '@babel/types';
import { quote } from '../analysis/phrases.js';
import { definitionOf } from '../analysis/react/components.js';
import { ownNameOf } from '../analysis/react/function-components.js';
import { bindingOf } from '../analysis/syntax/bindings.js';
import { fileOf, textOf } from '../analysis/syntax/source-file.js';
import {
  functionComponentDefinition,
  type FunctionComponentEvidence,
} from '../detectors/function-component-definition.js';
import { rules } from '../detectors/index.js';
import { Patch } from '../edits/patch.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, offer, type Transform } from '../engine/transform.js';
import { obstacleToArrow } from './arrow-components/arrow-obstacles.js';
import { arrowSplices } from './arrow-components/arrow.js';
import { obstacleToConst } from './arrow-components/const-obstacles.js';
import { rewriteDeclaration } from './arrow-components/declaration.js';
import { rewriteExpression } from './arrow-components/expression.js';
import { obstacleInTypes } from './arrow-components/type-obstacles.js';

function rewriteMethod(patch: Patch, fn: t.ObjectMethod): void {
  const key = fn.computed ? `[${textOf(fn.key)}]` : textOf(fn.key);
  patch.splice(fileOf(fn), ...arrowSplices(fn, `${key}: `));
}

export const arrowComponents: Transform<FunctionComponentEvidence> = {
  name: 'arrow-components',
  summary: 'Turns a `function` component into an arrow in a `const`',
  rules: [functionComponentDefinition],
  rewrite({ fn }, project) {
    const { name, binding, wrappers } = definitionOf(fn);
    const subject = name ? quote(name) : 'The component';
    const names = [bindingOf(ownNameOf(fn)), wrappers.length === 0 ? binding : undefined];
    const obstacle =
      obstacleToArrow(
        fn,
        names.filter((it) => it !== undefined),
        subject,
      ) ??
      (fn.type === 'FunctionDeclaration' ? obstacleToConst(fn, subject, project) : undefined) ??
      obstacleInTypes(fn, subject, project);
    if (obstacle) return decline(obstacle);
    if (fn.type === 'FunctionExpression') return rewriteExpression(fn, project);

    const patch = new Patch();
    if (fn.type === 'ObjectMethod') rewriteMethod(patch, fn);
    else rewriteDeclaration(patch, fn);
    return offer(patch, [fn]);
  },
};

export default asCodemod(arrowComponents, rules);
