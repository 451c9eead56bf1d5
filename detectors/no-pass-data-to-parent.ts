import { hookInputsOf, ofKind, type Source } from '../analysis/component/sources.js';
import { eachEffect, listNames, type EffectEvidence } from '../analysis/effects/effect-rule.js';
import type { EffectModel } from '../analysis/effects/model.js';
import { isHookName } from '../analysis/react/api.js';
import { mightHaveEffect } from '../analysis/react/hooks.js';
import type { Rule } from '../analysis/rule.js';
import { bindingOf, importOf } from '../analysis/syntax/bindings.js';
import { handOffsOf } from './effect-rules/hand-offs.js';

/** Hooks whose result is a tool, a timer's work, or belongs to this very component, and is no data to lift. */
const NOT_DATA =
  /^use(Translation|Intl|I18n|(App)?Dispatch|Navigate|Id|InstanceId|Previous|Latest|(Debounce|Throttle)\w*|\w*Refs?|\w*Callback)$/;

/** Hooks that hold the fields which this component renders. */
const FORM = /^use(Form(ik)?(Context|State)?|Watch|Field(Array)?|Controller)$/;

/** Packages whose hooks work only inside their own chart, map, canvas or editor, which the parent renders. */
const INSIDE_ONLY =
  /^(recharts|react-leaflet|reactflow|@xyflow\/react|@react-three\/fiber|@lexical\/react)(\/|$)/;

const isForm = ({ hook = '' }: Source): boolean => FORM.test(hook);

/** Could the parent make the same call? Not if it takes this component's own form, elements or place. */
const canBeLifted = (source: Source): boolean =>
  ![source, ...hookInputsOf(source)].some((it) => isForm(it) || it.kind === 'ref') &&
  !INSIDE_ONLY.test(importOf(bindingOf(source.call?.callee))?.source ?? '');

function describe(model: EffectModel): string | undefined {
  const isInHook = isHookName(model.effect.owner.name ?? '');
  const handOffs = handOffsOf(
    model,
    (it) => it.kind === 'hook' && !NOT_DATA.test(it.hook ?? '') && (isInHook || canBeLifted(it)),
  );
  if (!handOffs) return undefined;
  const hooks = listNames(handOffs.values.map(({ hook = '' }) => ({ name: hook })));
  const own = ofKind(handOffs.values.flatMap(hookInputsOf), 'state');
  const lift =
    own.length > 0
      ? `Move ${listNames(own)} to the parent, call ${hooks} there`
      : `Call ${hooks} in the parent`;
  const remedy = isInHook ? 'Return the data instead.' : `${lift}, and pass the data down.`;
  return `This effect passes ${listNames(handOffs.values)} up to ${listNames(handOffs.callbacks)}. ${remedy}`;
}

export const noPassDataToParent: Rule<EffectEvidence> = {
  name: 'no-pass-data-to-parent',
  summary: "An effect hands another hook's data to a callback prop",
  advice: 'Lift the hook: call it in the parent, and pass its data down as a prop.',
  defaults: {},
  mightMatch: mightHaveEffect,
  detect: eachEffect(describe),
};
