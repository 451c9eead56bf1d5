import { instance, mock } from 'ts-mockito';
import { Badge, type Props } from './Badge';

const blank = mock<Props>();

export const example = <Badge {...instance(blank)} seen={1} />;
