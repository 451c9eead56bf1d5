import { gradeInitializer } from '../analysis/grader/initializer.js';
import { rules } from '../detectors/index.js';
import { useState, type UseStateEvidence } from '../detectors/use-state.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, offer, type Transform } from '../engine/transform.js';
import { wrapInFunction } from './lazy-init/wrap.js';

export const lazyInit: Transform<UseStateEvidence> = {
  name: 'lazy-init',
  summary: 'Wraps a computed initial state in a function, so that it runs once',
  rules: [useState],
  rewrite(evidence, project) {
    if (evidence.fault !== 'eager') return undefined;
    const { state, initial } = evidence;
    const risks = gradeInitializer(state, initial, project);
    if (typeof risks === 'string') return decline(risks);
    const rewrite = offer(wrapInFunction(initial), [initial], risks);
    return { ...rewrite, sharedClaims: [state.owner.fn] };
  },
};

export default asCodemod(lazyInit, rules);
